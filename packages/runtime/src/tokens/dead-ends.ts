/** Scans are compared where they enter a block of so many units. */
export const SCAN_BLOCK = 64;
/** With more tokens than this that never end, the lexer may still come to its limit. */
const MOST_DEAD_ENDS_A_BLOCK = 8;

/**
 * The states in which scans of one text have gone on without matching again. A scan that comes to the same place in
 * the same state can stop, so a token that is begun many times and never ends is not read to the end each time.
 */
export class DeadEnds {
  /** The farthest that a scan has read in vain for a block or more. Only scans before it are compared. */
  limit = 0;
  /** By block, pairs of a row and the reach of the scan that entered in it. */
  private readonly blocks: number[][] = [];
  /** Pairs of an offset and a row, of the scan under way. */
  private readonly passed: number[] = [];

  /** Returns `limit`. The scan before may have been cut off by an error. */
  beginScan(): number {
    if (this.passed.length > 0) this.passed.length = 0;
    return this.limit;
  }

  /** How far the scan would read in vain after entering a block at this offset. 0 if that is not known. */
  enterBlock(offset: number, row: number): number {
    const block = Math.floor(offset / SCAN_BLOCK);
    while (this.blocks.length <= block) this.blocks.push([]);
    const known = this.blocks[block] ?? [];
    for (let at = 0; at < known.length; at += 2) if (known[at] === row) return known[at + 1] ?? 0;
    this.passed.push(offset, row);
    return 0;
  }

  /** Ends a scan, which matched nothing and asked no predicate after the offset `from`. */
  finishScan(from: number, reach: number): void {
    const { passed } = this;
    if (reach - from >= SCAN_BLOCK) this.limit = Math.max(this.limit, reach);
    while (passed.length > 0) {
      const row = passed.pop() ?? 0;
      const offset = passed.pop() ?? 0;
      const known = this.blocks[Math.floor(offset / SCAN_BLOCK)] ?? [];
      if (offset > from && known.length < 2 * MOST_DEAD_ENDS_A_BLOCK) known.push(row, reach);
    }
  }
}
