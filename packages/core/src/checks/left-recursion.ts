import type { Reporter } from "../diagnostics.ts";
import { cyclesOf, reachableFrom, shortestCycle } from "../graph.ts";
import { findRule, type Grammar, getRule } from "../model/grammar.ts";
import { leftCallsOf } from "../ordered/left-calls.ts";
import { WHITESPACE_RULE } from "../ordered/whitespace.ts";

export function checkLeftRecursion(grammar: Grammar, report: Reporter): void {
  const leftCalls = leftCallsOf(grammar);
  const callees = (name: string): string[] => leftCalls(name).map((call) => call.rule);
  const isUnmarked = (name: string): boolean => !getRule(grammar, name).allowsLeftRecursion;
  const unmarkedCallees = (name: string): string[] => callees(name).filter(isUnmarked);
  const names = grammar.rules.map((rule) => rule.name);

  for (const members of cyclesOf(names.filter(isUnmarked), unmarkedCallees)) {
    const first = names.find((name) => members.includes(name)) ?? "";
    const { tag, nameSpan } = getRule(grammar, first);
    const message = `${tag} is left-recursive (${shortestCycle(first, unmarkedCallees).join(" -> ")}) but no rule in the cycle is marked @leftrec`;
    // The mark belongs where the recursion has its way out.
    const leader = grammar.rules.find(({ name, body }) => body.kind === "choice" && members.includes(name));
    report.error("left-recursion", nameSpan, message, `write @leftrec before ${leader?.tag ?? tag}`);
  }

  for (const members of cyclesOf(names, callees)) {
    for (const name of members) {
      for (const call of leftCalls(name).filter(({ negated, rule }) => negated && members.includes(rule))) {
        const message = `${name} matches only where it does not: it reaches itself through !${call.rule} before consuming anything`;
        report.error("negated-recursion", call.span, message, "match something before the lookahead");
      }
    }
  }

  for (const name of reachableFrom(findRule(grammar, WHITESPACE_RULE) ? [WHITESPACE_RULE] : [], callees)) {
    const { skipsWhitespace, nameSpan, body } = getRule(grammar, name);
    if (!skipsWhitespace || body.kind === "extern") continue;
    const message = `${name} is what whitespace starts with, so it must be @no_skip_ws, or skipping would never end`;
    report.error("whitespace-skips", nameSpan, message, `write @no_skip_ws before ${name}`);
  }
}
