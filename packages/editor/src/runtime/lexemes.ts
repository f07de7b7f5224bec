import {
  AmbiguousTokenError,
  contentStart,
  END_KIND,
  growBuffer,
  INVALID_KIND,
  LexerState,
  lastAtOrBefore,
  type RuleMatch,
  type Scanner,
  type TokenTables,
} from "@tbnf/runtime";
import type { Damage } from "./results.ts";
import type { Rope } from "./rope.ts";

/** Lexemes on their way into the list, as three numbers each. */
export class LexemeRun {
  count = 0;
  numbers: Int32Array = new Int32Array(3 * 32);

  add(kind: number, start: number, stack: number): void {
    const at = 3 * this.count++;
    if (at === this.numbers.length) this.numbers = growBuffer(this.numbers);
    this.numbers[at] = kind;
    this.numbers[at + 1] = start;
    this.numbers[at + 2] = stack;
  }
}

/** Hidden text that no lexer rule has made. */
export const BLANK_KIND = ~INVALID_KIND;
/** A lexeme that has looked further past its end than this is listed apart. */
const USUAL_LOOKAHEAD = 8;
const FIRST_WINDOW = 256;

/** Every token of a text, kept up to date. The kind of one that the parser does not see is complemented. */
export class Lexemes {
  /** The last lexeme is the end of the text. */
  count = 1;
  kinds = Int32Array.of(END_KIND);
  /** From `pivot` on, they are short by `lag`. So an edit only moves those between it and the edit before. */
  private starts = Int32Array.of(0);
  private pivot = 0;
  private lag = 0;
  /** The stack of modes before each. */
  private stacks = Int32Array.of(0);
  private farSighted: { start: number; reach: number }[] = [];
  private readonly state = new LexerState();
  private readonly hasStacks: boolean;
  private readonly scanner: Scanner;
  /** The part of the text that is being read. */
  private window = "";
  private windowStart = 0;
  // Where `read` leaves its findings.
  private end = 0;
  private reach = 0;

  constructor(tables: TokenTables, scanner: Scanner) {
    this.hasStacks = tables.lexer.modes.length > 1 || tables.lexer.commands.some(({ name }) => name === "pushMode");
    this.scanner = scanner;
  }

  /** The last lexeme that starts at the offset or before it. */
  indexAt(offset: number): number {
    const { starts, pivot, count, lag } = this;
    if (pivot === count || offset < this.startOf(pivot)) return lastAtOrBefore(starts, pivot, offset);
    return pivot + lastAtOrBefore(starts.subarray(pivot), count - pivot, offset - lag);
  }

  startOf(index: number): number {
    return (this.starts[index] ?? 0) + (index >= this.pivot ? this.lag : 0);
  }

  /** Reads from the first lexeme that looked at the edit until the lexer falls into step with its old self. */
  relex(text: Rope, start: number, end: number, shift: number): Damage {
    const { stacks, state } = this;
    const sighted = this.farSighted.find(({ reach }) => reach >= start)?.start ?? start;
    let first = this.indexAt(Math.min(sighted, start - USUAL_LOOKAHEAD - 2));
    while (first > 0 && this.startOf(first - 1) === this.startOf(first)) first--;
    const from = this.startOf(first);
    const run = new LexemeRun();
    const farSighted = this.farSighted.filter((it) => it.start < from);
    this.window = text.slice(from, end + shift + FIRST_WINDOW);
    this.windowStart = from;
    let old = first;
    let at = from;
    state.restart(stacks[first] ?? 0);
    for (; at < text.length; at = this.end) {
      if (at > end + shift && state.spareEmptyMatches < 0) {
        while (old < this.count - 1 && this.startOf(old) + shift < at) old++;
        if (old < this.count - 1 && this.startOf(old) + shift === at && stacks[old] === state.stack) break;
      }
      const { stack } = state;
      run.add(this.read(text, at), at, stack);
      if (this.reach > this.end + USUAL_LOOKAHEAD) farSighted.push({ start: at, reach: this.reach });
    }
    if (at === text.length) {
      old = this.count - 1;
      stacks[old] = state.stack;
    }
    for (const it of this.farSighted) {
      if (it.start >= this.startOf(old)) farSighted.push({ start: it.start + shift, reach: it.reach + shift });
    }
    this.farSighted = farSighted;
    this.window = "";
    this.scanner.trim();
    return this.splice(first, old, run, start, end, shift);
  }

