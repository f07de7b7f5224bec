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
  readonly #excerpt: string;

  constructor(text: string, failure: Failure, source?: string) {
    const { code, offset, expected, found = wordAt(text, offset) } = failure;
    const { line, column } = locate(text, offset);
    super(`${source === undefined ? "" : `${source}:`}${line}:${column}: ${describeFailure(failure, found)}`);
    this.code = code;
    this.offset = offset;
    this.line = line;
    this.column = column;
    this.expected = expected;
    this.found = found;
    this.label = failure.label ?? null;
    this.#excerpt = excerpt(text, offset, offset + (found?.length ?? 0));
  }

  /** The message, then the line at fault with a caret under the place. */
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
export function describeFailure({ code, expected, reason, leftOver }: Failure, found: string | null): string {
  const usual =
    code === "syntax" ? describeMismatch(expected, found) : "the input is nested too deeply for the call stack";
  return (reason ?? usual) + (leftOver ? " (the `partial` option allows input to be left over)" : "");
}

export function describeMismatch(expected: readonly string[], found: string | null): string {
  const seen = found === null ? "end of input" : withEscapes(JSON.stringify(found));
  const { length } = expected;
  if (length === 0) return `unexpected ${seen}`;
  const most = expected.slice(0, length > 24 ? 20 : length - 1).join(", ");
  const last = length > 24 ? `${length - 20} more` : (expected[length - 1] ?? "");
  return `expected ${length > 1 ? `${most} or ` : ""}${last}, found ${seen}`;
}

/** A non-breaking or zero-width space would look like nothing in a message. */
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
