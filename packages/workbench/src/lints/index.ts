import type { Analysis, Reporter } from "@tbnf/core";
import { isStackOverflow } from "@tbnf/runtime";
import { twoSidedRecursion } from "./associativity.ts";
import { lintContextOf } from "./ordered/context.ts";
import { endlessRules } from "./ordered/endless-rules.ts";
import { keywordPrefixes } from "./ordered/keywords.ts";
import { shadowedArms } from "./ordered/shadowed-arms.ts";
import { skippingStrings } from "./ordered/skipping-strings.ts";
import { starvingRepetitions } from "./ordered/starvation.ts";
import { pastedText } from "./pasted-text.ts";
import { shadowedTokens } from "./tokens/shadowed-tokens.ts";
import type { Warning } from "./warning.ts";

const ORDERED_MISTAKES = [shadowedArms, starvingRepetitions, endlessRules, skippingStrings, keywordPrefixes];

/** The warnings that point to a wrong parser, which every build shows. */
export function warnAboutMistakes(analysis: Analysis, report: Reporter): void {
  const own = analysis.grammar.lexer
    ? [() => shadowedTokens(analysis, "missed")]
    : ORDERED_MISTAKES.map((lint) => () => lint(lintContextOf(analysis)));
  runLints([...own, () => twoSidedRecursion(analysis), () => pastedText(analysis)], report);
}

/** Reports what the lints find, and returns it. A grammar that is too deep for one is none the worse for that. */
export function runLints(lints: readonly (() => Warning[])[], report: Reporter): Warning[] {
  const warnings = lints.flatMap((lint) => {
    try {
      return lint();
    } catch (error) {
      if (isStackOverflow(error)) return [];
      throw error;
    }
  });
  for (const { code, span, message, hint } of warnings) report.warning(code, span, message, hint);
  return warnings;
}
