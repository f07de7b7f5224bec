import { type Analysis, factsOf, type Reporter, type Span } from "@tbnf/core";
import { isStackOverflow } from "@tbnf/runtime";
import { twoSidedRecursion } from "./associativity.ts";
import { lintContextOf } from "./ordered/context.ts";
import { dollarGroups } from "./ordered/dollar-groups.ts";
import { droppedText } from "./ordered/dropped-text.ts";
import { endlessRules } from "./ordered/endless-rules.ts";
import { keywordPrefixes } from "./ordered/keywords.ts";
import { lostOrder } from "./ordered/lost-order.ts";
import { shadowedArms } from "./ordered/shadowed-arms.ts";
import { skippingStrings } from "./ordered/skipping-strings.ts";
import { starvingRepetitions } from "./ordered/starvation.ts";
import { swallowedSpaces } from "./ordered/swallowed-spaces.ts";
import { pastedText } from "./pasted-text.ts";
import { shadowedTokens } from "./tokens/shadowed-tokens.ts";
import { rootsOf } from "./unused-rules.ts";
import type { Warning } from "./warning.ts";

const ORDERED_MISTAKES = [
  shadowedArms,
  starvingRepetitions,
  endlessRules,
  skippingStrings,
  swallowedSpaces,
  keywordPrefixes,
  dollarGroups,
  droppedText,
];

/** The warnings that point to a wrong parser, which every build shows. */
export function warnAboutMistakes(analysis: Analysis, report: Reporter): void {
  const own = analysis.grammar.lexer
    ? [() => shadowedTokens(analysis, "missed")]
    : ORDERED_MISTAKES.map((lint) => () => withoutIdleImports(lint(lintContextOf(analysis)), analysis));
  runLints([...own, () => twoSidedRecursion(analysis), () => pastedText(analysis)], report);
}

/** The warnings that point to a printer which changes what a text means. */
export function warnAboutPrinting(analysis: Analysis, report: Reporter): void {
  if (!analysis.grammar.lexer)
    runLints([() => withoutIdleImports(lostOrder(lintContextOf(analysis)), analysis)], report);
}

/** A grammar may redefine what the rules of an imported file call. Those that it does not use are none the worse. */
function withoutIdleImports(warnings: Warning[], { written }: Analysis): Warning[] {
  const file = written.rules[0]?.nameSpan.file;
  if (warnings.every(({ span }) => span.file === file)) return warnings;
  const own = written.rules.filter(({ span }) => span.file === file);
  const used = [...factsOf(written).reachable([...own, ...rootsOf(written)])];
  const isUsed = ({ file, start }: Span): boolean =>
    used.some(({ span }) => span.file === file && span.start <= start && start < span.end);
  return warnings.filter(({ span }) => span.file === file || isUsed(span));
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
