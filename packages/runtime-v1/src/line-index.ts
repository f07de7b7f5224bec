import { contentStart } from "./lines.ts";

/** The lines and columns of one text, found when first asked for. */
export class LineIndex {
  private readonly text: { toString(): string };
  private starts: number[] | null = null;

  constructor(text: { toString(): string }) {
    this.text = text;
  }

  lineOf(offset: number): number {
    const starts = this.findStarts();
    return lastAtOrBefore(starts, starts.length, offset) + 1;
  }

  columnOf(offset: number): number {
    return Math.max(offset - (this.findStarts()[this.lineOf(offset) - 1] ?? 0), 0) + 1;
  }

  private findStarts(): number[] {
    if (this.starts) return this.starts;
    const text = this.text.toString();
    this.starts = [contentStart(text)];
    for (const breaks = /\r\n?|\n/g; breaks.test(text); ) this.starts.push(breaks.lastIndex);
    return this.starts;
  }
}

/** The index of the last of the first `count` sorted numbers that is at most `value`, or else 0. */
export function lastAtOrBefore(numbers: ArrayLike<number>, count: number, value: number): number {
  let low = 0;
  for (let high = count - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if ((numbers[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
