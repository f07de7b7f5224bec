import { didYouMean, plural, type Reporter } from "../diagnostics.ts";
import { findRule, type Grammar } from "../model/grammar.ts";
import { descendantsOf, isReference } from "../model/traverse.ts";
import { hintOnUnknownName } from "../notations/ebnf/hints.ts";

/** Each costs a look at every name, and a grammar with more unknown ones than this is missing a file, not a letter. */
const MOST_SUGGESTIONS = 100;

export function checkReferences(grammar: Grammar, report: Reporter): void {
  const names = [...grammar.rules.map((rule) => rule.name), ...(grammar.lexer ? [] : ["char"])];
  let unknown = 0;
  for (const { body, parameters, recovery } of grammar.rules) {
    for (const expr of descendantsOf(body, recovery ? descendantsOf(recovery) : [])) {
      if (!isReference(expr)) continue;
      const target = parameters.includes(expr.rule) ? undefined : findRule(grammar, expr.rule);
      if (!target && !parameters.includes(expr.rule)) {
        const suggestion = ++unknown > MOST_SUGGESTIONS ? "" : didYouMean(expr.rule, [...parameters, ...names]);
        const message = `unknown rule ${expr.rule}${suggestion}`;
        const habit = grammar.lexer ? undefined : hintOnUnknownName(expr.span);
        report.error("unknown-rule", expr.span, message, habit ?? "define it, or put it in quotes to match that text");
        continue;
      }
      const wanted = target?.parameters ?? [];
      const given = expr.kind === "call" ? expr.args.length : 0;
      if (given !== wanted.length) {
        const message = `${expr.rule} takes ${plural(wanted.length, "argument")}, not ${given}`;
        const hint = wanted.length ? `its parameters are ${wanted.join(", ")}` : "leave the arguments out";
        report.error("argument-count", expr.span, message, hint);
      }
    }
  }
}
