import { itemAt, takeLast } from "../lists.ts";
import { AmbiguousTokenError } from "./dfa.ts";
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
import { TripleMap } from "./triple-map.ts";

/** Says whether a lexer predicate holds where the threads are. */
export type PredicateTest = (predicate: number) => boolean;

/** A call stack within a token rule, with the commands met so far. Equal stacks are one object. */
interface ScanStack {
  readonly id: number;
  /** The rule's index in its mode. */
  readonly rule: number;
  readonly match: RuleMatch;
  /** The id of the stack below, or -1, and the state that made the call. */
  readonly caller: number;
  readonly call: number;
  /** Whether it has one call in it twice. */
  readonly isRecursive: boolean;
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
/** In steps, so that their limit bounds the memory too. */
const COST_OF_STACK = 8;

/**
 * Runs the lexer's automaton as threads in order of priority, each with a call stack. That is what gives non-greedy
 * operators and recursion their meaning.
 */
export class ThreadSimulation {
  /** The work done since it was last reset. */
  steps = 0;
  readonly stacks: ScanStack[] = [];
  private readonly tables: LexerAutomaton;
  private readonly modeThreads: ScanThread[][] = [];
  /** By a stack and the state that has made another of it, 1 more than the id of that. */
  private readonly derived = new TripleMap();
  private readonly seen = new TripleMap();

  constructor(tables: LexerAutomaton) {
    this.tables = tables;
  }

  /** A thread for each rule of the mode. */
  startOf(mode: number): readonly ScanThread[] {
    while (this.modeThreads.length <= mode) this.modeThreads.push([]);
    const threads = this.modeThreads[mode] ?? [];
    const states = this.tables.modes[mode] ?? [];
    for (let rule = threads.length; rule < states.length; rule++) {
      const stack = this.makeStack(
        rule,
        { kind: this.tables.modeKinds[mode]?.[rule] ?? 0, commands: [] },
        -1,
        0,
        false,
      );
      threads.push({ state: states[rule] ?? 0, stack, isLazy: false });
    }
    return threads;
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
  closureOf(threads: readonly ScanThread[], atEnd: boolean, offset: number, holds: PredicateTest): ScanThread[] {
    const { operations, args, nexts } = this.tables;
    const closed: ScanThread[] = [];
    const { seen } = this;
    seen.clear();
    const pending = threads.slice();
    pending.reverse();
    const allowance = THREADS_A_STATE * operations.length;
    const limit = SPARE_SCAN_THREADS + allowance;
    let recursiveThreads = 0;
    let matchedRule = -1;
    let count = 0;
    while (pending.length > 0) {
      const thread = takeLast(pending);
      const { state, stack, isLazy } = thread;
      if (isLazy && stack.rule === matchedRule) continue;
      const slot = seen.slotOf(state, stack.id, isLazy ? 1 : 0);
      if (seen.entries[slot] !== 0) continue;
      seen.entries[slot] = 1;
      count++;
      if (stack.isRecursive) recursiveThreads++;
      if (count > MAX_SCAN_THREADS + allowance || recursiveThreads > limit) {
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
      } else if (operation === LEX_RETURN && stack.caller >= 0) {
        pending.push({ state: nexts[stack.call] ?? 0, stack: itemAt(this.stacks, stack.caller), isLazy });
      } else if (operation === LEX_COMMAND) {
        // The commands of a rule count only when it is the token, not when another rule uses it.
        pending.push({ state: next, stack: stack.caller >= 0 ? stack : this.derive(stack, state), isLazy });
      } else if (operation === LEX_TEST) {
        if (holds(argument)) pending.push({ state: next, stack, isLazy });
      } else if (operation === LEX_END && atEnd) {
        pending.push({ state: next, stack, isLazy });
      } else {
        if (operation === LEX_RETURN) matchedRule = stack.rule;
        closed.push(thread);
      }
    }
    this.steps += count;
    return closed;
  }

  /** The stack after the call or command at `state`. */
  private derive(stack: ScanStack, state: number): ScanStack {
    const { stacks, derived } = this;
    const slot = derived.slotOf(stack.id, state, 0);
    const known = derived.entries[slot] ?? 0;
    if (known > 0) return itemAt(stacks, known - 1);
    derived.entries[slot] = stacks.length + 1;
    const { operations, args } = this.tables;
    const { rule, match } = stack;
    if (operations[state] === LEX_COMMAND) {
      const commands = match.commands.slice();
      commands.push(itemAt(this.tables.commands, args[state] ?? 0));
      return this.makeStack(rule, { kind: match.kind, commands }, -1, 0, false);
    }
    let { isRecursive } = stack;
    for (let outer = stack; outer.caller >= 0 && !isRecursive; outer = itemAt(stacks, outer.caller))
      isRecursive = outer.call === state;
    return this.makeStack(rule, match, stack.id, state, isRecursive);
  }

  private makeStack(rule: number, match: RuleMatch, caller: number, call: number, isRecursive: boolean): ScanStack {
    const stack: ScanStack = { id: this.stacks.length, rule, match, caller, call, isRecursive };
    this.stacks.push(stack);
    this.steps += COST_OF_STACK;
    return stack;
  }
}
