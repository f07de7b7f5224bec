/**
 * The steps that a search may take in one grammar. Past them it finds nothing more, which is no fault in a warning.
 * Each allowance is a few tenths of a second, and far above what real grammars need.
 */
export class Effort {
  #left: number;

  constructor(steps: number) {
    this.#left = steps;
  }

  get isSpent(): boolean {
    return this.#left < 0;
  }

  /** Whether that many were left. */
  spend(steps: number): boolean {
    this.#left -= steps;
    return !this.isSpent;
  }
}
