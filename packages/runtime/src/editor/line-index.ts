import { contentStart } from "../lines.ts";
import { lastAtOrBefore, type Rope } from "./rope.ts";

/** The lines and columns of one text, found when first asked for. */
export class LineIndex {
  private readonly text: Rope;
  private starts: number[] | null = null;

  constructor(text: Rope) {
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
