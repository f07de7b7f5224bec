import { placeOf, type Reporter } from "../diagnostics.ts";
import { findRule, type Grammar } from "../model/grammar.ts";
import type { Span } from "../model/source.ts";

export function reportDuplicateRule(name: string, span: Span, first: Span, report: Reporter): void {
  const hint = `the first is at ${placeOf(first)}; rename one, or join them with |`;
  report.error("duplicate-rule", span, `${name} is defined twice`, hint);
}

export function checkDuplicateRules(grammar: Grammar, report: Reporter): void {
  for (const rule of grammar.rules) {
    const { name, nameSpan, parameters } = rule;
    const first = findRule(grammar, name);
    if (first && first !== rule) reportDuplicateRule(name, nameSpan, first.nameSpan, report);
    if (name === "char" && !grammar.lexer) {
      report.error("duplicate-rule", nameSpan, "char is built in: it matches any character", "rename this rule");
    }
    for (const parameter of parameters.filter((it, index) => parameters.indexOf(it) < index)) {
      report.error("duplicate-parameter", nameSpan, `${name} has two parameters named ${parameter}`, "rename one");
    }
  }
}
