import { describeMismatch, ParseError } from "../errors.ts";
import { compareColumns, describeLineFault, isFirstOnLine, type LineFault } from "../indentation.ts";
import type { ParseOptions, ParseResult } from "../parser.ts";
import { input, missedAt } from "./driver.ts";

/** For each kind of line, the farthest offset at which one was seen while failures were recorded. */
export type LineNotes = Record<LineFault, number>;

export const noLineNotes = (): LineNotes => ({ offside: -1, misfit: -1, none: -1, tabs: -1 });

const noteLine = (notes: LineNotes, fault: LineFault, pos: number): void => {
  if (pos > notes[fault]) notes[fault] = pos;
};

export const startsLine = (pos: number): boolean => pos === input.length || isFirstOnLine(input, pos);

export const isOffside = (margin: number, pos: number): boolean =>
  margin >= 0 &&
  pos !== margin &&
  pos < input.length &&
  isFirstOnLine(input, pos) &&
  compareColumns(input, pos, margin) !== "right";

export const isIndented = (margin: number, pos: number): boolean =>
  pos < input.length && compareColumns(input, pos, margin) === "right";

// For a token that starts its line. The end of the input passes, so that an error there expects what is missing.
export const isAligned = (notes: LineNotes, listens: boolean, margin: number, pos: number): boolean => {
  if (margin < 0 || pos === input.length) return margin >= 0;
  const fits = compareColumns(input, pos, margin) === "aligned";
  if (!listens) return fits;
  // What has been missed here so far would have continued the line before, and could not have come at this column.
  if (fits && pos > notes.none) for (const [list, at] of missedAt.entries()) if (at === pos) missedAt[list] = -1;
  if (fits || input[pos - 1] === " " || input[pos - 1] === "\t") noteLine(notes, fits ? "none" : "misfit", pos);
  return fits;
};

export const noteSkip = (notes: LineNotes, margin: number, pos: number): void => {
  if (!isOffside(margin, pos)) return;
  noteLine(notes, compareColumns(input, pos, margin) === "unclear" ? "tabs" : "offside", pos);
};

/** The result, with a message about indentation where that is what is wrong. */
export function explainingLines<Value>(
  text: string,
  options: ParseOptions,
  result: ParseResult<Value>,
  notes: LineNotes,
): ParseResult<Value> {
  if (result.ok !== false || result.error.code !== "syntax" || result.error.label !== null) return result;
  const { offset, expected, found } = result.error;
  const fault = (["tabs", "none", "misfit", "offside"] as const).find((kind) => notes[kind] === offset);
  if (!fault) return result;
  const reason = describeLineFault(fault, expected, describeMismatch(expected, found));
  return { ok: false, error: new ParseError(text, { code: "syntax", offset, expected, reason }, options.source) };
}
