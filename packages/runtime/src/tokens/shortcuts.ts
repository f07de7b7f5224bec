import { copyNumbers, IntList, paddedTo } from "./buffers.ts";
import { NO_ALTERNATIVE, type Predictor } from "./predictor.ts";
import type { Program } from "./program.ts";
import {
  END_KIND,
  NET_CALL,
  NET_DECIDE,
  NET_END,
  NET_MARK,
  NET_RETURN,
  NET_SET,
  NET_SHARED_CALL,
  NET_TOKEN,
} from "./tables.ts";
import { hashTriple } from "./triple-map.ts";

// A shortcut starts with its key, and the next one in its bucket. It is kept in one piece, which spares cache misses.
const SHORTCUT_START = 0;
const SHORTCUT_KIND = 1;
const SHORTCUT_SECOND = 2;
const SHORTCUT_NEXT = 3;
/** Where it ends, or 0 if every path from its start fails. */
export const SHORTCUT_STATE = 4;
/**
 * `ADVANCES` if it does. Otherwise, at a decision, the predictor's cell for the alternatives that are left, and at a call,
 * the shortcut into the routine. Or 0.
 */
export const SHORTCUT_CELL = 5;
/** Where its marks end. */
export const SHORTCUT_END = 6;
export const SHORTCUT_MARKS = 7;

/** The shortcut matches the first of its two tokens. */
export const ADVANCES = 1;
const FIRST_SHORTCUT = 2;
/** In place of the second token, once the first has been matched. */
const UNSEEN_KIND = -1;

// A shortcut may end anywhere, so past these limits it just ends early.
const MOST_SHORTCUT_DEPTH = 100;
const MOST_SHORTCUT_STEPS = 5000;
/** The table starts afresh at this size. */
const MOST_SHORTCUT_NUMBERS = 1 << 21;

/**
 * For a state and the next two tokens, all that the search would do before it has a real choice, needs a frame or has to
 * see a third token. A call that ends on the way, such as that of an operand through every level of operators, leaves
 * only its marks.
 */
export class Shortcuts {
  /** A shortcut is an index into this. It is good until the next is asked for. */
  numbers = new Int32Array(1024);
  private size = FIRST_SHORTCUT;
  private buckets = new Int32Array(256);
  private readonly program: Program;
  private readonly predictor: Predictor;
  // The marks of the walk that is under way, the steps left to it, and the cell of where it has got to.
  private readonly marks = new IntList();
  private steps = 0;
  private cell = 0;

  constructor(program: Program, predictor: Predictor) {
    this.program = program;
    this.predictor = predictor;
  }

  from(state: number, kind: number, second: number): number {
    return this.find(state, kind, second) || this.start(state, kind, second);
  }

  private find(state: number, kind: number, second: number): number {
    const { numbers, buckets } = this;
    let at = buckets[hashTriple(state, kind, second) & (buckets.length - 1)] ?? 0;
    while (
      at !== 0 &&
      (numbers[at + SHORTCUT_START] !== state ||
        numbers[at + SHORTCUT_KIND] !== kind ||
        numbers[at + SHORTCUT_SECOND] !== second)
    )
      at = numbers[at + SHORTCUT_NEXT] ?? 0;
    return at;
  }

  private start(state: number, kind: number, second: number): number {
    if (this.size > MOST_SHORTCUT_NUMBERS) {
      this.size = FIRST_SHORTCUT;
      this.buckets.fill(0);
    }
    this.steps = MOST_SHORTCUT_STEPS;
    this.marks.size = 0;
    return this.add(state, kind, second, 0);
  }

  private add(start: number, kind: number, second: number, depth: number): number {
    const from = this.marks.size;
    const state = this.walk(start, kind, second, depth);
    const count = state === 0 ? 0 : this.marks.size - from;
    this.marks.size = from;
    const shortcut = this.size;
    if (shortcut + SHORTCUT_MARKS + count > this.numbers.length) this.grow(shortcut + SHORTCUT_MARKS + count);
    this.size += SHORTCUT_MARKS + count;
    const { numbers, marks } = this;
    numbers[shortcut + SHORTCUT_START] = start;
    numbers[shortcut + SHORTCUT_KIND] = kind;
    numbers[shortcut + SHORTCUT_SECOND] = second;
    numbers[shortcut + SHORTCUT_STATE] = state;
    numbers[shortcut + SHORTCUT_CELL] = this.cell;
    numbers[shortcut + SHORTCUT_END] = this.size;
    copyNumbers(marks.items, from, from + count, numbers, shortcut + SHORTCUT_MARKS);
    this.index(shortcut);
    return shortcut;
  }

