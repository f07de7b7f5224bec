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
    return lastAtOrBefore(starts, starts.length - 1, offset) + 1;
  }

  columnOf(offset: number): number {
    return Math.max(offset - (this.findStarts()[this.lineOf(offset) - 1] ?? 0), 0) + 1;
  }

  private findStarts(): number[] {
    this.starts ??= findLineStarts(this.text.toString());
    return this.starts;
  }
}

/** Ends with an offset past the text. */
export function findLineStarts(text: string): number[] {
  const starts = [contentStart(text)];
  let feed = text.indexOf("\n");
  let carriageReturn = text.indexOf("\r");
  while (feed >= 0 || carriageReturn >= 0) {
    if (carriageReturn < 0 || (feed >= 0 && feed < carriageReturn)) {
      starts.push(feed + 1);
      feed = text.indexOf("\n", feed + 1);
    } else {
      if (feed !== carriageReturn + 1) starts.push(carriageReturn + 1);
      carriageReturn = text.indexOf("\r", carriageReturn + 1);
    }
  }
  starts.push(text.length + 1);
  return starts;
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
