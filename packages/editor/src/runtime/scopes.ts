import { NOTHING } from "./repairs.ts";

/** What is handed down to a part of a rule, and to the rules that it calls. */
export interface Scope {
  readonly outer: Scope | null;
  /** The number of the margin, which stands for its column, or 0 for none. */
  readonly margin: number;
  /** The unit of the token that set the margin. */
  readonly marginAt: number;
  /** The number of the rule that is skipped, among the tables' `whitespaces`. */
  readonly whitespace: number;
  /** A lookahead is open, so final errors only fail. */
  readonly isLooking: boolean;
  /** Of a count, the rounds that have begun. */
  readonly rounds: number;
  /** An even number that stands for the margin, the whitespace and `isLooking`. */
  readonly key: number;
}

export const OUTERMOST: Scope = {
  outer: null,
  margin: 0,
  marginAt: NOTHING,
  whitespace: 0,
  isLooking: false,
  rounds: 0,
  key: 0,
};

const MOST_WHITESPACES = 4096;

export function scopeWithin(outer: Scope, change: Partial<Scope>): Scope {
  const { margin = outer.margin, marginAt = outer.marginAt, whitespace = outer.whitespace } = change;
  const { isLooking = outer.isLooking, rounds = 0 } = change;
  const key = (margin * MOST_WHITESPACES + whitespace) * 4 + (isLooking ? 2 : 0);
  return { outer, margin, marginAt, whitespace, isLooking, rounds, key };
}

/** All of the scope that a call at the position depends on. It holds no offset, so results outlive edits before them. */
export function keyOfScope({ key, marginAt }: Scope, pos: number): number {
  return pos >> 1 === marginAt ? key + 1 : key;
}