  private index(shortcut: number): void {
    const { numbers, buckets } = this;
    const hash = hashTriple(
      numbers[shortcut + SHORTCUT_START] ?? 0,
      numbers[shortcut + SHORTCUT_KIND] ?? 0,
      numbers[shortcut + SHORTCUT_SECOND] ?? 0,
    );
    numbers[shortcut + SHORTCUT_NEXT] = buckets[hash & (buckets.length - 1)] ?? 0;
    buckets[hash & (buckets.length - 1)] = shortcut;
  }

  private grow(needed: number): void {
    let { length } = this.numbers;
    while (length < needed) length *= 2;
    this.numbers = paddedTo(length, this.numbers);
    this.buckets = new Int32Array(length >> 2);
    for (let at = FIRST_SHORTCUT; at < this.size; at = this.numbers[at + SHORTCUT_END] ?? 0) this.index(at);
  }

  /** Adds the marks on the way, and returns the state at its end. */
  private walk(start: number, first: number, second: number, depth: number): number {
    const { program, marks } = this;
    const { operations, args, nexts, emptyNexts, members } = program;
    let state = start;
    let kind = first;
    let ahead = second;
    let cell = 0;
    while (state !== 0 && depth < MOST_SHORTCUT_DEPTH) {
      this.steps--;
      if (this.steps <= 0) break;
      if (operations[state] === 0) program.link(state);
      const operation = operations[state];
      const argument = args[state] ?? 0;
      const next = nexts[state] ?? 0;
      if (operation === NET_MARK) {
        marks.add(state);
        state = next;
        continue;
      }
      if (operation === NET_DECIDE) {
        const predicted = this.predictor.cellAt(state, kind);
        if (predicted >= NO_ALTERNATIVE) {
          state = Math.max(predicted, 0);
          continue;
        }
        state = this.narrow(state, predicted, kind, ahead, depth + 1);
        cell = this.cell;
        break;
      }
      if (operation === NET_END) {
        state = kind === END_KIND ? next : 0;
        continue;
      }
      if (operation === NET_CALL || operation === NET_SHARED_CALL) {
        const inner = this.find(argument, kind, ahead) || this.add(argument, kind, ahead, depth + 1);
        const { numbers } = this;
        const end = numbers[inner + SHORTCUT_STATE] ?? 0;
        if (end === 0) state = 0;
        if (operations[end] !== NET_RETURN) {
          cell = inner;
          break;
        }
        const last = numbers[inner + SHORTCUT_END] ?? 0;
        for (let at = inner + SHORTCUT_MARKS; at < last; at++) marks.add(numbers[at] ?? 0);
        this.steps -= last - inner - SHORTCUT_MARKS;
        if (numbers[inner + SHORTCUT_CELL] !== ADVANCES) {
          state = emptyNexts[state] ?? 0;
          continue;
        }
      } else if (operation === NET_TOKEN || operation === NET_SET) {
        if (operation === NET_TOKEN ? argument !== kind : members[argument + kind] !== 1) state = 0;
        if (state === 0 || ahead === UNSEEN_KIND) break;
      } else break;
      kind = ahead;
      ahead = UNSEEN_KIND;
      state = next;
    }
    this.cell = ahead === second ? cell : ADVANCES;
    return state;
  }

  /**
   * Keeps the alternatives that get past both tokens, and not just to where a better one does. The walk goes on along the
   * only one, or else ends at the decision.
   */
  private narrow(decision: number, conflict: number, kind: number, second: number, depth: number): number {
    const { predictor, program } = this;
    const rivals = predictor.conflicts[~conflict] ?? [];
    const from = this.marks.size;
    const kept: number[] = [];
    const places: number[] = [];
    let bestState = 0;
    let bestCell = 0;
    for (const mark of rivals) {
      const markCount = this.marks.size;
      const end = this.walk(mark, kind, second, depth);
      const advances = this.cell === ADVANCES;
      const returns = program.operations[end] === NET_RETURN;
      const place = (returns ? 0 : 2 * end) + (advances ? 1 : 0);
      if (end !== 0 && !places.includes(place) && (!returns || program.admits(end, advances ? second : kind))) {
        places.push(place);
        kept.push(mark);
        if (kept.length === 1) {
          bestState = end;
          bestCell = this.cell;
          continue;
        }
      }
      this.marks.size = markCount;
    }
    this.cell = bestCell;
    if (kept.length < 2) return bestState;
    this.marks.size = from;
    // Once the token is matched, the search asks again with one more in view.
    this.cell = kept.length === rivals.length || second === UNSEEN_KIND ? conflict : predictor.cellOf(kept);
    return decision;
  }
}
