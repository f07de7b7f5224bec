import { cyclesOf } from "../graph.ts";
import type { Grammar } from "../model/grammar.ts";
import { leftCallsOf } from "../ordered/left-calls.ts";

export function leftRecursiveRulesOf(grammar: Grammar): Set<string> {
  const leftCalls = leftCallsOf(grammar);
  const names = grammar.rules.map(({ name }) => name);
  return new Set(cyclesOf(names, (name) => leftCalls(name).map(({ rule }) => rule)).flat());
}
