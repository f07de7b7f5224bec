import { excerpt, locate, pastChar } from "./lines.ts";
import { isInvisiblePoint, isWordPoint } from "./text.ts";

/** What a parser knows about the place where it gave up. Stored modules pass one, so any new field is optional. */
export interface Failure {
  code: "syntax" | "too-deep";
  offset: number;
  expected: string[];
  /** The text at fault, when it is not simply the word or character at the offset. */
  found?: string | null;
  /** The rule matched, but only a prefix of the input. */
  leftOver?: boolean;
  /** What the message says in place of what was expected, or of the stack. */
  reason?: string;
  label?: string;
  /** What the message lists, if that is shorter than what was expected. */
  summary?: string[];
  unclosed?: Opening;
}

/** The mark that opens a bracket, a quote or a comment. */
export interface Opening {
  text: string;
  offset: number;
}

/** Input that the grammar does not accept, or that nests more deeply than the stack holds. */
export class ParseError extends SyntaxError {
  override name = "ParseError";
  readonly code: "syntax" | "too-deep";
  readonly offset: number;
  readonly line: number;
  readonly column: number;
  /** What could have come at the offset. Literals are JSON-quoted. */
  readonly expected: string[];
  /** The text at the offset, or null at the end of the input. */
  readonly found: string | null;
  /** The grammar's own message, if it gave one. */
  readonly label: string | null;
  /** The innermost bracket, quote or comment that is still open there. */
  readonly unclosed: { text: string; offset: number; line: number; column: number } | null;
  readonly #excerpt: string;

  constructor(text: string, failure: Failure, source?: string) {
    const { code, offset, expected, unclosed, found = wordAt(text, offset) } = failure;
    const { line, column } = locate(text, offset);
    super(`${source === undefined ? "" : `${source}:`}${line}:${column}: ${describeFailure(failure, found)}`);
    this.code = code;
    this.offset = offset;
    this.line = line;
    this.column = column;
    this.expected = expected;
    this.found = found;
    this.label = failure.label ?? null;
    this.unclosed = unclosed ? { ...unclosed, ...locate(text, unclosed.offset) } : null;
    this.#excerpt = showFailure(text, failure, found);
  }

  /** The message, then the line at fault with a caret under the place, and the same for what is still open. */
  format(): string {
    return `${this.message}\n${this.#excerpt}`;
  }
}

export function wordAt(text: string, offset: number): string | null {
  if (offset >= text.length) return null;
  let end = offset;
  for (let count = 0; count < 24 && end < text.length && isWordPoint(text.codePointAt(end) ?? 0); count++)
    end = pastChar(text, end);
  return text.slice(offset, Math.max(end, pastChar(text, offset)));
}

/** The message without its place. */
export function describeFailure({ code, expected, summary, reason, leftOver }: Failure, found: string | null): string {
  const usual =
    code === "syntax"
      ? describeMismatch(summary ?? expected, found)
      : "the input is nested too deeply for the call stack";
  return (reason ?? usual) + (leftOver ? " (the `partial` option allows input to be left over)" : "");
}

export function describeMismatch(expected: readonly string[], found: string | null): string {
  let message = expected.length > 0 ? "expected " : "unexpected ";
  for (let at = 0; at < expected.length; at++) {
    message += expected[at] ?? "";
    message += at + 2 < expected.length ? ", " : at + 1 < expected.length ? " or " : ", found ";
  }
  return withEscapes(message + (found === null ? "end of input" : JSON.stringify(found)));
}

/** What `format` shows below the message. */
export function showFailure(text: string, { offset, unclosed }: Failure, found: string | null): string {
  const shown = excerpt(text, offset, offset + (found ?? "").length);
  if (!unclosed) return shown;
  return `${shown}\nthis is still open:\n${excerpt(text, unclosed.offset, unclosed.offset + unclosed.text.length)}`;
}

/** Control and private-use characters, and a non-breaking or zero-width space, would look like nothing in a message. */
function withEscapes(text: string): string {
  let shown = "";
  for (let at = 0; at < text.length; at = pastChar(text, at)) {
    const point = text.codePointAt(at) ?? 0;
    shown +=
      point !== 32 && isInvisiblePoint(point) ? `\\u{${point.toString(16)}}` : text.slice(at, pastChar(text, at));
  }
  return shown;
}

/** Whether the engine threw this because the call stack is full. Engines differ in the class that they use. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack size|too much recursion|: stack overflow$/i.test(error.message);
}
