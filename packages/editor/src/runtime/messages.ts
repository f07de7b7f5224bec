import {
  type Delimiter,
  describeMismatch,
  type Failure,
  type LineIndex,
  withSummary,
  withUnclosedInText,
  withUnclosedInTokens,
  worthSaying,
} from "@tbnf/runtime";
import type { Machine } from "./machine.ts";
import type { Fault } from "./reading.ts";
import type { EditorTables } from "./tables.ts";

export interface EditorError {
  /** The range of the token at which the text stops making sense. It is empty at the end of the text. */
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
  /** What was expected and what was found, or the grammar's own message. It does not name the place. */
  readonly message: string;
  /** Literals are JSON-quoted. */
  readonly expected: readonly string[];
  /** Null at the end of the text. */
  readonly found: string | null;
  /** The innermost bracket, quote or comment that is still open there. */
  readonly unclosed: { text: string; offset: number; line: number; column: number } | null;
}

const LONGEST_FOUND = 40;
/** How far the text of an unclosed comment is taken to get before it fails as something else. */
const COMMENT_REACH = 1000;

/** In the order of the text. A comment that runs into the end is the last, since the rest is its text. */
export function describeFaults(
  faults: readonly Fault[],
  machine: Machine,
  tables: EditorTables,
  lines: LineIndex,
): EditorError[] {
  const errors: EditorError[] = [];
  const { delimiters, groups } = tables.over === "tokens" ? tables.tokens.wording : tables.wording;
  const findUnclosed = unclosedFinder(machine, delimiters, tables.over === "tokens");
  for (const { unit, explanation } of [...faults].sort((a, b) => a.unit - b.unit)) {
    const start = machine.offsetOf(unit);
    const own: Failure = { code: "syntax", offset: start, expected: worthSaying(explanation.expected) };
    // Only a message that keeps nothing of the usual one is the grammar's own.
    const wording = explanation.reword?.("\0");
    if (wording !== undefined && !wording.includes("\0")) own.label = wording;
    let placed = mayBeInComment(machine, start, delimiters) ? findUnclosed(own) : null;
    const isMoved = placed !== null && placed !== own;
    const { offset, expected, summary } = withSummary(placed ?? own, groups);
    const end = isMoved ? offset : machine.endOfToken(unit);
    const found =
      isMoved || unit === machine.lastUnit
        ? null
        : [...machine.text.slice(start, Math.min(end, start + 2 * LONGEST_FOUND))].slice(0, LONGEST_FOUND).join("");
    const usual = describeMismatch(summary ?? expected, found);
    errors.push({
      start: offset,
      end,
      get line(): number {
        return lines.lineOf(offset);
      },
      get column(): number {
        return lines.columnOf(offset);
      },
      message: explanation.reword && !isMoved ? explanation.reword(usual) : usual,
      expected,
      found,
      get unclosed(): EditorError["unclosed"] {
        placed ??= findUnclosed(own);
        const { unclosed: open } = placed;
        return open ? { ...open, line: lines.lineOf(open.offset), column: lines.columnOf(open.offset) } : null;
      },
    });
    if (isMoved) break;
  }
  return errors;
}

/** Adds to a failure what is open there. That reads the text from its start, so it waits until somebody asks. */
function unclosedFinder(
  machine: Machine,
  delimiters: readonly Delimiter[],
  hasTokens: boolean,
): (failure: Failure) => Failure {
  const { text } = machine;
  let bounds: Int32Array | null = null;
  return (failure) => {
    // After another edit, the tokens of this text are gone.
    if (hasTokens && machine.text === text)
      bounds ??= new Int32Array(machine.lastUnit + 1).map((_, unit) => machine.offsetOf(unit));
    return bounds
      ? withUnclosedInTokens(text.toString(), failure, delimiters, bounds, bounds.subarray(1), bounds.length - 1)
      : withUnclosedInText(text.toString(), failure, delimiters);
  };
}

/** Whether the last mark that opens a comment has none after it that closes one. */
function mayBeInComment({ text }: Machine, offset: number, delimiters: readonly Delimiter[]): boolean {
  return delimiters.some(({ kind, open, closers: [close], spansLines }) => {
    if (kind !== "comment" || close === undefined || !spansLines) return false;
    const before = text.slice(Math.max(offset - COMMENT_REACH, 0), offset + open.length);
    const last = before.lastIndexOf(open);
    return last >= 0 && (open === close || !before.includes(close, last + open.length));
  });
}
