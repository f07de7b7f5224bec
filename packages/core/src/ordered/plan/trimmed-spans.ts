import { leastFixedPoint, reachableFrom } from "../../graph.ts";
import type { Expr } from "../../model/expr.ts";
import { getRule, type Rule } from "../../model/grammar.ts";
import { childrenOf } from "../../model/traverse.ts";
import { getShape } from "../../shapes/unions.ts";
import type { PlanContext } from "./context.ts";

// Most matches begin and end with a character of their own, so their span is simply the offsets before and after.
// One that can begin or end with skipped whitespace is trimmed: it tracks its first and last content as it goes.

/** The terminals and calls that a match can end with. */
function lastPartsOf(expr: Expr, facts: PlanContext): Expr[] {
  if (expr.kind === "lookahead") return [];
  if (childrenOf(expr).length === 0 && expr.kind !== "sequence") return [expr];
  return facts.trailingChildrenOf(expr).flatMap((child) => lastPartsOf(child, facts));
}

/** The trimmed rules whose span somebody needs. */
export function trimmedRulesOf(facts: PlanContext): Set<Rule> {
  const { grammar, analysis, callees, leftCallees, isNullable, enteredSkipped } = facts;
  const parsesByHand = (rule: Rule): boolean => rule.body.kind === "extern";
  const atStart = leastFixedPoint(grammar.rules, leftCallees, (rule, known) => {
    if (enteredSkipped.has(rule) || parsesByHand(rule)) return false;
    return rule.skipsWhitespace || leftCallees(rule).some((callee) => known.has(callee));
  });
  const atEnd = leastFixedPoint(grammar.rules, callees, (rule, known) => {
    if (parsesByHand(rule)) return false;
    return lastPartsOf(rule.body, facts).some((last) => {
      const callee = last.kind === "call" ? getRule(grammar, last.rule) : null;
      if (rule.skipsWhitespace && isNullable(last)) return true;
      return callee !== null && (known.has(callee) || (atStart.has(callee) && isNullable(last)));
    });
  });
  const isTrimmed = (rule: Rule): boolean => atStart.has(rule) || atEnd.has(rule);
  const needsSpan = (rule: Rule): boolean => {
    const { kind } = getShape(analysis, rule.name);
    return analysis.positions || kind === "text" || (kind !== "alias" && rule.hasPosition);
  };
  return reachableFrom(grammar.rules.filter(isTrimmed).filter(needsSpan), (rule) => callees(rule).filter(isTrimmed));
}
