import { type CharSet, overlaps, sizeOf } from "../../model/char-set.ts";
import type { Expr } from "../../model/expr.ts";
import { entryRules, getRule, type Rule } from "../../model/grammar.ts";
import { childrenOf } from "../../model/traverse.ts";
import { charClassOf } from "../char-classes.ts";
import type { PlanContext } from "./context.ts";
import type { First } from "./first.ts";

/**
 * The rules whose first character is tested by their callers, with what it can be. A caller has usually read that
 * character already, to skip whitespace or to pick an arm, so the rule need not read it again.
 */
export function guardedEntriesOf(facts: PlanContext, firstOf: (expr: Expr) => First): Map<Rule, CharSet> {
  const { grammar, whitespaces, leftCycles, enteredSkipped, isNullable } = facts;
  if (!facts.rewrites) return new Map();
  const fromOutside = new Set([...whitespaces, ...entryRules(grammar)]);
  const entries = new Map<Rule, CharSet>();
  for (const rule of facts.leftComponents.flat()) {
    if (fromOutside.has(rule) || leftCycles.has(rule) || (rule.skipsWhitespace && !enteredSkipped.has(rule))) continue;
    // A test of many characters is not worth repeating in every caller.
    const leadsWithTest = (expr: Expr): boolean => {
      if (isNullable(expr)) return false;
      if (expr.kind === "literal") return true;
      if (expr.kind === "pattern") return leadsWithTest(expr.expansion);
      if (expr.kind === "call" && entries.has(getRule(grammar, expr.rule)) && sizeOf(firstOf(expr).chars) === 1)
        return true;
      if (charClassOf(expr, grammar, "refuse-checks")) return facts.calledOnce.has(rule);
      return expr.kind !== "choice" && childrenOf(expr).slice(0, 1).some(leadsWithTest);
    };
    const { chars, opaque } = firstOf(rule.body);
    if (!opaque && leadsWithTest(rule.body) && !overlaps(chars, facts.options.encoding.wide)) entries.set(rule, chars);
  }
  return entries;
}
