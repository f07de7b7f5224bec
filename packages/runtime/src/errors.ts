import { excerpt, locate } from "./lines.ts";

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
    const reason =
      failure.reason ??
      (code === "syntax" ? describeMismatch(expected, found) : "the input is nested too deeply for the call stack");
    const advice = failure.leftOver ? " (the `partial` option allows input to be left over)" : "";
    super(`${source === undefined ? "" : `${source}:`}${line}:${column}: ${reason}${advice}`);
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
  return /^(?:[\p{L}\p{N}_]{1,24}|.)/su.exec(text.slice(offset, offset + 48))?.[0] ?? null;
}

export function describeMismatch(expected: string[], found: string | null): string {
  // A non-breaking or zero-width space would look like nothing in the message.
  const visible = (char: string): string => `\\u{${char.codePointAt(0)?.toString(16)}}`;
  const seen = found === null ? "end of input" : JSON.stringify(found).replace(/(?! )[\p{C}\p{Z}]/gu, visible);
  const listed = expected.length > 24 ? [...expected.slice(0, 20), `${expected.length - 20} more`] : expected;
  const most = listed.slice(0, -1).join(", ");
  return listed.length ? `expected ${most && `${most} or `}${listed.slice(-1)}, found ${seen}` : `unexpected ${seen}`;
}

/** Whether the engine threw this because the call stack is full. Engines differ in the class that they use. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack size|too much recursion|: stack overflow$/i.test(error.message);
}
