import {
  type Analysis,
  type CharSet,
  type Expr,
  firstSetsOf,
  infallibilityOf,
  memoize,
  type PlanContext,
  planContextOf,
  type Rule,
  reachableFrom,
  UTF16,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { Effort } from "../effort.ts";

const MOST_REACHED_RULES = 1_000_000;

/** What the warnings about a grammar over characters share. */
export interface LintContext extends PlanContext {
  /** The characters that a match can start with, whitespace aside. */
  firstChars(expr: Expr): CharSet;
  cannotFail(expr: Expr): boolean;
  /** The rule, and those that it can start with. In a huge grammar some are missing, so it only guides a search. */
  leftReach(rule: Rule): ReadonlySet<Rule>;
}

export const lintContextOf: (analysis: Analysis) => LintContext = memoize((analysis) => {
  const facts = planContextOf(analysis, { encoding: UTF16, optimize: true, memoize: "marked", trace: false });
  const firstOf = firstSetsOf(facts);
  const firsts = new Map<Expr, CharSet>();
  const reaches = new Map<Rule, Set<Rule>>();
  const effort = new Effort(MOST_REACHED_RULES);
  const leftCallees = (rule: Rule): readonly Rule[] => (effort.spend(1) ? facts.leftCallees(rule) : []);

  return {
    ...facts,
    firstChars: (expr) => remembered(firsts, expr, () => firstOf(expr).chars),
    cannotFail: infallibilityOf(facts),
    leftReach: (rule) => remembered(reaches, rule, () => reachableFrom([rule], leftCallees)),
  };
});
