import { AmbiguousTokenError, type Dfa } from "./dfa.ts";
import type { RuleMatch } from "./rule-match.ts";
import {
  LEX_CALL,
  LEX_CHAR,
  LEX_COMMAND,
  LEX_END,
  LEX_FORK,
  LEX_LAZY_FORK,
  LEX_RETURN,
  LEX_TEST,
  type LexerAutomaton,
} from "./tables.ts";

interface ScanMatch extends RuleMatch {
  /** The rule's index in its mode. */
  readonly rule: number;
}

/** A call stack within a token rule, with the commands met so far. Equal stacks are one object. */
interface ScanStack {
  readonly id: number;
  readonly match: ScanMatch;
  readonly caller: ScanStack | null;
  readonly resume: number;
  /** Whether it has one call in it twice. */
  readonly isRecursive: boolean;
  /** The stacks made from this one, by the state that made them. */
  derived: Map<number, ScanStack> | null;
}

export interface ScanThread {
  readonly state: number;
  readonly stack: ScanStack;
  /** Has passed a non-greedy operator, so it ends once a better thread of its rule has matched. */
  readonly isLazy: boolean;
}

/** Recursive rules can read one token in more ways than there are states. This is how many more they may. */
const SPARE_SCAN_THREADS = 4000;
/** A fragment is read once for each use of it, and fragments of fragments multiply that. */
const MAX_SCAN_THREADS = 250_000;
/** Both limits grow with the automaton. */
const THREADS_A_STATE = 3;

/**
 * Runs the lexer's automaton as threads in order of priority, each with a call stack. That is what gives non-greedy
 * operators and recursion their meaning.
 */
export class ThreadSimulation {
  private readonly tables: LexerAutomaton;
  private readonly meter: Pick<Dfa, "spend">;
  private modeThreads: (readonly ScanThread[])[] = [];
  private stackCount = 0;

  constructor(tables: LexerAutomaton, meter: Pick<Dfa, "spend">) {
    this.tables = tables;
    this.meter = meter;
  }

  /** Lets go of the stacks, which all hang from the threads that modes start with. */
  forget(): void {
    this.modeThreads = [];
  }

  /** A thread for each rule of the mode. */
  startOf(mode: number): readonly ScanThread[] {
    const { modes, modeKinds } = this.tables;
    this.modeThreads[mode] ??= (modes[mode] ?? []).map((state, rule) => {
      const match = { rule, kind: modeKinds[mode]?.[rule] ?? 0, commands: [] };
      return { state, stack: this.makeStack(match, null, 0, false), isLazy: false };
    });
    return this.modeThreads[mode];
  }

  /** The threads that take a character of the class, or else the end of the input, after they have. */
  move(threads: readonly ScanThread[], charClass: number, atEnd: boolean): ScanThread[] {
    const { operations, args, nexts, sets } = this.tables;
    const moved: ScanThread[] = [];
    for (const { state, stack, isLazy } of threads) {
      const operation = operations[state];
      const matches = atEnd
        ? operation === LEX_END
        : operation === LEX_CHAR && sets[args[state] ?? 0]?.includes(charClass);
      if (matches) moved.push({ state: nexts[state] ?? 0, stack, isLazy });
    }
    return moved;
  }

  /** Runs each thread until it needs a character or has matched, and keeps them in order of priority. */
  closureOf(
    threads: readonly ScanThread[],
    atEnd: boolean,
    offset: number,
    holds: (predicate: number) => boolean,
  ): ScanThread[] {
    const { operations, args, nexts } = this.tables;
    const closed: ScanThread[] = [];
    const seen = new Set<number>();
    const pending = [...threads].reverse();
    const allowance = THREADS_A_STATE * operations.length;
    const limit = SPARE_SCAN_THREADS + allowance;
    let recursiveThreads = 0;
    let matchedRule = -1;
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
        if (holds(argument)) pending.push({ state: next, stack, isLazy });
      } else if (operation === LEX_END && atEnd) {
        pending.push({ state: next, stack, isLazy });
      } else {
        if (operation === LEX_RETURN) matchedRule = stack.match.rule;
        closed.push(thread);
      }
    }
    this.meter.spend(seen.size, offset);
    return closed;
  }

  keyOf({ state, stack, isLazy }: ScanThread): number {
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

  private makeStack(match: ScanMatch, caller: ScanStack | null, resume: number, isRecursive: boolean): ScanStack {
    return { id: this.stackCount++, match, caller, resume, isRecursive, derived: null };
  }
}
