import { factsOf } from "../facts/facts.ts";
import { reachableFrom } from "../graph.ts";
import { type Grammar, getRule, type Rule } from "../model/grammar.ts";
import { armsOf } from "../model/traverse.ts";

/**
 * For a rule that another rule's left recursion grows through, as `Expr` does through `Sum`: that other rule. It takes
 * all that it can and leaves nothing for this one, so as an entry point this one is also tried on each of its seeds.
 */
export function leaderOf(rule: Rule, grammar: Grammar): Rule | null {
  const { leftCycles, leftCallees, leftCallsIn } = factsOf(grammar);
  const cycle = leftCycles.get(rule);
  if (!cycle || cycle.some(({ part }) => part !== null)) return null;
  const hasOwnBase = armsOf(rule.body).some(
    (arm) => !leftCallsIn(arm).some((call) => cycle.includes(getRule(grammar, call.rule))),
  );
  if (rule.allowsLeftRecursion && hasOwnBase) return null;
  const nearestFirst = reachableFrom([rule], (member) => leftCallees(member).filter((it) => cycle.includes(it)));
  return [...nearestFirst].find((member) => member !== rule && member.allowsLeftRecursion) ?? null;
}
