import {
  type Analysis,
  armsOf,
  asTokenGrammar,
  descendantsOf,
  type Expr,
  getRule,
  planTokenGrammar,
  type Rule,
  spell,
  type TokenExpr,
  tokenFactsOf,
} from "@tbnf/core";
import { INVALID_KIND } from "@tbnf/runtime";
import type { Layout, LayoutState, Site, TokenEditorTables } from "../runtime/tables.ts";

/** What an arm calls its node and, where it has numbered slots, each of those. */
interface Naming {
  readonly label: string | null;
  readonly slots: ReadonlyMap<string, string>;
}

export function planTokenEditor(analysis: Analysis, start: string): TokenEditorTables {
  const grammar = asTokenGrammar(analysis.grammar);
  const { leftCycles, emptyRanks } = tokenFactsOf(grammar);
  const tokens = planTokenGrammar(grammar).tables;
  const sites: Site[] = [
    ...tokens.kinds.map((kind, number): Site => {
      const spelling = tokens.spellings[number];
      return { role: kind.startsWith('"') ? "literal" : "leaf", kind, ...(spelling === undefined ? {} : { spelling }) };
    }),
    ...grammar.rules.map(({ tag }, rule): Site => ({ role: "node", kind: tag, rule })),
  ];
  const numbers = {
    tokens: new Map(tokens.kinds.map((kind, number) => [kind, number])),
    rules: new Map(grammar.rules.map(({ name }, number) => [name, tokens.kinds.length + number])),
  };
  const layouts = grammar.rules.map((rule) => layoutOf(rule, (arm) => namingOf(arm, analysis), numbers));
  const states = layouts.flatMap((layout) => layout ?? []);
  const labels = states.flatMap((state) => ("label" in state ? (state.label ?? []) : []));
  const kinds = sites.slice(INVALID_KIND + 1).flatMap(({ kind, spelling }) => [kind, spelling ?? kind]);
  return {
    over: "tokens",
    root: getRule(grammar, start).tag,
    restarts: emptyRanks.has(start),
    kinds: [...new Set([...kinds, ...labels, "Whitespace"])].sort(),
    fields: [...new Set(states.flatMap((state) => ("next" in state ? (state.field ?? []) : [])))].sort(),
    sites,
    tokens,
    entry: grammar.rules.findIndex(({ name }) => name === start),
    lists: grammar.rules.flatMap((rule, number) =>
      !layouts[number] && leftCycles.get(rule)?.length === 1 && isList(rule) ? [number] : [],
    ),
    layouts: Object.fromEntries(layouts.flatMap((layout, number) => (layout ? [[number, layout]] : []))),
  };
}

/** An action that applies a constructor lends the arm its name, and the slots that are its arguments their fields. */
function namingOf(arm: Expr, { typing }: Analysis): Naming {
  const slots = new Map<string, string>();
  if (arm.kind !== "action") return { label: arm.kind === "arm" ? arm.label : null, slots };
  const { term } = arm;
  const made =
    term.kind === "apply" && term.callee.kind === "variable" ? typing.values.get(term.callee.name) : undefined;
  if (term.kind !== "apply" || !made || !("fields" in made)) return { label: null, slots };
  for (const [index, argument] of term.args.entries()) {
    const slot = argument.kind === "member" ? argument.object : argument;
    const field = made.fields[index]?.name;
    if (slot.kind === "variable" && field !== undefined) slots.set(slot.name, field);
  }
  return { label: made.name, slots };
}

/** Null if it would tell nothing. */
function layoutOf(
  rule: Rule<TokenExpr>,
  namingOfArm: (arm: Expr) => Naming,
  numbers: Record<"tokens" | "rules", ReadonlyMap<string, number>>,
): Layout | null {
  const states: LayoutState[] = [];
  const add = (state: LayoutState): number => states.push(state) - 1;
  function build(expr: TokenExpr, next: number, field: string | undefined, naming: Naming): number {
    const inner = (part: TokenExpr, then: number): number => build(part, then, field, naming);
    const take = (sites: number[] | null): number => add({ sites, next, ...(field === undefined ? {} : { field }) });
    switch (expr.kind) {
      case "token":
        return take(expr.negated ? null : expr.kinds.flatMap((kind) => numbers.tokens.get(kind) ?? []));
      case "call":
        return take([numbers.rules.get(expr.rule) ?? 0]);
      case "field": {
        const isSlot = /^[$@]/.test(expr.name) || expr.name === "children";
        return build(expr.body, next, isSlot ? (naming.slots.get(expr.name) ?? field) : expr.name, naming);
      }
      case "sequence":
        return expr.items.reduceRight((then, item) => inner(item, then), next);
      case "choice":
        return add({ either: expr.arms.map((arm) => inner(arm, next)) });
      case "optional":
      case "repeat": {
        const either: number[] = [];
        const head = add({ either });
        const body = inner(expr.body, expr.kind === "repeat" ? head : next);
        either.push(...(expr.greedy ? [body, next] : [next, body]));
        return expr.kind === "repeat" && expr.min === 1 ? body : head;
      }
      case "action":
      case "arm":
        return inner(expr.body, next);
      case "end":
      case "predicate":
        return next;
    }
  }
  const arms = armsOf(rule.body).map((arm) => {
    const naming = namingOfArm(arm);
    return build(arm, add({ label: naming.label }), undefined, naming);
  });
  add({ either: arms });
  return states.some((state) => ("label" in state ? state.label !== null : "field" in state)) ? states : null;
}

/** Whether the rule is `item | list item`, perhaps with an empty arm, a separator or a terminator. */
function isList(rule: Rule): boolean {
  const arms = armsOf(rule.body).map((arm) =>
    descendantsOf(arm)
      .filter(({ kind }) => kind === "call" || kind === "token")
      .map(spell),
  );
  const [longer, second] = arms.filter((parts) => parts.includes(rule.name));
  if (!longer || second || longer.lastIndexOf(rule.name) !== 0) return false;
  const round = longer.slice(1);
  const isSeparator = (part = ""): boolean =>
    rule.name !== rule.tag || /^"[,;]"$|^<(?:COMMA|SEMI\w*|NEWLINE|NL)>$/i.test(part);
  const isRound = (parts: string[]): boolean =>
    parts.length === 0 || `${parts}` === `${round}` || (`${parts}` === `${round.slice(1)}` && isSeparator(round[0]));
  return arms.every((parts) => parts === longer || isRound(parts));
}
