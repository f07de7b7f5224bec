import type { Grammar } from "../model/grammar.ts";

/** Text stays text: only rules that make nodes gain a position. */
export function positionEverything(grammar: Grammar): Grammar {
  return {
    ...grammar,
    rules: grammar.rules.map((rule) => (rule.yields === "structure" ? { ...rule, hasPosition: true } : rule)),
  };
}