  /** Puts the run in place of the lexemes from `first` to `last`. Those at its ends that have not changed are no damage. */
  splice(first: number, last: number, run: LexemeRun, start: number, end: number, shift: number): Damage {
    const { count: length, numbers } = run;
    const runEnd = this.startOf(last) + shift;
    const growth = length - (last - first);
    const isSame = (index: number, old: number, moved: number): boolean =>
      numbers[3 * index] === this.kinds[old] &&
      numbers[3 * index + 1] === this.startOf(old) + moved &&
      (index + 1 < length ? numbers[3 * index + 4] : runEnd) === this.startOf(old + 1) + moved;
    let from = first;
    let to = last;
    while (from < to && from < to + growth && this.startOf(from + 1) <= start && isSame(from - first, from, 0)) from++;
    while (
      from < to &&
      from < to + growth &&
      this.startOf(to - 1) >= end &&
      isSame(to - 1 - first + growth, to - 1, shift)
    )
      to--;
    const { count, pivot, lag } = this;
    moveStarts(this.starts, Math.min(pivot, last), Math.max(pivot, last), pivot < last ? lag : -lag);
    const spliced = (column: Int32Array<ArrayBuffer>, part: number): Int32Array<ArrayBuffer> => {
      let target = column;
      if (count + growth > column.length) {
        target = new Int32Array(count + growth + ((count + growth) >> 3));
        target.set(column);
      }
      if (growth !== 0) target.copyWithin(last + growth, last, count);
      for (let index = 0; index < length; index++) target[first + index] = numbers[3 * index + part] ?? 0;
      return target;
    };
    this.kinds = spliced(this.kinds, 0);
    this.starts = spliced(this.starts, 1);
    if (this.hasStacks) this.stacks = spliced(this.stacks, 2);
    else if (this.stacks.length < this.kinds.length) this.stacks = new Int32Array(this.kinds.length);
    this.count += growth;
    this.pivot = last + growth;
    this.lag += shift;
    return { from, to, shift: growth };
  }

  /** The kind of the lexeme at the offset. It is invalid wherever the parser's own lexer would stop. */
  private read(text: Rope, start: number): number {
    const { state } = this;
    const { stack } = state;
    this.reach = start;
    if (start === 0 && contentStart(this.window) > 0) {
      this.end = start + 1;
      return BLANK_KIND;
    }
    for (let at = start; ; at = this.end) {
      const match = this.match(text, at);
      if (match === null || !state.accept(match, start, at, this.end)) break;
      if (state.outcome !== "more") return state.isVisible() ? state.kind : ~state.kind;
    }
    const { window, windowStart } = this;
    this.end = windowStart + endOfInvalid(window, start - windowStart, this.reach - windowStart);
    state.restart(stack);
    return INVALID_KIND;
  }

  private match(text: Rope, at: number): RuleMatch | null {
    for (const { scanner, state, windowStart } = this; ; ) {
      let match: RuleMatch | null;
      try {
        match = scanner.match(this.window, at - windowStart, state.modeOf(state.stack), refuse);
      } catch (error) {
        match = refuseAmbiguous(scanner, error);
      }
      const windowEnd = windowStart + this.window.length;
      this.end = windowStart + scanner.end;
      this.reach = Math.max(this.reach, windowStart + scanner.reach);
      if (this.reach + 1 < windowEnd || windowEnd === text.length) return match;
      this.window = text.slice(windowStart, windowStart + this.window.length * 4);
    }
  }
}

/** What the lexer got through before it gave up, within the line, is one mistake: a string that is not closed, say. */
export function endOfInvalid(text: string, start: number, reach: number): number {
  let end = start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1);
  while (end < reach && text[end] !== "\n" && text[end] !== "\r") end++;
  return end;
}

/** A token with too many readings is invalid as far as it was read. Any other error is thrown on. */
export function refuseAmbiguous(scanner: Scanner, error: unknown): null {
  if (!(error instanceof AmbiguousTokenError)) throw error;
  scanner.reach = error.offset;
  return null;
}

function moveStarts(starts: Int32Array, from: number, to: number, shift: number): void {
  if (shift !== 0) for (let index = from; index < to; index++) starts[index] = (starts[index] ?? 0) + shift;
}

function refuse(): boolean {
  return false;
}
