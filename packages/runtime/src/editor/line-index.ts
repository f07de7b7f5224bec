import { contentStart } from "../lines.ts";

/** The lines and columns of one text, found when first asked for. */
export class LineIndex {
  private readonly text: string;
  private starts: number[] | null = null;

  constructor(text: string) {
    this.text = text;
  }

  lineOf(offset: number): number {
    const starts = this.findStarts();
    let low = 0;
    for (let high = starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return low + 1;
  }

  columnOf(offset: number): number {
    return Math.max(offset - (this.findStarts()[this.lineOf(offset) - 1] ?? 0), 0) + 1;
  }

  private findStarts(): number[] {
    if (this.starts) return this.starts;
    this.starts = [contentStart(this.text)];
    for (const breaks = /\r\n?|\n/g; breaks.test(this.text); ) this.starts.push(breaks.lastIndex);
    return this.starts;
  }
}
