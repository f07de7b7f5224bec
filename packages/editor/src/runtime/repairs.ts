import { type Cell, GROUP_SITE, makeCell } from "./cells.ts";

// A unit is a UTF-16 unit for a grammar over characters, and a lexeme for one over tokens. A position is twice the
// number of a unit, plus one just after a token that has been inserted there.

export const NOTHING = -1;
export const NOWHERE = 0x3fffffff;
/** In place of a terminal: the start rule begins again. */
export const RESTART = -2;

const FIRST_WHOLE_RULE = 1 << 28;

/** In place of a terminal: a call of the routine counts as matched, with nothing in it. */
export function wholeRule(routine: number): number {
  return FIRST_WHOLE_RULE + routine;
}

export function isTerminal(insert: number): boolean {
  return insert < FIRST_WHOLE_RULE;
}

/** A change to how the text is read at one place. The text itself stays as it is. */
export interface Repair {
  /** The unit at which it applies. */
  at: number;
  /** Rules that started at this position or later end on getting here. NOWHERE if none do. */
  unwindFrom: number;
  /** Routines that do not end if they started just at `unwindFrom`, since they called the one that does. */
  readonly callers: readonly number[];
  /** By their start, the only calls that may end with tokens missing. Any other then fails. Null if all may. */
  shortfalls: ReadonlyMap<number, readonly Shortfall[]> | null;
  /** The terminal that is inserted here, what `wholeRule` gives, or NOTHING. */
  readonly insert: number;
  /** The unit at which reading goes on. */
  to: number;
  /** Holds the cells of the skipped text, once the repair has been chosen. */
  readonly skipped: Cell;
  readonly fingerprint: number;
  /** For a block that starts here: how many units further the token is whose column is its margin. Otherwise 0. */
  readonly marginAhead: number;
}

export interface Shortfall {
  readonly routine: number;
  /** The most tokens that it may lack. */
  readonly missing: number;
}

/** One that may lie any way before the error. */
export type RemoteRepair = Pick<Repair, "at" | "insert" | "marginAhead">;

/** Which of the rules under way a repair ends early. */
export type Unwinding = Pick<Repair, "unwindFrom" | "callers" | "shortfalls">;

export const UNWIND_ALL: Unwinding = { unwindFrom: 0, callers: [], shortfalls: null };

let repairsMade = 0;

export function makeRepair(
  at: number,
  unwinding: Unwinding | null,
  insert: number,
  to: number,
  marginAhead = 0,
): Repair {
  let hash = Math.imul(++repairsMade, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  const { unwindFrom = NOWHERE, callers = [], shortfalls = null } = unwinding ?? {};
  return {
    at,
    unwindFrom,
    callers,
    shortfalls,
    insert,
    marginAhead,
    to,
    skipped: makeCell(null, GROUP_SITE, 0, 0, null),
    fingerprint: hash ^ (hash >>> 16),
  };
}

export function positionAfter({ at, to }: Repair): number {
  return to > at ? to * 2 : at * 2 + 1;
}

/** The repairs in force, in the order of the text. */
export class Repairs {
  /** No repair applies strictly between these positions, which surround the last one that `find` was given. */
  private clearFrom = -1;
  private clearTo = NOWHERE;
  private readonly list: Repair[] = [];
  private readonly sums = [0];

  get count(): number {
    return this.list.length;
  }

  add(repair: Repair): void {
    this.sums.push((this.sums[this.list.length] ?? 0) ^ repair.fingerprint);
    this.list.push(repair);
    this.clearTo = -1;
  }

  truncate(count: number): void {
    this.list.length = count;
    this.sums.length = count + 1;
    this.clearTo = -1;
  }

  /** The repair that applies at the position. */
  find(position: number): Repair | null {
    if (position > this.clearFrom && position < this.clearTo) return null;
    const index = this.countBefore(position);
    const next = this.list[index];
    this.clearFrom = index > 0 ? (this.list[index - 1]?.at ?? 0) * 2 : -1;
    this.clearTo = next ? next.at * 2 : NOWHERE;
    return next && this.clearTo === position ? next : null;
  }

  /** A number that stands for the repairs from one position up to another, both included. Zero if there are none. */
  fingerprint(from: number, to: number): number {
    if (this.list.length === 0) return 0;
    return (this.sums[this.countBefore(from)] ?? 0) ^ (this.sums[this.countBefore(to + 1)] ?? 0);
  }

  private countBefore(position: number): number {
    let low = 0;
    for (let high = this.list.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((this.list[middle]?.at ?? 0) * 2 < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
