import {
  AmbiguousTokenError,
  contentStart,
  END_KIND,
  growBuffer,
  INVALID_KIND,
  LexerState,
  lastAtOrBefore,
  NO_PREDICATES,
  paddedTo,
  type RuleMatch,
  type Scanner,
  type TokenTables,
} from "@tbnf/runtime";
import type { Damage } from "./results.ts";
import type { Rope } from "./rope.ts";

const RUN_KIND = 0;
const RUN_START = 1;
const RUN_STACK = 2;
const RUN_ITEM_SIZE = 3;

/** Lexemes on their way into the list. */
export class LexemeRun {
  count = 0;
  /** The texts that hooks have replaced, by index. */
  readonly texts = new Map<number, string>();
  private numbers: Int32Array = new Int32Array(RUN_ITEM_SIZE * 32);

  add(kind: number, start: number, stack: number): void {
    const at = RUN_ITEM_SIZE * this.count++;
    if (at === this.numbers.length) this.numbers = growBuffer(this.numbers);
    this.numbers[at + RUN_KIND] = kind;
    this.numbers[at + RUN_START] = start;
    this.numbers[at + RUN_STACK] = stack;
  }

  fieldOf(index: number, field: number): number {
    return this.numbers[RUN_ITEM_SIZE * index + field] ?? 0;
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
  /** The texts that hooks have replaced, by index. */
  texts = new Map<number, string>();
  /** From `gap` on, they are short by `pendingShift`. So an edit only moves those between it and the edit before. */
  private starts = Int32Array.of(0);
  private gap = 0;
  private pendingShift = 0;
  /** The stack of modes before each. */
  private stacks = Int32Array.of(0);
  private longLookaheads: { start: number; reach: number }[] = [];
  readonly state = new LexerState();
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
    const { starts, gap, count, pendingShift } = this;
    if (gap === count || offset < this.startOf(gap)) return lastAtOrBefore(starts, gap, offset);
    return gap + lastAtOrBefore(starts.subarray(gap), count - gap, offset - pendingShift);
  }

  startOf(index: number): number {
    return (this.starts[index] ?? 0) + (index >= this.gap ? this.pendingShift : 0);
  }

  /** Reads from the first lexeme that looked at the edit until the lexer is where it was before, in the same modes. */
  relex(text: Rope, start: number, end: number, shift: number): Damage {
    const earliest = this.longLookaheads.find(({ reach }) => reach >= start)?.start ?? start;
    let first = this.indexAt(Math.min(earliest, start - USUAL_LOOKAHEAD - 2));
    while (first > 0 && this.startOf(first - 1) === this.startOf(first)) first--;
    const { run, last } = this.readFrom(text, first, this.stackAt(first), end + shift, shift);
    return this.splice(first, last, run, start, end, shift);
  }

  stackAt(index: number): number {
    return this.stacks[index] ?? 0;
  }

  /** Reads all the rest again from a lexeme on, with another stack of modes. */
  restack(text: Rope, first: number, stack: number): Damage {
    return this.splice(
      first,
      this.count - 1,
      this.readFrom(text, first, stack, text.length, 0).run,
      Number.POSITIVE_INFINITY,
      0,
      0,
    );
  }

  /** Reads at least up to the offset `until`. Gives the old lexeme at which it has stopped. */
  private readFrom(
    text: Rope,
    first: number,
    firstStack: number,
    until: number,
    shift: number,
  ): { run: LexemeRun; last: number } {
    const { stacks, state } = this;
    const from = this.startOf(first);
    const run = new LexemeRun();
    const longLookaheads = this.longLookaheads.filter((it) => it.start < from);
    this.window = text.slice(from, until + FIRST_WINDOW);
    this.windowStart = from;
    this.scanner.beginText();
    let old = first;
    let at = from;
    state.restart(firstStack);
    for (; at < text.length; at = this.end) {
      if (at > until && state.spareEmptyMatches < 0) {
        while (old < this.count - 1 && this.startOf(old) + shift < at) old++;
        if (old < this.count - 1 && this.startOf(old) + shift === at && stacks[old] === state.stack) break;
      }
      const { stack } = state;
      run.add(this.read(text, at), at, stack);
      if (this.reach > this.end + USUAL_LOOKAHEAD) longLookaheads.push({ start: at, reach: this.reach });
    }
    if (at === text.length) {
      old = this.count - 1;
      stacks[old] = state.stack;
    }
    for (const it of this.longLookaheads) {
      if (it.start >= this.startOf(old)) longLookaheads.push({ start: it.start + shift, reach: it.reach + shift });
    }
    this.longLookaheads = longLookaheads;
    this.window = "";
    this.scanner.endText();
    return { run, last: old };
  }

  /** Puts the run in place of the lexemes from `first` to `last`. Those at its ends that have not changed are no damage. */
  splice(first: number, last: number, run: LexemeRun, start: number, end: number, shift: number): Damage {
    const length = run.count;
    const runEnd = this.startOf(last) + shift;
    const growth = length - (last - first);
    const isSame = (index: number, old: number, moved: number): boolean =>
      run.fieldOf(index, RUN_KIND) === this.kinds[old] &&
      run.fieldOf(index, RUN_START) === this.startOf(old) + moved &&
      (index + 1 < length ? run.fieldOf(index + 1, RUN_START) : runEnd) === this.startOf(old + 1) + moved;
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
    const { count, gap, pendingShift } = this;
    moveStarts(this.starts, Math.min(gap, last), Math.max(gap, last), gap < last ? pendingShift : -pendingShift);
    const spliced = (column: Int32Array<ArrayBuffer>, field: number): Int32Array<ArrayBuffer> => {
      const total = count + growth;
      const target = total > column.length ? paddedTo(total + (total >> 3), column) : column;
      if (growth !== 0) target.copyWithin(last + growth, last, count);
      for (let index = 0; index < length; index++) target[first + index] = run.fieldOf(index, field);
      return target;
    };
    this.kinds = spliced(this.kinds, RUN_KIND);
    this.starts = spliced(this.starts, RUN_START);
    if (this.hasStacks) this.stacks = spliced(this.stacks, RUN_STACK);
    else if (this.stacks.length < this.kinds.length) this.stacks = new Int32Array(this.kinds.length);
    if (this.texts.size + run.texts.size > 0) {
      const texts = new Map<number, string>();
      for (const [index, text] of this.texts)
        if (index < first || index >= last) texts.set(index < first ? index : index + growth, text);
      for (const [index, text] of run.texts) texts.set(first + index, text);
      this.texts = texts;
    }
    this.count += growth;
    this.gap = last + growth;
    this.pendingShift += shift;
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
        match = scanner.match(this.window, at - windowStart, state.modeOf(state.stack), NO_PREDICATES);
      } catch (error) {
        match = refuseAmbiguous(scanner, error);
      }
      const windowEnd = windowStart + this.window.length;
      this.end = windowStart + scanner.end;
      this.reach = Math.max(this.reach, windowStart + scanner.reach);
      if (this.reach + 1 < windowEnd || windowEnd === text.length) return match;
      this.window = text.slice(windowStart, windowStart + this.window.length * 4);
      scanner.beginText();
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
