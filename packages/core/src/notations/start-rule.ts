import { didYouMean, type Reporter } from "../diagnostics.ts";
import { findRule, type Grammar } from "../model/grammar.ts";
import type { SourceFile } from "../model/source.ts";

/** The grammar with the start rule that an option names. After an error it is unchanged, so that its faults are found too. */
export function startingAt(start: string, grammar: Grammar, file: SourceFile, report: Reporter): Grammar {
  const rule = findRule(grammar, start);
  if (rule?.parameters.length === 0) return { ...grammar, start };
  const token = grammar.lexer?.rules.find(({ name }) => name === start);
  const names = grammar.rules.flatMap(({ name, parameters }) => (parameters.length === 0 ? name : []));
  const lead = `cannot start from ${start}`;
  if (rule) {
    report.error("bad-start", rule.nameSpan, `${lead}: it has parameters`, "start from a rule that calls it");
  } else if (token) {
    const message = `${lead}: it is a lexer rule${didYouMean(start, names)}`;
    report.error("bad-start", token.nameSpan, message, "start from a parser rule");
  } else {
    const message = `${lead}: there is no such rule${didYouMean(start, names)}`;
    report.error("bad-start", { file, start: 0, end: 0 }, message, "`tbnf info` lists the rules");
  }
  return grammar;
}
