import { paddedTo } from "./buffers.ts";

export const NO_KINDS = 0;

/** Sets of token kinds, as rows of bits in one array. A set is the index of its row. */
export class KindSets {
  /** Stands for all the kinds that no set names. */
  private readonly otherKind: number;
  private readonly width: number;
  private words: Int32Array;
  private size: number;

  constructor(lastKind: number) {
    const width = ((lastKind + 1) >> 5) + 1;
    this.otherKind = lastKind + 1;
    this.width = width;
    this.size = width;
    this.words = new Int32Array(width * 64);
  }

  /** A new set of these kinds. */
  of(kinds: readonly number[]): number {
    const set = this.size;
    if (set === this.words.length) this.words = paddedTo(set * 2, this.words);
    this.size += this.width;
    for (const kind of kinds) this.add(set, kind);
    return set;
  }

  add(set: number, kind: number): void {
    this.words[set + (kind >> 5)] = (this.words[set + (kind >> 5)] ?? 0) | (1 << (kind & 31));
  }

  copyOf(set: number): number {
    const copy = this.of([]);
    this.addAll(copy, set);
    return copy;
  }

  has(set: number, kind: number): boolean {
    const bit = Math.min(kind, this.otherKind);
    return ((this.words[set + (bit >> 5)] ?? 0) & (1 << (bit & 31))) !== 0;
  }

  addEveryKind(set: number): void {
    this.words.fill(-1, set, set + this.width);
  }

  /** Returns whether the set has grown. */
  addAll(set: number, other: number): boolean {
    const { words, width } = this;
    let added = 0;
    for (let at = 0; at < width; at++) {
      const before = words[set + at] ?? 0;
      const more = words[other + at] ?? 0;
      added |= more & ~before;
      words[set + at] = before | more;
    }
    return added !== 0;
  }
}
