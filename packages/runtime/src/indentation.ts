import { contentStart, pastChar } from "./lines.ts";

// A margin is the offset of the token that set it, or -1 for none.

export const INDENTED_BLOCK = "an indented block";
export const NEW_LINE = "a new line";

/** How the column of a token compares with a margin's. It is `unclear` where a tab faces something else. */
export type Indentation = "left" | "aligned" | "right" | "unclear";

function isLineStart(text: string, offset: number): boolean {
  const before = offset === 0 ? 10 : text.charCodeAt(offset - 1);
  return before === 10 || before === 13 || (offset < 4 && offset === contentStart(text));
}

/** Whether only spaces and tabs come before the offset on its line. */
export function isFirstOnLine(text: string, offset: number): boolean {
  let at = offset;
  while (at > 0 && (text.charCodeAt(at - 1) === 32 || text.charCodeAt(at - 1) === 9)) at--;
  return isLineStart(text, at);
}

/** Columns count code points. No width is assumed for a tab. */
export function compareColumns(text: string, offset: number, margin: number): Indentation {
  if (margin < 0) return "right";
  let own = offset;
  let other = margin;
  while (!isLineStart(text, own)) own--;
  while (!isLineStart(text, other)) other--;
  while (own < offset && other < margin) {
    if ((text.charCodeAt(own) === 9) !== (text.charCodeAt(other) === 9)) return "unclear";
    own = pastChar(text, own);
    other = pastChar(text, other);
  }
  return own < offset ? "right" : other < margin ? "left" : "aligned";
}

/** What a parser has seen of the line that starts at an offset, from the weakest to the strongest evidence. */
export type LineFault = "offside" | "misfit" | "none" | "tabs";

/** The message for an error at the first token of a line, given the usual one. */
export function describeLineFault(fault: LineFault, expected: readonly string[], usual: string): string {
  if (fault === "tabs")
    return "the indentation of this line has tabs where that of its block has spaces, or the reverse";
  if (fault === "misfit") return "the indentation of this line fits no open block";
  const isCut = fault === "offside" && !expected.includes(INDENTED_BLOCK);
  return isCut ? `${usual} (the line is not indented enough to continue the one before)` : usual;
}
