import { lastAtOrBefore } from "../line-index.ts";
import { paddedTo } from "./buffers.ts";
import { plainKindOf, type RuleMatch } from "./lexer-state.ts";
import {
  LEX_CALL,
  LEX_CHAR,
  LEX_COMMAND,
  LEX_END,
  LEX_FORK,
  LEX_LAZY_FORK,
  LEX_RETURN,
  LEX_TEST,
  type LexerTables,
} from "./tables.ts";
import type { TokenList } from "./token-list.ts";

/** A call stack within a token rule, with the commands met so far. Equal stacks are one object. */
interface ScanStack {
  readonly id: number;
  readonly match: RuleMatch;
  readonly caller: ScanStack | null;
  readonly resume: number;
  /** Whether it has one call in it twice. */
  readonly isRecursive: boolean;
  /** The stacks made from this one, by the state that made them. */
  derived: Map<number, ScanStack> | null;
}

interface ScanThread {
  readonly state: number;
  readonly stack: ScanStack;
  /** Has passed a non-greedy operator, so it ends once a better thread of its rule has matched. */
  readonly isLazy: boolean;
}

/** Says whether a lexer predicate holds at an offset. */
export type ScanTest = (predicate: number, offset: number) => boolean;

const SCAN_DEAD = -1;
const MAX_SCAN_CELLS = 1 << 22;
const MAX_KEPT_THREADS = 1 << 19;
/** Recursive rules can read one token in more ways than there are states. This is how many more they may. */
const SPARE_SCAN_THREADS = 4000;
/** A fragment is read once for each use of it, and fragments of fragments multiply that. */
const MAX_SCAN_THREADS = 250_000;
/** Both limits grow with the automaton. */
const THREADS_A_STATE = 3;
/** So many characters read in vain take as long as one step of a thread. */
const CHARACTERS_A_STEP = 16;

export class AmbiguousTokenError extends RangeError {
  readonly offset: number;

  constructor(offset: number, reason: string) {
    super(reason);
    this.offset = offset;
  }
}

/**
 * Matches one token at a time with a DFA, whose states are made when the input first needs them. A state is a row of
 * `cells`: what it accepts, then its successor for each character class and for the end of the input.
 */
export class Scanner {
  /** Where the last match ends. */
  end = 0;
  /** The offset of the last character that the last match looked at, or the text's length if it saw the end. */
  reach = 0;
  /** The limit on `steps`. */
  mostSteps = Number.POSITIVE_INFINITY;
  /** The work that is not linear in the text: making states, and reading past the ends of tokens. */
  steps = 0;
  protected readonly tables: LexerTables;
  protected readonly width: number;
  private readonly ascii = new Int32Array(128);
  protected cells: Int32Array = new Int32Array(0);
  private readonly rows = new Map<string, number>();
  protected threads: (readonly ScanThread[])[] = [[]];
  protected accepted: (RuleMatch | null)[] = [null];
  /** The `plainKindOf` each of `accepted`. */
  private plainKinds = [0];
  private modeRows: number[] = [];
  private modeThreads: (readonly ScanThread[])[] = [];
  private stackCount = 0;
  private threadCount = 0;
  private askedPredicate = false;

  constructor(tables: LexerTables) {
    this.tables = tables;
    this.width = tables.classes.reduce((most, it) => Math.max(most, it)) + 2;
    const { ranges, classes } = tables;
    for (let at = 0; (ranges[at] ?? 128) < 128; at++) this.ascii.fill(classes[at] ?? 0, ranges[at]);
  }

  /** The longest match at the offset, or null. */
  match(text: string, offset: number, mode: number, test: ScanTest): RuleMatch | null {
    const { ascii } = this;
    const { length } = text;
    let row = this.startRowOf(mode, offset, test);
    let { cells } = this;
    let accepted = row > 0 ? (cells[row] ?? 0) : 0;
    let end = offset;
    let at = offset;
    while (row > 0) {
      let column = this.width - 1;
      let after = at;
      if (at < length) {
        const code = text.charCodeAt(after++);
        if (code < 128) column = ascii[code] ?? 0;
        else {
          const point = text.codePointAt(at) ?? 0;
          if (point > 0xffff) after++;
          column = this.columnOf(point);
        }
      }
      let next = cells[row + column] ?? 0;
      if (next <= 0) {
        if (next < 0) break;
        next = this.addTransition(this.isFull() ? this.restartFrom(row) : row, column, after, test);
        cells = this.cells;
        if (next < 0) break;
      }
      row = next;
      const match = cells[row] ?? 0;
      if (match > 0) {
        accepted = match;
        end = after;
      }
      if (after === at) break;
      at = after;
    }
    this.end = end;
    this.reach = at;
    if (at - end > CHARACTERS_A_STEP) this.spend((at - end) / CHARACTERS_A_STEP, offset);
    return this.accepted[accepted] ?? null;
  }

