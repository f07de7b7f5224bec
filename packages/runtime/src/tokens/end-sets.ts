import { ENTRY_A, ENTRY_B, TripleMap } from "./triple-map.ts";

export const NO_ENDS = 0;

/** Sets of token indexes, as rising lists that share their tails. Equal sets are one number. */
export class EndSets {
  /** Counts the cells that `unite` has merged. */
  work = 0;
  /** By first member and rest, the last member. A set is the slot of its entry. */
  private readonly cells = new TripleMap();
  private readonly unions = new TripleMap();

  /** The index must be below all of the rest. */
  add(index: number, rest: number): number {
    const set = this.cells.slotOf(index, rest, 0);
    this.cells.entries[set] = rest === NO_ENDS ? index : this.lastOf(rest);
    return set;
  }

  firstOf(set: number): number {
    return this.cells.entries[set + ENTRY_A] ?? 0;
  }

  restOf(set: number): number {
    return this.cells.entries[set + ENTRY_B] ?? 0;
  }

  /** Or -1. */
  lastOf(set: number): number {
    return set === NO_ENDS ? -1 : (this.cells.entries[set] ?? 0);
  }

  /** Merges until the tails are the same, or have been united before. */
  unite(first: number, second: number): number {
    if (first === second || first === NO_ENDS || second === NO_ENDS) return first || second;
    const { unions } = this;
    /** The slot of each union on the way, and its first member. */
    const pending: number[] = [];
    let union = NO_ENDS;
    for (let a = first, b = second; ; ) {
      union = a || b;
      if (a === b || a === NO_ENDS || b === NO_ENDS) break;
      const slot = unions.slotOf(Math.min(a, b), Math.max(a, b), 0);
      union = unions.entries[slot] ?? 0;
      if (union !== NO_ENDS) break;
      const least = Math.min(this.firstOf(a), this.firstOf(b));
      pending.push(slot, least);
      if (this.firstOf(a) === least) a = this.restOf(a);
      if (this.firstOf(b) === least) b = this.restOf(b);
    }
    this.work += pending.length / 2;
    while (pending.length > 0) {
      union = this.add(pending.pop() ?? 0, union);
      unions.entries[pending.pop() ?? 0] = union;
    }
    return union;
  }

  release(): void {
    this.cells.release();
    this.unions.release();
  }
}
