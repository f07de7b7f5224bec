import type { Program } from "./program.ts";
import { END_KIND, NET_CALL, NET_DECIDE, NET_RETURN, NET_SET, NET_TOKEN } from "./tables.ts";

/** Alternatives of a decision that all allow the tokens seen so far. */
export interface Conflict {
  /** Their marks, best first. */
  readonly marks: readonly number[];
  /** The row that tells them apart by one more token, or 0. */
  row: number;
  /** How many more wrong guesses it takes to earn that row. */
  patience: number;
  /** The conflict one token earlier, and the kind that led from there to here. */
  readonly parent: Conflict | null;
  readonly kind: number;
  readonly depth: number;
  /** With a row: for each alternative, where it can be after those tokens. */
  places: readonly (readonly Place[])[];
}

/** A state above the states that it returns to, as far as those are known. Equal places are one object. */
interface Place {
  readonly state: number;
  readonly below: Place | null;
  above: Map<number, Place> | null;
}

export const NO_ALTERNATIVE = -1;
const MAX_LOOKAHEAD = 12;
const MAX_PREDICTION_CELLS = 1 << 22;
const MAX_PLACES_A_STEP = 2000;

/**
 * Rules out alternatives by the tokens ahead. It starts with one token, and looks further only where the search keeps
 * guessing wrong. It never rules out an alternative that could succeed, so it changes the time and never the result.
 */
export class Predictor {
  /** By row and token kind: a mark, NO_ALTERNATIVE, the complement of a conflict's index, or 0 if not yet known. */
  cells: Int32Array;
  /** No cell can name the first. */
  readonly conflicts: (Conflict | null)[] = [null];
  private readonly program: Program;
  private readonly width: number;
  private size: number;
  private readonly roots = new Map<number, Place>();
  private readonly unpruned = new Map<number, number>();

  constructor(program: Program, kindCount: number) {
    this.program = program;
    this.width = this.size = kindCount;
    this.cells = new Int32Array(kindCount * 16);
  }

  /** The cell for the decision at `state`, by the kinds from `index` on. */
  predict(state: number, kinds: Int32Array, index: number, looksFar: boolean): number {
    const { code } = this.program;
    const kind = kinds[index] ?? 0;
    let cell = this.cells[(code[state + 1] ?? 0) + kind] || this.fillFirst(state, kind);
    for (let ahead = index + 1; looksFar && cell < NO_ALTERNATIVE; ahead++) {
      const conflict = this.conflicts[~cell];
      if (!conflict?.row) break;
      const next = kinds[ahead] ?? 0;
      cell = this.cells[conflict.row + next] || this.fillFurther(conflict, next);
    }
    return cell;
  }

  /** A cell that rules out nothing. */
  everything(state: number): number {
    const cell = this.unpruned.get(state) ?? this.cellOf(this.marksOf(state), null, END_KIND);
    this.unpruned.set(state, cell);
    return cell;
  }

  /** Notes that the conflict's first alternative has failed. */
  regret(conflict: Conflict): void {
    if (--conflict.patience !== 0 || this.size > MAX_PREDICTION_CELLS) return;
    const { parent, marks, kind } = conflict;
    const places: Place[][] = [];
    for (const mark of marks) {
      const after = this.advance(parent?.places[parent.marks.indexOf(mark)] ?? [this.placeOf(mark, null)], kind);
      if (!after) return;
      places.push(after);
    }
    conflict.places = places;
    conflict.row = this.addRow();
  }

  private marksOf(state: number): readonly number[] {
    const { states, decisions } = this.program.network;
    return decisions[states[state + 1] ?? 0] ?? [];
  }

  private fillFirst(state: number, kind: number): number {
    const { program } = this;
    const row = program.code[state + 1] || this.addRow();
    program.code[state + 1] = row;
    const bit = 1n << BigInt(kind);
    const marks = this.marksOf(state).filter((mark) => program.allows(mark, bit));
    this.cells[row + kind] = this.cellOf(marks, null, kind);
    return this.cells[row + kind] ?? 0;
  }

  private fillFurther(conflict: Conflict, kind: number): number {
    const bit = 1n << BigInt(kind);
    const marks = conflict.marks.filter((_, at) => conflict.places[at]?.some((place) => this.allows(place, bit)));
    this.cells[conflict.row + kind] = this.cellOf(marks, conflict, kind);
    return this.cells[conflict.row + kind] ?? 0;
  }

  private cellOf(marks: readonly number[], parent: Conflict | null, kind: number): number {
    if (marks.length < 2) return marks[0] ?? NO_ALTERNATIVE;
    const depth = (parent?.depth ?? 0) + 1;
    // No token follows the first two kinds.
    const patience = kind < 2 || depth === MAX_LOOKAHEAD ? 0 : 2 + depth;
    return ~(this.conflicts.push({ marks, row: 0, patience, parent, kind, depth, places: [] }) - 1);
  }

  private addRow(): number {
    if (this.size + this.width > this.cells.length) {
      const cells = new Int32Array(this.cells.length * 2);
      cells.set(this.cells);
      this.cells = cells;
    }
    this.size += this.width;
    return this.size - this.width;
  }

  private allows(place: Place, bit: bigint): boolean {
    let { state, below } = place;
    for (; below; { state, below } = below) {
      if (this.program.starts(state, bit)) return true;
      if (!this.program.canExit(state)) return false;
    }
    return this.program.allows(state, bit);
  }

  private placeOf(state: number, below: Place | null): Place {
    if (below) below.above ??= new Map();
    const siblings = below?.above ?? this.roots;
    const place = siblings.get(state) ?? { state, below, above: null };
    siblings.set(state, place);
    return place;
  }

  /** Where the places can be after a token of the kind. Null if there are too many, or the parse may end before it. */
  private advance(from: readonly Place[], kind: number): Place[] | null {
    const { program } = this;
    const { states, routines } = program.network;
    const bit = 1n << BigInt(kind);
    const after = new Set<Place>();
    const reached = new Set(from.filter((place) => this.allows(place, bit)));
    const reach = (state = 0, below: Place | null = null): void => {
      if (this.allows({ state, below, above: null }, bit)) reached.add(this.placeOf(state, below));
    };
    for (const { state, below } of reached) {
      if (reached.size > MAX_PLACES_A_STEP) return null;
      const operation = states[state];
      const argument = states[state + 1] ?? 0;
      const next = states[state + 2] ?? 0;
      if (operation === NET_TOKEN || operation === NET_SET) after.add(this.placeOf(next, below));
      else if (operation === NET_DECIDE) for (const mark of this.marksOf(state)) reach(mark, below);
      else if (operation === NET_CALL) {
        reach(routines[argument], this.placeOf(next, below));
        if (program.canExit(routines[argument] ?? 0)) reach(states[state + 3], below);
      } else if (operation !== NET_RETURN) reach(next, below);
      else if (below) reach(below.state, below.below);
      else if (argument === program.entry && program.isPartial) return null;
      else {
        for (const call of program.callers[argument] ?? []) {
          reach(states[call + 2]);
          reach(states[call + 3]);
        }
      }
    }
    return [...after];
  }
}
