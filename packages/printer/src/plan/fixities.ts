import {
  armsOf,
  childrenOf,
  descendantsOf,
  type Expr,
  findRule,
  flatItemsOf,
  type Grammar,
  type Rule,
} from "@tbnf/core";
import type { Fixity } from "../runtime/exprs.ts";

/** Finds what the literals of a grammar are to their arms, where that changes how people space them. */
export function fixitiesOf(grammar: Grammar, embedded: ReadonlySet<Rule>): Map<Expr, Fixity> {
  const fixities = new Map<Expr, Fixity>();
  const spellings = new Map(
    grammar.lexer?.rules.flatMap(({ name, body }) => (body.kind === "literal" ? [[name, body.text]] : [])),
  );
  const textsOf = (expr: Expr | undefined): string[] => {
    if (expr?.kind === "literal") return [expr.text];
    return expr?.kind === "token" && !expr.negated ? expr.kinds.map((kind) => spellings.get(kind) ?? "") : [];
  };
  const is = (expr: Expr | undefined, pattern: RegExp): boolean => textsOf(expr).some((text) => pattern.test(text));
  const mark = (exprs: readonly (Expr | undefined)[], fixity: Fixity): void => {
    for (const expr of exprs) if (expr) fixities.set(expr, fixity);
  };

  /** The literals of an expression that is never more than one of them. */
  function operatorsIn(expr: Expr | undefined, depth = 0): Expr[] | null {
    if (!expr || expr.kind === "literal" || expr.kind === "token") return expr ? [expr] : null;
    const body = expr.kind === "call" && depth < 3 ? findRule(grammar, expr.rule)?.body : undefined;
    const parts = body ? [body] : expr.kind === "lookahead" ? [] : (givingWay(expr) ?? childrenOf(expr));
    if (parts.length === 0 || (expr.kind === "sequence" && parts.length > 1)) return null;
    const found = parts.map((part) => operatorsIn(part, depth + (body ? 1 : 0)));
    return found.every((it) => it !== null) ? found.flat() : null;
  }

  function markArm(arm: Expr): void {
    const items = solidItemsOf(arm);
    const [first, second] = items;
    if (items.length === 1 && first?.kind === "choice") first.arms.forEach(markArm);
    if (items.length === 1 && is(first, /^\w+$/) && !is(first, /\W/)) mark([first], "operand");
    if (items.length < 2) return;
    mark(operatorsIn(first)?.filter((it) => is(it, /^[-+!~*&#@$^%\\.]+$/)) ?? [], "prefix");
    if (is(first, /\w$/) && is(second, /^\($/) && is(items.at(-1), /^\)$/)) mark([first], "operand");
    const suffixes = operatorsIn(items.at(-1))?.filter((it) => is(it, /^(?:\+\+|--|[!?*+%'])$/)) ?? [];
    if (!operatorsIn(items.at(-2))) mark(suffixes, "postfix");
  }

  for (const { body } of grammar.rules) {
    armsOf(body).forEach(markArm);
    for (const items of descendantsOf(body).flatMap((it) => (it.kind === "sequence" ? [solidItemsOf(it)] : []))) {
      const only = (text: string): Expr[] => items.filter((it) => `${textsOf(it)}` === text);
      const [opening, closing] = [
        [...only("<"), ...only("</")],
        [...only(">"), ...only("/>")],
      ];
      if (opening.length === closing.length) mark([...opening, ...closing], "bracket");
      if (only("?").length > 0) mark(only(":"), "spaced");
    }
  }
  for (const items of [...embedded].flatMap(({ body }) => armsOf(body).map(solidItemsOf))) {
    const [first, last] = [items[0], items.at(-1)];
    if (is(first, /\{$/) && is(last, /^\}/)) mark([first, last], "bracket");
  }
  return fixities;
}

/** The operator of a table that stands after lookaheads for the longer ones, all of which have its place. */
function givingWay(expr: Expr): Expr[] | null {
  if (expr.kind !== "sequence") return null;
  const guards = expr.items.slice(0, -1);
  return guards.every(({ kind, span }) => kind === "lookahead" && span === expr.span) ? expr.items.slice(-1) : null;
}

function solidItemsOf(expr: Expr): Expr[] {
  return flatItemsOf(expr).flatMap((item) => {
    if (["commit", "layout", "skipping", "remember"].includes(item.kind)) return childrenOf(item).flatMap(solidItemsOf);
    return ["lookahead", "predicate", "test"].includes(item.kind) ? [] : [item];
  });
}
