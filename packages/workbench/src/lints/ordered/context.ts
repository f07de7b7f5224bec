import {
  type Analysis,
  type CharSet,
  type Expr,
  findAll,
  firstSetsOf,
  getRule,
  infallibilityOf,
  memoize,
  type PlanContext,
  planContextOf,
  type Rule,
  reachableFrom,
  referencesOf,
  UTF16,
  union,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { Effort } from "../effort.ts";

const MOST_REACHED_RULES = 1_000_000;

/** What the warnings about a grammar over characters share. */
export interface LintContext extends PlanContext {
  /** The characters that a match can start with, whitespace aside. */
  firstChars(expr: Expr): CharSet;
  cannotFail(expr: Expr): boolean;
  /** The characters that any of the grammar's kinds of whitespace can start with. */
  readonly whitespaceChars: CharSet;
  /** The rules that may run within a lookahead, where no error is final. */
  readonly lookedAt: ReadonlySet<Rule>;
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
    whitespaceChars: union(facts.whitespaces.map(({ body }) => firstOf(body).chars)),
    lookedAt: facts.reachable(
      findAll("lookahead", facts.grammar.rules)
        .flatMap(referencesOf)
        .map((name) => getRule(facts.grammar, name))
        .concat(facts.whitespaces),
    ),
    cannotFail: infallibilityOf(facts),
    leftReach: (rule) => remembered(reaches, rule, () => reachableFrom([rule], leftCallees)),
  };
});
