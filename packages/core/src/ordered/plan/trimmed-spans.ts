import { leastFixedPoint, reachableFrom } from "../../graph.ts";
import { type Expr, getRule, type Rule } from "../../model/grammar.ts";
import { childrenOf } from "../../model/traverse.ts";
import { getShape } from "../../shapes/unions.ts";
import type { Facts } from "./facts.ts";

// Most matches begin and end with a character of their own, so their span is simply the offsets before and after.
// One that can begin or end with skipped whitespace is trimmed: it tracks its first and last content as it goes.

/** The terminals and calls that a match can end with. */
function lastPartsOf(expr: Expr, facts: Facts): Expr[] {
  if (expr.kind === "lookahead") return [];
  if (childrenOf(expr).length === 0 && expr.kind !== "sequence") return [expr];
  const solid = expr.kind === "sequence" ? expr.items.findLastIndex((item) => !facts.canBeEmpty(item)) : 0;
  return childrenOf(expr)
    .slice(Math.max(solid, 0))
    .flatMap((child) => lastPartsOf(child, facts));
}

/** The trimmed rules whose span somebody needs. */
export function trimmedRulesOf(facts: Facts): Set<Rule> {
  const { grammar, analysis, callees, leftCallees, canBeEmpty, enteredSkipped } = facts;
  const parsesByHand = (rule: Rule): boolean => rule.body.kind === "extern";
  const atStart = leastFixedPoint(grammar.rules, leftCallees, (rule, known) => {
    if (enteredSkipped.has(rule) || parsesByHand(rule)) return false;
    return rule.skipsWhitespace || leftCallees(rule).some((callee) => known.has(callee));
  });
  const atEnd = leastFixedPoint(grammar.rules, callees, (rule, known) => {
    if (parsesByHand(rule)) return false;
    return lastPartsOf(rule.body, facts).some((last) => {
      const callee = last.kind === "call" ? getRule(grammar, last.rule) : null;
      if (rule.skipsWhitespace && canBeEmpty(last)) return true;
      return callee !== null && (known.has(callee) || (atStart.has(callee) && canBeEmpty(last)));
    });
  });
  const isTrimmed = (rule: Rule): boolean => atStart.has(rule) || atEnd.has(rule);
  const needsSpan = (rule: Rule): boolean => {
    const { kind } = getShape(analysis, rule.name);
    return analysis.positions || kind === "text" || (kind !== "alias" && rule.hasPosition);
  };
  return reachableFrom(grammar.rules.filter(isTrimmed).filter(needsSpan), (rule) => callees(rule).filter(isTrimmed));
}