  /**
   * Adds tokens to the list for as long as nothing is needed but transitions that are known: no command to carry out,
   * and no going back to a shorter match. Returns where the token starts that `match` has to take.
   */
  addPlainTokens(text: string, offset: number, mode: number, tokens: TokenList): number {
    const { ascii, cells, plainKinds } = this;
    const { length } = text;
    const first = this.modeRows[mode] ?? 0;
    let start = offset;
    for (let at = offset, row = first; at < length && row > 0; ) {
      const from = at;
      const code = text.charCodeAt(at++);
      let column = 0;
      if (code < 128) column = ascii[code] ?? 0;
      else {
        const point = text.codePointAt(from) ?? 0;
        if (point > 0xffff) at++;
        column = this.columnOf(point);
      }
      const next = cells[row + column] ?? 0;
      // Within a run, the processor can then go ahead without waiting for the table.
      if (next === row) continue;
      if (next < 0) {
        const kind = plainKinds[cells[row] ?? 0] ?? 0;
        if (kind === 0 || from === start) break;
        if (kind > 0) tokens.add(kind, start, from);
        start = from;
        row = cells[first + column] ?? 0;
      } else row = next;
    }
    return start;
  }

  /** Forgets the DFA if it has grown large. Not to be called during a match. */
  trim(): void {
    if (!this.isFull() && this.accepted.length <= MAX_KEPT_THREADS) return;
    this.restartFrom(0);
    this.accepted = [null];
    this.plainKinds = [0];
  }

  private spend(steps: number, offset: number): void {
    this.steps += Math.floor(steps);
    if (this.steps <= this.mostSteps) return;
    const reason = `the tokens are too ambiguous: the lexer got no further within the limit of ${this.mostSteps} steps`;
    throw new AmbiguousTokenError(offset, reason);
  }

  private isFull(): boolean {
    return this.threads.length * this.width > MAX_SCAN_CELLS || this.threadCount > MAX_KEPT_THREADS;
  }

  /** Forgets every state but one, and returns the new row of that. */
  private restartFrom(row: number): number {
    const threads = this.threads[row / this.width] ?? [];
    this.cells = new Int32Array(0);
    this.rows.clear();
    this.threads = [[]];
    this.modeRows = [];
    this.modeThreads = [];
    this.threadCount = 0;
    return this.rowOf(threads);
  }

  private columnOf(point: number): number {
    const { ranges, classes } = this.tables;
    return classes[lastAtOrBefore(ranges, ranges.length, point)] ?? 0;
  }

  protected startRowOf(mode: number, offset: number, test: ScanTest): number {
    return this.modeRows[mode] || this.addStartRow(mode, offset, test);
  }

  private addStartRow(mode: number, offset: number, test: ScanTest): number {
    const { modes, modeKinds } = this.tables;
    this.modeThreads[mode] ??= (modes[mode] ?? []).map((state, rule) => {
      const match = { rule, kind: modeKinds[mode]?.[rule] ?? 0, commands: [] };
      return { state, stack: this.makeStack(match, null, 0, false), isLazy: false };
    });
    const row = this.rowOf(this.closureOf(this.modeThreads[mode], false, offset, test));
    if (!this.askedPredicate) this.modeRows[mode] = row;
    return row;
  }

  protected addTransition(row: number, column: number, offset: number, test: ScanTest): number {
    const { operations, args, nexts, sets } = this.tables;
    const atEnd = column === this.width - 1;
    const moved: ScanThread[] = [];
    for (const { state, stack, isLazy } of this.threads[row / this.width] ?? []) {
      const operation = operations[state];
      const matches = atEnd
        ? operation === LEX_END
        : operation === LEX_CHAR && sets[args[state] ?? 0]?.includes(column);
      if (matches) moved.push({ state: nexts[state] ?? 0, stack, isLazy });
    }
    const next = this.rowOf(this.closureOf(moved, atEnd, offset, test));
    if (!this.askedPredicate) this.cells[row + column] = next;
    return next;
  }

