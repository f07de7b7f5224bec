import type { Grammar } from "@tbnf/core";
import { cyclesOf, leftCallsOf } from "@tbnf/core";

export function leftRecursiveRulesOf(grammar: Grammar): Set<string> {
  const leftCalls = leftCallsOf(grammar);
  const names = grammar.rules.map(({ name }) => name);
  return new Set(cyclesOf(names, (name) => leftCalls(name).map(({ rule }) => rule)).flat());
}
