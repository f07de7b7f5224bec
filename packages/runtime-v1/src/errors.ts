export { ParseError } from "@tbnf/runtime/public";

/** What a parser knows about the place where it gave up. */
export interface Failure {
  code: "syntax" | "too-deep";
  offset: number;
  expected: string[];
  /** The text at fault, when it is not simply the word or character at the offset. */
  found?: string | null;
  /** The rule matched, but only a prefix of the input. */
  leftOver?: boolean;
  /** The limit that was reached, if it is not the stack. */
  reason?: string;
}

export function describeMismatch(expected: string[], found: string | null): string {
  // A non-breaking or zero-width space would look like nothing in the message.
  const visible = (char: string): string => `\\u{${char.codePointAt(0)?.toString(16)}}`;
  const seen = found === null ? "end of input" : JSON.stringify(found).replace(/(?! )[\p{C}\p{Z}]/gu, visible);
  const listed = expected.length > 24 ? [...expected.slice(0, 20), `${expected.length - 20} more`] : expected;
  const most = listed.slice(0, -1).join(", ");
  return listed.length ? `expected ${most && `${most} or `}${listed.at(-1)}, found ${seen}` : `unexpected ${seen}`;
}

/** Whether the engine threw this because the call stack is full. Engines differ in the class that they use. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack size|too much recursion|: stack overflow$/i.test(error.message);
}
