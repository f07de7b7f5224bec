// A gap is the stretch between a definition and the one before it.

const LINE_BREAK = /\r\n?|\n/;

/** The text of the lines just above a definition that start with `marker`, such as `##`, but not with a longer one. */
export function lineDocOf(gap: string, marker: string): string | null {
  const lines = gap.split(LINE_BREAK).slice(0, -1);
  const start = new RegExp(`^\\s*${marker}(?!${marker.at(-1)}) ?`);
  return joinLines(lines.slice(lines.findLastIndex((line) => !start.test(line)) + 1), start);
}

/** The text of a documentation block, given what is between its marks. */
export function blockDocOf(inside: string): string | null {
  return joinLines(inside.split(LINE_BREAK), /^\s*\*? ?/);
}

function joinLines(lines: readonly string[], marker: RegExp): string | null {
  const text = lines.map((line) => line.replace(marker, "").trimEnd()).join("\n");
  return text.trim() || null;
}
