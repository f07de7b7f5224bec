/** A range of the input, in UTF-16 units. */
export interface Position {
  start: number;
  end: number;
}

/** The line and column of an offset, both from 1. LF, CRLF and CR each end one line. */
export function locate(text: string, offset: number): { line: number; column: number } {
  const breaks = /\r\n?|\n/g;
  let line = 1;
  let lineStart = contentStart(text);
  while (breaks.test(text) && breaks.lastIndex <= offset) {
    line++;
    lineStart = breaks.lastIndex;
  }
  return { line, column: Math.max(offset - lineStart, 0) + 1 };
}

/** The first offset after a byte-order mark. */
export function contentStart(text: string): number {
  return text.startsWith("\uFEFF") ? 1 : 0;
}

/** The line that holds `start`, cut to fit a terminal, with carets under the range. */
export function excerpt(text: string, start: number, end: number = start): string {
  const { line, column } = locate(text, start);
  const from = start - Math.min(column - 1, 60);
  const before = (column > 61 ? "…" : "") + text.slice(from, start);
  const rest = text.slice(start, start + 61).replace(/[\r\n][\s\S]*/, "");
  const shown = (before + (rest.length > 60 ? `${rest.slice(0, 60)}…` : rest)).replace(/[^\t\P{Cc}]/gu, "\uFFFD");
  const carets = "^".repeat(Math.max([...rest.slice(0, end - start)].length, 1));
  return `${line} | ${shown}\n${" ".repeat(`${line}`.length)} | ${before.replace(/[^\t]/gu, " ")}${carets}`;
}
