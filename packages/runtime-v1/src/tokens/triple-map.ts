import { growBuffer, releaseBuffer, takeBuffer } from "./buffers.ts";

/** A hash map from three integers to one. An entry is five numbers: the value, the key, and the next in its bucket. */
export class TripleMap {
  entries = takeBuffer();
  private buckets = takeBuffer().fill(0, 0, 256);
  private mask = 255;
  private size = 5;

  /** Where in `entries` the key's value is. A new key has the value 0. */
  slotOf(a: number, b: number, c: number): number {
    let { entries } = this;
    const bucket = hashTriple(a, b, c) & this.mask;
    const head = this.buckets[bucket] ?? 0;
    for (let slot = head; slot !== 0; slot = entries[slot + 4] ?? 0) {
      if (entries[slot + 1] === a && entries[slot + 2] === b && entries[slot + 3] === c) return slot;
    }
    const slot = this.size;
    this.size += 5;
    if (this.size > entries.length) entries = this.entries = growBuffer(entries);
    entries[slot] = 0;
    entries[slot + 1] = a;
    entries[slot + 2] = b;
    entries[slot + 3] = c;
    entries[slot + 4] = head;
    this.buckets[bucket] = slot;
    if (slot > this.mask * 5) this.spread();
    return slot;
  }

  release(): void {
    releaseBuffer(this.entries);
    releaseBuffer(this.buckets);
  }

  private spread(): void {
    const { entries } = this;
    this.mask = this.mask * 4 + 3;
    releaseBuffer(this.buckets);
    this.buckets = takeBuffer(this.mask + 1).fill(0);
    for (let slot = 5; slot < this.size; slot += 5) {
      const bucket = hashTriple(entries[slot + 1] ?? 0, entries[slot + 2] ?? 0, entries[slot + 3] ?? 0) & this.mask;
      entries[slot + 4] = this.buckets[bucket] ?? 0;
      this.buckets[bucket] = slot;
    }
  }
}

function hashTriple(a: number, b: number, c: number): number {
  const mixed = Math.imul(a, 0x9e3779b1) ^ Math.imul(b, 0x85ebca6b) ^ Math.imul(c, 0xc2b2ae35);
  return mixed ^ (mixed >>> 15);
}
