import type { Reporter } from "../diagnostics.ts";
import { factsOf } from "../facts/facts.ts";
import { cyclesOf, reachableFrom, shortestCycle } from "../graph.ts";
import { type Grammar, getRule, type Rule } from "../model/grammar.ts";
import { whitespaceRulesOf } from "../ordered/whitespace.ts";

export function checkLeftRecursion(grammar: Grammar, report: Reporter): void {
  const { leftCallsIn, leftCallees, leftCycles } = factsOf(grammar);
  const isUnmarked = (rule: Rule): boolean => !rule.allowsLeftRecursion;
  const unmarkedCallees = (rule: Rule): Rule[] => leftCallees(rule).filter(isUnmarked);

  for (const cycle of cyclesOf(grammar.rules.filter(isUnmarked), unmarkedCallees)) {
    const members = grammar.rules.filter((rule) => cycle.includes(rule));
    const [first] = members;
    if (!first) continue;
    const way = shortestCycle(first, unmarkedCallees).map(({ name }) => name);
    const message = `${first.tag} is left-recursive (${way.join(" -> ")}) but no rule in the cycle is marked @leftrec`;
    // The mark belongs where the recursion has its way out.
    const leader = members.find(({ body }) => body.kind === "choice") ?? first;
    report.error("left-recursion", first.nameSpan, message, `write @leftrec before ${leader.tag}`);
  }

  for (const [{ name, part, tag, body }, cycle] of leftCycles) {
    for (const call of leftCallsIn(body)) {
      if (!call.negated || !cycle.some((member) => member.name === call.rule)) continue;
      const callee = getRule(grammar, call.rule);
      const message = `${part ? tag : name} matches only where it does not: it reaches itself through !${callee.part ? callee.tag : callee.name} before consuming anything`;
      report.error("negated-recursion", call.span, message, "match something before the lookahead");
    }
  }

  const whitespace = whitespaceRulesOf(grammar).filter((rule) => grammar.rules.includes(rule));
  for (const { name, part, skipsWhitespace, nameSpan, body } of reachableFrom(whitespace, leftCallees)) {
    if (part || !skipsWhitespace || body.kind === "extern") continue;
    const message = `${name} is what whitespace starts with, so it must be @no_skip_ws, or skipping would never end`;
    report.error("whitespace-skips", nameSpan, message, `write @no_skip_ws before ${name}`);
  }
}
