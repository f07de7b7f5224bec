import { armsByNode, armsOf, interleavedPartsOf, type Rule } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { fieldsWithin, type RuntimeExpr } from "../runtime/exprs.ts";
import type { ValuePattern } from "../runtime/grammar.ts";

/** Whether the rule may have several orders in which to write the parts of one value. */
export function interleaves(rule: Rule, arms: readonly RuntimeExpr[], patterns: readonly ValuePattern[]): boolean {
  if (rule.yields !== "structure") return false;
  const hasActions = armsOf(rule.body).some(({ kind }) => kind === "action");
  // Over tokens, only actions make a rule's value that of another.
  const rulesDiffer = rule.armsHavePrecedence && !hasActions;
  if (armsByNode(rule.body).some((alike) => !interleavedPartsOf(alike, rulesDiffer).next().done)) return true;
  return hasActions && buildInOppositeOrders(arms, patterns);
}

/** Whether two arms fill two fields of one constructor, each in its own order. */
function buildInOppositeOrders(arms: readonly RuntimeExpr[], patterns: readonly ValuePattern[]): boolean {
  const orders = new Map<string | null, Set<string>>();
  return patterns.some((pattern, at) => {
    if (pattern.kind !== "object") return false;
    const keys = fieldsWithin(arms.slice(at, at + 1)).flatMap(({ slot }) =>
      pattern.fields.flatMap(([key, part]) => (part.kind === "slot" && part.slot === slot ? key : [])),
    );
    const pairs = keys.flatMap((key, index) => keys.slice(index + 1).flatMap((it) => (it === key ? [] : [[key, it]])));
    const earlier = remembered(orders, pattern.tag, () => new Set());
    if (pairs.some(([a, b]) => earlier.has(`${b} ${a}`))) return true;
    for (const [a, b] of pairs) earlier.add(`${a} ${b}`);
    return false;
  });
}
