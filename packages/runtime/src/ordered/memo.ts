import { FAIL, type Failed } from "./failures.ts";

/** A result of one rule at one offset. */
export interface RuleResult<Value> {
  at: number;
  value: Value | Failed;
  end: number;
  /** The offset from which its failures were recorded. It cannot serve a caller that wants more of them. */
  recordedFrom: number;
  scope: number;
  contentFrom: number;
  contentTo: number;
}

export function noResult<Value>(): RuleResult<Value> {
  return { at: -1, value: FAIL, end: -1, recordedFrom: 0, scope: 0, contentFrom: -1, contentTo: -1 };
}

// The cells of an entry. `MEMO_PREVIOUS` is the entry made before it at its offset, and `MEMO_INDEX` is the caller's.
const MEMO_KEY = 0;
const MEMO_PREVIOUS = 1;
const MEMO_RECORDED_FROM = 2;
const MEMO_END = 3;
const MEMO_INDEX = 4;
const MEMO_ENTRY_SIZE = 5;
// Only an entry with a scope other than 0 has this cell, and its key is then inverted.
const MEMO_SCOPE = 5;

/**
 * A packrat table for all rules, in two typed arrays: for each offset a chain of the entries made there.
 * Memory follows the number of entries, not the number of rules times the length of the input.
 */
export class Memo {
  readonly #inputLength: number;
  // Both are empty until the first entry, which most parses never make.
  #latest = new Int32Array(0);
  #cells = new Int32Array(0);
  #used = MEMO_ENTRY_SIZE;

  constructor(inputLength: number) {
    this.#inputLength = inputLength;
  }

  /** The entry, or 0. `scope` stands for all else that a result depends on, such as the margin. */
  findEntry(key: number, scope: number, offset: number, listenFrom: number): number {
    if (this.#used === MEMO_ENTRY_SIZE) return 0;
    const cells = this.#cells;
    const wanted = scope === 0 ? key : ~key;
    for (let entry = this.#latest[offset] ?? 0; entry !== 0; entry = cells[entry + MEMO_PREVIOUS] ?? 0) {
      if (cells[entry + MEMO_KEY] === wanted && (scope === 0 || cells[entry + MEMO_SCOPE] === scope))
        return (cells[entry + MEMO_RECORDED_FROM] ?? 0) <= Math.max(listenFrom, offset) ? entry : 0;
    }
    return 0;
  }

  /** -1 for a failure. */
  entryEnd(entry: number): number {
    return this.#cells[entry + MEMO_END] ?? -1;
  }

  entryIndex(entry: number): number {
    return this.#cells[entry + MEMO_INDEX] ?? -1;
  }

  addEntry(key: number, scope: number, offset: number, listenFrom: number, end: number, index: number): void {
    const entry = this.#used;
    if (entry + MEMO_SCOPE >= this.#cells.length) {
      if (entry === MEMO_ENTRY_SIZE) this.#latest = new Int32Array(this.#inputLength + 1);
      const grown = new Int32Array(entry * 2 + 64 * MEMO_ENTRY_SIZE);
      grown.set(this.#cells);
      this.#cells = grown;
    }
    const cells = this.#cells;
    cells[entry + MEMO_KEY] = scope === 0 ? key : ~key;
    cells[entry + MEMO_SCOPE] = scope;
    cells[entry + MEMO_PREVIOUS] = this.#latest[offset] ?? 0;
    cells[entry + MEMO_RECORDED_FROM] = listenFrom;
    cells[entry + MEMO_END] = end;
    cells[entry + MEMO_INDEX] = index;
    this.#latest[offset] = entry;
    this.#used = entry + MEMO_ENTRY_SIZE + (scope === 0 ? 0 : 1);
  }

  /** Notes where a loop ends, for each offset at which one of its rounds started. */
  addRounds(key: number, scope: number, starts: readonly number[], listenFrom: number, end: number): void {
    for (const start of starts) this.addEntry(key, scope, start, listenFrom, end, -1);
  }
}
