import type { Analysis } from "./analysis.ts";

/** For whatever must parse from any rule, not only from the exported ones. */
export function withEveryRuleAsEntry(analysis: Analysis): Analysis {
  const rules = analysis.grammar.rules.map((rule) => ({ ...rule, exported: rule.part === null }));
  return { ...analysis, grammar: { ...analysis.grammar, rules } };
}
