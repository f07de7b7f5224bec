import { reachableFrom } from "../../graph.ts";
import type { Expr } from "../../model/expr.ts";
import { getRule, type Rule } from "../../model/grammar.ts";
import { descendantsOf } from "../../model/traverse.ts";
import type { PlanContext } from "./context.ts";
import type { LeftLoop } from "./left-loops.ts";

/**
 * The recursive rules that are tried again at the same place when an attempt fails, as `Place` is in
 * `Place '=' Value | Call`. That doubles the work at each level of nesting, unless they keep their last result.
 */
export function sharedPrefixesOf(facts: PlanContext, loops: ReadonlyMap<Rule, LeftLoop> = new Map()): Set<Rule> {
  const { grammar, leftCallees, leftCycles, recursive } = facts;
  const shared = new Set<Rule>();
  for (const rule of grammar.rules.filter((it) => recursive.has(it))) {
    // The rule's own left recursion is a loop or has its own table.
    const counts = (callee: Rule): boolean => recursive.has(callee) && !leftCycles.get(rule)?.includes(callee);
    const onward = (callee: Rule): Rule[] => leftCallees(callee).filter(counts);
    const loop = loops.get(rule);
    const places = descendantsOf(rule.body).flatMap((expr) =>
      loop && expr === rule.body ? [[...loop.early, ...loop.base]] : attemptsAtOnePlace(expr, facts),
    );
    for (const attempts of places.filter(({ length }) => length > 1)) {
      const tried = new Set<Rule>();
      for (const attempt of attempts) {
        const first = facts.leftCallsIn(attempt).map((call) => getRule(grammar, call.rule));
        const reached = reachableFrom(first.filter(counts), (callee) => (tried.has(callee) ? [] : onward(callee)));
        for (const callee of reached) (tried.has(callee) ? shared : tried).add(callee);
      }
    }
  }
  return shared;
}

function attemptsAtOnePlace(expr: Expr, { isNullable }: PlanContext): (readonly Expr[])[] {
  if (expr.kind === "choice") return [expr.arms];
  if (expr.kind !== "sequence") return [];
  const runs: Expr[][] = [];
  let run: Expr[] | null = null;
  for (const item of expr.items) {
    run?.push(item);
    if (!isNullable(item)) run = null;
    if (!run && (item.kind === "optional" || item.kind === "repeat" || item.kind === "lookahead")) {
      run = [item];
      runs.push(run);
    }
  }
  return runs;
}
