/** The text of the `##` lines that end `gap`, the stretch between a definition and the one before it. */
export function docAbove(gap: string): string | null {
  const lines = gap.split(/\r\n?|\n/).slice(0, -1);
  const first = lines.findLastIndex((line) => !/^\s*##(?!#)/.test(line)) + 1;
  const doc = lines.slice(first).map((line) => line.replace(/^\s*## ?/, "").trimEnd());
  return doc.join("\n").trim() || null;
}
