import { growBuffer, releaseBuffer, takeBuffer, takeZeros } from "./buffers.ts";

// An entry starts with its value. Then come the key, and the next entry in its bucket.
export const ENTRY_A = 1;
export const ENTRY_B = 2;
const ENTRY_C = 3;
const ENTRY_NEXT = 4;
const ENTRY_SIZE = 5;

/** A hash map from three integers to one. */
export class TripleMap {
  entries = takeBuffer();
  private buckets = takeZeros(256);
  private mask = 255;
  private size = ENTRY_SIZE;

  /** Where in `entries` the key's value is. A new key has the value 0. */
  slotOf(a: number, b: number, c: number): number {
    let { entries } = this;
    const bucket = hashTriple(a, b, c) & this.mask;
    const head = this.buckets[bucket] ?? 0;
    for (let slot = head; slot !== 0; slot = entries[slot + ENTRY_NEXT] ?? 0) {
      if (entries[slot + ENTRY_A] === a && entries[slot + ENTRY_B] === b && entries[slot + ENTRY_C] === c) return slot;
    }
    const slot = this.size;
    this.size += ENTRY_SIZE;
    if (this.size > entries.length) entries = this.entries = growBuffer(entries);
    entries[slot] = 0;
    entries[slot + ENTRY_A] = a;
    entries[slot + ENTRY_B] = b;
    entries[slot + ENTRY_C] = c;
    entries[slot + ENTRY_NEXT] = head;
    this.buckets[bucket] = slot;
    if (slot > this.mask * ENTRY_SIZE) this.spread();
    return slot;
  }

  clear(): void {
    this.size = ENTRY_SIZE;
    this.mask = 255;
    this.buckets.fill(0, 0, 256);
  }

  release(): void {
    releaseBuffer(this.entries);
    releaseBuffer(this.buckets);
  }

  private spread(): void {
    const { entries } = this;
    this.mask = this.mask * 4 + 3;
    releaseBuffer(this.buckets);
    this.buckets = takeZeros(this.mask + 1);
    for (let slot = ENTRY_SIZE; slot < this.size; slot += ENTRY_SIZE) {
      const bucket =
        hashTriple(entries[slot + ENTRY_A] ?? 0, entries[slot + ENTRY_B] ?? 0, entries[slot + ENTRY_C] ?? 0) &
        this.mask;
      entries[slot + ENTRY_NEXT] = this.buckets[bucket] ?? 0;
      this.buckets[bucket] = slot;
    }
  }
}

export function hashTriple(a: number, b: number, c: number): number {
  const mixed = Math.imul(a, 0x9e3779b1) ^ Math.imul(b, 0x85ebca6b) ^ Math.imul(c, 0xc2b2ae35);
  return mixed ^ (mixed >>> 15);
}
