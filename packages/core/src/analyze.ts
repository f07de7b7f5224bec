import { isStackOverflow } from "@tbnf/runtime";
import { inferTypes, withNumberedField } from "./actions/index.ts";
import type { Analysis } from "./analysis.ts";
import { checkCharRules } from "./checks/char-rules.ts";
import { checkDuplicateRules } from "./checks/duplicate-rules.ts";
import { checkEmptyOperators } from "./checks/empty-operators.ts";
import { checkEmptyRepetitions } from "./checks/empty-repetitions.ts";
import { checkLayout } from "./checks/layout.ts";
import { checkLeftRecursion } from "./checks/left-recursion.ts";
import { checkMisplacedFields } from "./checks/misplaced-fields.ts";
import { checkReferences } from "./checks/references.ts";
import { checkSameFields } from "./checks/same-fields.ts";
import type { Reporter } from "./diagnostics.ts";
import { expand } from "./expand/expand.ts";
import { expandOperators } from "./expand/operators.ts";
import { placeFields } from "./expand/place-fields.ts";
import { positionEverything } from "./expand/positions.ts";
import { LimitReached } from "./limits.ts";
import type { Grammar } from "./model/grammar.ts";
import type { SourceFile } from "./model/source.ts";
import type { NotationOptions } from "./notations/notation.ts";
import { detectNotation, type NotationName, type ReadFile, readGrammar } from "./notations/read.ts";
import { inferShapes } from "./shapes/infer.ts";
import type { Document } from "./syntax/document.ts";
import { checkTokenGrammar } from "./tokens/checks.ts";

export interface AnalyzeOptions extends NotationOptions {
  readonly notation?: NotationName | undefined;
  readonly readFile?: ReadFile | undefined;
  /** Puts a position on every node. */
  readonly positions?: boolean | undefined;
  /** Names the field of `case C : (int) -> T` `value0`, as Typed BNF does. */
  readonly numberedFields?: boolean | undefined;
  /** More entry points than the grammar marks. */
  readonly entries?: readonly string[] | undefined;
}

const WRITTEN_CHECKS = [checkDuplicateRules, checkReferences];
const FIELD_CHECKS = [checkMisplacedFields, checkSameFields];
const ORDERED_CHECKS = [checkCharRules, checkLeftRecursion, checkEmptyRepetitions, checkLayout];

/** Reads and checks a grammar. Null when it has an error, all of which go to `report`. */
export function analyze(
  file: SourceFile,
  options: AnalyzeOptions,
  report: Reporter,
  onDocument?: (document: Document) => void,
): Analysis | null {
  return refusingOverflow(file, report, () => {
    const notation = options.notation ?? detectNotation(file);
    const written = readGrammar(file, notation, options.readFile, report, onDocument, options);
    return written && analyzeGrammar(written, options, report);
  });
}

export function analyzeGrammar(written: Grammar, options: AnalyzeOptions, report: Reporter): Analysis | null {
  for (const check of WRITTEN_CHECKS) check(written, report);
  const pasted = expand(written, options.entries ?? [], report);
  if (!pasted) return null;
  checkEmptyOperators(pasted, report);
  const expanded = expandOperators(pasted, report);
  for (const check of FIELD_CHECKS) check(expanded, report);
  const declarations = options.numberedFields ? expanded.declarations.map(withNumberedField) : expanded.declarations;
  const placed = placeFields({ ...expanded, declarations });
  const grammar = options.positions ? positionEverything(placed) : placed;
  if (!grammar.lexer) for (const check of ORDERED_CHECKS) check(grammar, report);
  else if (!report.hasErrors) checkTokenGrammar(grammar, report);
  const shapes = inferShapes(grammar, report);
  const typing = inferTypes(grammar, shapes, report);
  return report.hasErrors ? null : { written, grammar, shapes, typing, positions: options.positions ?? false };
}

/** Null after reporting that the work reached a limit, or the end of the stack in a way that no limit foresees. */
export function refusingOverflow<Result>(file: SourceFile, report: Reporter, work: () => Result): Result | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitReached) report.error("limit", error.span, error.message, error.hint);
    else if (!isStackOverflow(error)) throw error;
    else report.error("too-deep", { file, start: 0, end: 0 }, "the grammar nests more deeply than the stack holds");
    return null;
  }
}
