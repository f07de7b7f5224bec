import type { Analysis, CharSet } from "@tbnf/core";
import {
  type Expr,
  type Facts,
  factsOf,
  findRule,
  firstSetsOf,
  leastFixedPoint,
  type Rule,
  reachableFrom,
  UTF16,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { Effort } from "../effort.ts";

const MOST_REACHED_RULES = 1_000_000;

/** What the warnings about a grammar over characters share. */
export interface Traits extends Facts {
  /** The characters that a match can start with, whitespace aside. */
  firstChars(expr: Expr): CharSet;
  cannotFail(expr: Expr): boolean;
  /** The rule, and those that it can start with. In a huge grammar some are missing, so it only guides a search. */
  leftReach(rule: Rule): ReadonlySet<Rule>;
}

const known = new WeakMap<Analysis, Traits>();

export function traitsOf(analysis: Analysis): Traits {
  const traits = known.get(analysis) ?? computeTraits(analysis);
  known.set(analysis, traits);
  return traits;
}

function computeTraits(analysis: Analysis): Traits {
  const facts = factsOf(analysis, { encoding: UTF16, optimize: true, memoize: "marked", trace: false });
  const firstOf = firstSetsOf(facts);
  const firsts = new Map<Expr, CharSet>();
  const reaches = new Map<Rule, Set<Rule>>();
  const effort = new Effort(MOST_REACHED_RULES);
  const leftCallees = (rule: Rule): readonly Rule[] => (effort.spend(1) ? facts.leftCallees(rule) : []);

  function cannotFail(expr: Expr, rules: ReadonlySet<Rule | undefined>): boolean {
    if (expr.kind === "literal") return expr.text === "";
    if (expr.kind === "call") return rules.has(findRule(facts.grammar, expr.rule));
    if (expr.kind === "sequence") return expr.items.every((item) => cannotFail(item, rules));
    if (expr.kind === "choice") return expr.arms.some((arm) => cannotFail(arm, rules));
    if (expr.kind === "optional" || (expr.kind === "repeat" && expr.min === 0)) return true;
    return "body" in expr && !(expr.kind === "lookahead" && expr.negated) && cannotFail(expr.body, rules);
  }

  // A left-recursive call fails in its first round.
  const sureRules = leastFixedPoint(
    facts.grammar.rules,
    facts.callees,
    (rule, sure) => rule.checks.length === 0 && !facts.leftCycles.has(rule) && cannotFail(rule.body, sure),
  );
  return {
    ...facts,
    firstChars: (expr) => remembered(firsts, expr, () => firstOf(expr).chars),
    cannotFail: (expr) => cannotFail(expr, sureRules),
    leftReach: (rule) => remembered(reaches, rule, () => reachableFrom([rule], leftCallees)),
  };
}
