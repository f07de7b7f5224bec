import { lastAtOrBefore, lastOf } from "@tbnf/runtime";

const PIECE_LENGTH = 8192;

/** A text in pieces. Editing one long string would copy all of it, which costs more than reading the edit does. */
export class Rope {
  static readonly EMPTY: Rope = new Rope([], [0], "");
  readonly length: number;
  private readonly pieces: readonly string[];
  /** Of each piece, and then the length. */
  private readonly starts: readonly number[];
  private whole: string | null;

  private constructor(pieces: readonly string[], starts: readonly number[], whole: string | null) {
    this.pieces = pieces;
    this.starts = starts;
    this.length = lastOf(starts) ?? 0;
    this.whole = whole;
  }

  replace(start: number, end: number, text: string): Rope {
    const [first, last] = [this.indexAt(start), this.indexAt(end)];
    const middle = this.slice(this.starts[first] ?? 0, start) + text + this.slice(end, this.starts[last + 1] ?? end);
    const pieces = this.pieces.slice(0, first);
    for (let at = 0; at < middle.length; ) {
      const size = middle.length - at < 2 * PIECE_LENGTH ? 2 * PIECE_LENGTH : PIECE_LENGTH;
      pieces.push(middle.slice(at, at + size));
      at += size;
    }
    for (const piece of this.pieces.slice(last + 1)) pieces.push(piece);
    const starts = [0];
    for (const { length } of pieces) starts.push((lastOf(starts) ?? 0) + length);
    return new Rope(pieces, starts, end - start === this.length ? text : null);
  }

  slice(from: number, to: number): string {
    if (from === 0 && to >= this.length) return this.toString();
    let text = "";
    for (let index = this.indexAt(from); index < this.pieces.length && (this.starts[index] ?? 0) < to; index++) {
      const start = this.starts[index] ?? 0;
      text += this.pieces[index]?.slice(Math.max(from - start, 0), to - start) ?? "";
    }
    return text;
  }

  /** JavaScript engines put off the copying until a character is asked for. */
  toString(): string {
    this.whole ??= this.pieces.reduce((text, piece) => text + piece, "");
    return this.whole;
  }

  private indexAt(offset: number): number {
    return lastAtOrBefore(this.starts, this.pieces.length, offset);
  }
}
