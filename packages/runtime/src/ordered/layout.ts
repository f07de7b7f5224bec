import { describeMismatch, type Failure, wordAt } from "../errors.ts";
import { compareColumns, describeLineFault, isFirstOnLine, type LineFault } from "../indentation.ts";
import { input, listenFrom, miss } from "./driver.ts";

/** For each kind of line, the farthest offset at which one was seen while failures were recorded. */
export interface LineNotes {
  offside: number;
  misfit: number;
  none: number;
  tabs: number;
}

export const noLineNotes = (): LineNotes => ({ offside: -1, misfit: -1, none: -1, tabs: -1 });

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
  const before = pos > 0 ? input.charCodeAt(pos - 1) : 0;
  if (listens && fits) notes.none = Math.max(notes.none, pos);
  else if (listens && (before === 32 || before === 9)) notes.misfit = Math.max(notes.misfit, pos);
  return fits;
};

// Where to record a failure. That of a token that is offside counts just before it, since it could not have come there:
// it is reported only if nothing else could.
export const placeOfMiss = (notes: LineNotes, margin: number, pos: number): number => {
  if (!isOffside(margin, pos)) return pos;
  if (pos >= listenFrom) notes.offside = Math.max(notes.offside, pos);
  if (pos >= listenFrom && compareColumns(input, pos, margin) === "unclear") notes.tabs = Math.max(notes.tabs, pos);
  return pos - 1;
};

export const missToken = (notes: LineNotes, margin: number, pos: number, expected: number): void => {
  if (pos >= listenFrom) miss(placeOfMiss(notes, margin, pos), expected);
};

/** The failure, with a message about indentation where that is what is wrong. */
export function withLineFault(text: string, failure: Failure, notes: LineNotes): Failure {
  const { code, offset: at, expected, summary, label } = failure;
  if (code !== "syntax" || label) return failure;
  const isOffsideOnly = notes.offside === at + 1;
  const offset = isOffsideOnly ? notes.offside : at;
  // A line that is left of the outermost block is simply left over.
  const isLeftOver = notes.offside === offset && expected.join(",") === "end of input";
  let fault: LineFault = "misfit";
  if (notes.tabs === offset) fault = "tabs";
  else if (notes.none === offset) fault = "none";
  else if (notes.misfit !== offset && isOffsideOnly) fault = "offside";
  else if (notes.misfit !== offset && !isLeftOver) return failure;
  failure.offset = offset;
  failure.leftOver = false;
  failure.reason = describeLineFault(fault, expected, describeMismatch(summary ?? expected, wordAt(text, offset)));
  return failure;
}