  /** Runs each thread until it needs a character or has matched, and keeps them in order of priority. */
  private closureOf(threads: readonly ScanThread[], atEnd: boolean, offset: number, test: ScanTest): ScanThread[] {
    const { operations, args, nexts } = this.tables;
    const closed: ScanThread[] = [];
    const seen = new Set<number>();
    const pending = [...threads].reverse();
    const allowance = THREADS_A_STATE * operations.length;
    const limit = SPARE_SCAN_THREADS + allowance;
    let recursiveThreads = 0;
    let matchedRule = -1;
    let askedPredicate = false;
    for (let thread = pending.pop(); thread; thread = pending.pop()) {
      const { state, stack, isLazy } = thread;
      const key = this.keyOf(thread);
      if (seen.has(key) || (isLazy && stack.match.rule === matchedRule)) continue;
      if (seen.add(key).size > MAX_SCAN_THREADS + allowance || (stack.isRecursive && ++recursiveThreads > limit)) {
        const most = recursiveThreads > limit ? limit : MAX_SCAN_THREADS + allowance;
        const reason = `a token is nested too deeply: the lexer follows at most ${most} readings of it`;
        throw new AmbiguousTokenError(offset, reason);
      }
      const operation = operations[state];
      const argument = args[state] ?? 0;
      const next = nexts[state] ?? 0;
      if (operation === LEX_FORK || operation === LEX_LAZY_FORK) {
        const lazy = isLazy || operation === LEX_LAZY_FORK;
        pending.push({ state: next, stack, isLazy: lazy }, { state: argument, stack, isLazy: lazy });
      } else if (operation === LEX_CALL) {
        pending.push({ state: argument, stack: this.derive(stack, state), isLazy });
      } else if (operation === LEX_RETURN && stack.caller) {
        pending.push({ state: stack.resume, stack: stack.caller, isLazy });
      } else if (operation === LEX_COMMAND) {
        // The commands of a rule count only when it is the token, not when another rule uses it.
        pending.push({ state: next, stack: stack.caller ? stack : this.derive(stack, state), isLazy });
      } else if (operation === LEX_TEST) {
        askedPredicate = true;
        if (test(argument, offset)) pending.push({ state: next, stack, isLazy });
      } else if (operation === LEX_END && atEnd) {
        pending.push({ state: next, stack, isLazy });
      } else {
        if (operation === LEX_RETURN) matchedRule = stack.match.rule;
        closed.push(thread);
      }
    }
    this.askedPredicate = askedPredicate;
    this.spend(seen.size, offset);
    return closed;
  }

  private keyOf({ state, stack, isLazy }: ScanThread): number {
    return (stack.id * this.tables.operations.length + state) * 2 + (isLazy ? 1 : 0);
  }

  /** The stack after the call or command at `state`. */
  private derive(stack: ScanStack, state: number): ScanStack {
    stack.derived ??= new Map();
    const known = stack.derived.get(state);
    if (known) return known;
    const { operations, args, nexts } = this.tables;
    const command = operations[state] === LEX_COMMAND ? this.tables.commands[args[state] ?? 0] : undefined;
    const { match } = stack;
    let isRecursive = stack.isRecursive;
    for (let outer = stack; outer.caller && !isRecursive; outer = outer.caller)
      isRecursive = outer.caller.derived?.get(state) === outer;
    const made = command
      ? this.makeStack({ rule: match.rule, kind: match.kind, commands: [...match.commands, command] }, null, 0, false)
      : this.makeStack(match, stack, nexts[state] ?? 0, isRecursive);
    stack.derived.set(state, made);
    return made;
  }

  private makeStack(match: RuleMatch, caller: ScanStack | null, resume: number, isRecursive: boolean): ScanStack {
    return { id: this.stackCount++, match, caller, resume, isRecursive, derived: null };
  }

  private rowOf(threads: readonly ScanThread[]): number {
    if (threads.length === 0) return SCAN_DEAD;
    const key = threads.map((thread) => this.keyOf(thread)).join();
    const known = this.rows.get(key);
    if (known) return known;
    const row = (this.threads.push(threads) - 1) * this.width;
    this.rows.set(key, row);
    this.threadCount += threads.length;
    if (row + this.width > this.cells.length) this.cells = paddedTo(Math.max(row * 2, this.width * 32), this.cells);
    const matched = threads.find(({ state }) => this.tables.operations[state] === LEX_RETURN);
    if (!matched) return row;
    this.cells[row] = this.accepted.push(matched.stack.match) - 1;
    this.plainKinds.push(plainKindOf(matched.stack.match));
    return row;
  }
}
