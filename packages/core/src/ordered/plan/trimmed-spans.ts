import { leastFixedPoint, reachableFrom } from "../../graph.ts";
import type { Expr } from "../../model/expr.ts";
import { getRule, type Rule } from "../../model/grammar.ts";
import { findAll } from "../../model/traverse.ts";
import { memberOf } from "../../shapes/infer.ts";
import { getShape } from "../../shapes/unions.ts";
import type { PlanContext } from "./context.ts";

// Most matches begin and end with a character of their own, so their span is simply the offsets before and after.
// One that can begin or end with skipped whitespace is trimmed: it tracks its first and last content as it goes.

/** The parts that a match can end with. */
function lastPartsOf(expr: Expr, facts: PlanContext): Expr[] {
  if (expr.kind === "lookahead") return [];
  return [expr, ...facts.trailingChildrenOf(expr).flatMap((child) => lastPartsOf(child, facts))];
}

const SKIPPING_KINDS: readonly Expr["kind"][] = ["literal", "pattern", "same", "end", "call", "layout"];

/** Whether the expression itself, in a rule that skips, can skip whitespace and then match nothing. */
export function mayEndInSkip(expr: Expr, { isNullable }: PlanContext): boolean {
  return SKIPPING_KINDS.includes(expr.kind) && isNullable(expr);
}

/** Whether it can meet a `@skip` before it has consumed anything, and so needs the whitespace before it. */
export function startsWithOwnSkip(expr: Expr, facts: PlanContext): boolean {
  return expr.kind === "skipping" || facts.leadingChildrenOf(expr).some((child) => startsWithOwnSkip(child, facts));
}

/** The trimmed rules whose span somebody needs. */
export function trimmedRulesOf(facts: PlanContext): Set<Rule> {
  const { grammar, analysis, callees, leftCallees, isNullable, enteredSkipped } = facts;
  const parsesByHand = (rule: Rule): boolean => rule.body.kind === "extern";
  const atStart = leastFixedPoint(grammar.rules, leftCallees, (rule, known) => {
    if (parsesByHand(rule)) return false;
    const skipsFirst = enteredSkipped.has(rule) ? startsWithOwnSkip(rule.body, facts) : rule.skipsWhitespace;
    return skipsFirst || leftCallees(rule).some((callee) => known.has(callee));
  });
  const atEnd = leastFixedPoint(grammar.rules, callees, (rule, known) => {
    if (parsesByHand(rule)) return false;
    return lastPartsOf(rule.body, facts).some((last) => {
      const callee = last.kind === "call" ? getRule(grammar, last.rule) : null;
      if (rule.skipsWhitespace && mayEndInSkip(last, facts)) return true;
      return callee !== null && (known.has(callee) || (atStart.has(callee) && isNullable(last)));
    });
  });
  const isTrimmed = (rule: Rule): boolean => atStart.has(rule) || atEnd.has(rule);
  const needsSpan = (rule: Rule): boolean => {
    const { kind } = getShape(analysis, rule.name);
    return analysis.positions || kind === "text" || (kind !== "alias" && rule.hasPosition);
  };
  const texts = [
    ...findAll("field", grammar.rules).filter((field) => memberOf(field).kind === "text"),
    ...findAll("remember", grammar.rules),
  ];
  const inTexts = findAll("call", texts).map(({ rule }) => getRule(grammar, rule));
  const roots = [...grammar.rules.filter(needsSpan), ...inTexts].filter(isTrimmed);
  return reachableFrom(roots, (rule) => callees(rule).filter(isTrimmed));
}
