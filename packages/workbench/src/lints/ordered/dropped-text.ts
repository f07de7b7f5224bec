import {
  armsOf,
  childrenOf,
  descendantsOf,
  type Expr,
  findAll,
  OWN_VALUE,
  type Rule,
  storesValues,
  unwrap,
} from "@tbnf/core";
import { quote, type Warning } from "../warning.ts";
import type { LintContext } from "./context.ts";

/** Fields over pieces of text that look as if they stored the whole, and leave out a part of it that matters. */
export function droppedText(context: LintContext): Warning[] {
  const rules = context.analysis.written.rules.filter(({ yields }) => yields === "structure");
  return rules.flatMap((rule) =>
    findAll("field", [rule]).flatMap(({ name, body, span }): Warning[] => {
      if (name.startsWith("$") || descendantsOf(body).some(({ kind }) => kind === "include")) return [];
      const [lost] = armsOf(body).flatMap((arm) => lostPartOf(arm, rule, context) ?? []);
      if (!lost) return [];
      const message = `${name === OWN_VALUE ? "@:" : name} stores only what the rules and patterns within it match, and drops ${quote(lost)}`;
      const hint = `for all the text, write ${name}:@text(…); for the pieces, put the field on each`;
      return [{ code: "dropped-text", span, message, hint }];
    }),
  );
}

/** Brackets, keywords and the separators of a list are left out on purpose. */
function lostPartOf(arm: Expr, owner: Rule, context: LintContext): Expr | undefined {
  const calleeOf = (expr: Expr): Rule | undefined =>
    expr.kind === "call" && !owner.parameters.includes(expr.rule) ? context.ruleNamed(expr.rule) : undefined;
  const isText = (expr: Expr): boolean => {
    const callee = calleeOf(expr);
    if (!callee) return expr.kind === "pattern" || expr.kind === "group";
    const builds = ({ kind }: Expr): boolean => kind === "field" || kind === "action" || kind === "extern";
    return !context.recursive.has(callee) && !descendantsOf(callee.body).some(builds);
  };
  const values = valuesIn(arm);
  if (values.length === 0 || !values.every(isText)) return undefined;

  const parts = partsOf(arm);
  const [first, last] = [parts.findIndex(storesValues), parts.findLastIndex(storesValues)];
  const isOneWord = !owner.skipsWhitespace || values.every((value) => calleeOf(value)?.yields === "char");
  return parts.find((part, at) => {
    const terminals = storesValues(part) ? [] : terminalsIn(part);
    const texts = terminals.map((terminal) => (terminal.kind === "literal" ? terminal.text : null));
    if (texts.every((text) => text?.trim() === "")) return false;
    if (texts.includes(null)) return true;
    // A sign, which may or may not be there.
    if (at < first) return part.kind !== "literal" && texts.every((text) => text === "+" || text === "-");
    if (at > last || isList(parts.slice(first, last + 1))) return false;
    return isOneWord || texts.join() === "." || [parts[at - 1], parts[at + 1]].some(isRun);
  });
}

/** The parts in a row, of which a repetition is one. */
function partsOf(expr: Expr): Expr[] {
  const isOpen = expr.kind === "sequence" || expr.kind === "commit" || (expr.kind === "optional" && storesValues(expr));
  return isOpen ? childrenOf(expr).flatMap(partsOf) : [expr];
}

function valuesIn(expr: Expr): Expr[] {
  if (!storesValues(expr)) return [];
  const isValue = ["call", "pattern", "field", "group"].includes(expr.kind);
  return isValue ? [expr] : childrenOf(expr).flatMap(valuesIn);
}

function terminalsIn(expr: Expr): Expr[] {
  if (expr.kind === "literal" || expr.kind === "chars") return [expr];
  const isSpared = expr.kind === "lookahead" || expr.kind === "group";
  return isSpared ? [] : childrenOf(expr).flatMap(terminalsIn);
}

/** A repetition of one value. */
function isRun(expr: Expr | undefined): boolean {
  return (expr?.kind === "repeat" || expr?.kind === "count") && unwrap(expr.body).kind !== "sequence";
}

/** Whether some part repeats a value with its separator. */
function isList(parts: readonly Expr[]): boolean {
  return parts.some((part) => (part.kind === "repeat" || part.kind === "count") && storesValues(part) && !isRun(part));
}
