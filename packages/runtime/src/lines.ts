import { isWithinChar, widthOfPoint } from "./text.ts";

/** A range of the input, in UTF-16 units. */
export interface Position {
  start: number;
  end: number;
}

export interface LineAndColumn {
  line: number;
  column: number;
}

/** The line and column of an offset, both from 1. LF, CRLF and CR each end one line. */
export function locate(text: string, offset: number): LineAndColumn {
  let line = 1;
  let lineStart = contentStart(text);
  for (let at = 1; at <= Math.min(offset, text.length); at++) {
    const unit = text.charCodeAt(at - 1);
    if (unit === 10 || (unit === 13 && (at === text.length || text.charCodeAt(at) !== 10))) {
      line++;
      lineStart = at;
    }
  }
  return { line, column: Math.max(offset - lineStart, 0) + 1 };
}

/** The first offset after a byte-order mark. */
export function contentStart(text: string): number {
  return text.startsWith("\uFEFF") ? widthOfPoint(0xfeff) : 0;
}

/** The offset after the character that starts at this one. */
export const pastChar = (text: string, offset: number): number => offset + widthOfPoint(text.codePointAt(offset) ?? 0);

/** The line that holds `start`, cut to fit a terminal, with carets under the range. */
export function excerpt(text: string, start: number, end: number = start): string {
  const { line, column } = locate(text, start);
  let shown = column > 61 ? "…" : "";
  let indent = column > 61 ? " " : "";
  let carets = "";
  let at = start - Math.min(column - 1, 60);
  while (isWithinChar(text, at)) at--;
  for (; at < text.length; at = pastChar(text, at)) {
    const point = text.codePointAt(at) ?? 0;
    if (at >= start && (point === 10 || point === 13)) break;
    if (at >= start + 60) {
      shown += "…";
      break;
    }
    const isControl = (point < 32 && point !== 9) || (point > 126 && point < 160);
    shown += isControl ? "\uFFFD" : text.slice(at, pastChar(text, at));
    if (at < start) indent += point === 9 ? "\t" : " ";
    else if (at < end) carets += "^";
  }
  return `${line} | ${shown}\n${" ".repeat(`${line}`.length)} | ${indent}${carets || "^"}`;
}
