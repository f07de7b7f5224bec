import { reachableFrom } from "../../graph.ts";
import { type Expr, getRule, type Rule } from "../../model/grammar.ts";
import { descendantsOf } from "../../model/traverse.ts";
import { leftCallsIn } from "../left-calls.ts";
import type { Facts } from "./facts.ts";

/**
 * The recursive rules that are tried again at the same place when an attempt fails, as `Atom` is in
 * `Atom '^' Power | Atom`. That doubles the work at each level of nesting, unless they keep their last result.
 */
export function sharedPrefixesOf(facts: Facts): Set<Rule> {
  const { grammar, canBeEmpty, leftCallees, leftCycles, recursive } = facts;
  const shared = new Set<Rule>();
  for (const rule of grammar.rules.filter((it) => recursive.has(it))) {
    // The rule's own left recursion is a loop or has its own table.
    const counts = (callee: Rule): boolean => recursive.has(callee) && !leftCycles.get(rule)?.includes(callee);
    const onward = (callee: Rule): Rule[] => leftCallees(callee).filter(counts);
    for (const attempts of descendantsOf(rule.body).flatMap(attemptsAtOnePlace)) {
      const tried = new Set<Rule>();
      for (const attempt of attempts) {
        const first = leftCallsIn(attempt, canBeEmpty).map((call) => getRule(grammar, call.rule));
        const reached = reachableFrom(first.filter(counts), (callee) => (tried.has(callee) ? [] : onward(callee)));
        for (const callee of reached) (tried.has(callee) ? shared : tried).add(callee);
      }
    }
  }
  return shared;
}

function attemptsAtOnePlace(expr: Expr): (readonly Expr[])[] {
  if (expr.kind === "choice") return [expr.arms];
  if (expr.kind !== "sequence") return [];
  return expr.items.flatMap((item, index) => {
    const givesUp = item.kind === "optional" || item.kind === "repeat" || item.kind === "lookahead";
    return givesUp ? [[item, { ...expr, items: expr.items.slice(index + 1) }]] : [];
  });
}
