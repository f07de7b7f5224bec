import { KindSets, NO_KINDS } from "./kind-sets.ts";
import {
  END_KIND,
  kindsAt,
  NET_CALL,
  NET_DECIDE,
  NET_END,
  NET_FAIL,
  NET_RETURN,
  NET_SET,
  NET_TOKEN,
  type NetworkTables,
  pastMarks,
} from "./tables.ts";

/**
 * Which tokens can come next at each state, as seen from some entry rules. A text visits a small part of a large grammar,
 * so each answer is worked out when it is first needed.
 */
export class Lookahead {
  readonly network: NetworkTables;
  readonly isPartial: boolean;
  protected readonly entries: readonly number[];
  /** The states that call each routine, as far as the entries lead to them. */
  protected readonly callers: number[][];
  private readonly kindSets: KindSets;
  /** By state, the set of kinds that can come first from there within its routine. */
  private readonly first: Int32Array;
  /** By state: 0 until `first` has it, then 1 more than its routine if that can end without a token, or else -1. */
  private readonly exits: Int32Array;
  /** By routine, the set of kinds that can follow it, or NO_KINDS until that is known. */
  private readonly follow: Int32Array;

  constructor(network: NetworkTables, entries: readonly number[], isPartial: boolean) {
    this.network = network;
    this.entries = entries;
    this.isPartial = isPartial;
    this.callers = findCallers(network, entries);
    this.first = new Int32Array(network.operations.length);
    this.kindSets = new KindSets(lastKindOf(network));
    this.exits = new Int32Array(network.operations.length);
    this.follow = new Int32Array(network.routines.length);
  }

  /** Whether the state's routine can end from there without a token. */
  canExit(state: number): boolean {
    return this.exitOf(state) >= 0;
  }

  /** Whether the kind can come next at the state for some caller. */
  admits(from: number, kind: number): boolean {
    const { operations, args } = this.network;
    const state = pastMarks(this.network, from);
    if (operations[state] === NET_TOKEN) return args[state] === kind;
    if (this.kindSets.has(this.firstOf(state), kind)) return true;
    const routine = this.exitOf(state);
    return routine >= 0 && this.kindSets.has(this.followOf(routine), kind);
  }

  /** The routine that can end from the state without a token. Negative if there is none. */
  private exitOf(state: number): number {
    if (this.exits[state] === 0) this.firstOf(state);
    return (this.exits[state] ?? 0) - 1;
  }

  /** Without recursion, as a chain of rules can be longer than the stack. */
  private firstOf(root: number): number {
    const { first, exits, kindSets } = this;
    if (exits[root] !== 0) return first[root] ?? NO_KINDS;
    const { operations, args, nexts, emptyNexts, routines, decisions } = this.network;
    const pending = [root];
    while (pending.length > 0) {
      const state = pending[pending.length - 1] ?? 0;
      const operation = operations[state];
      const argument = args[state] ?? 0;
      const waiting = pending.length;
      let successors: readonly number[] = [];
      let exit = -1;
      let set = NO_KINDS;
      if (operation === NET_TOKEN || operation === NET_SET || operation === NET_END)
        set = kindSets.of(kindsAt(this.network, state));
      else if (operation === NET_RETURN) exit = argument + 1;
      else if (operation === NET_DECIDE) successors = decisions[argument] ?? [];
      else if (operation === NET_CALL) {
        const start = routines[argument] ?? 0;
        if (exits[start] === 0) pending.push(start);
        else if (this.canExit(start)) successors = [emptyNexts[state] ?? 0];
        set = first[start] ?? NO_KINDS;
      } else if (operation !== NET_FAIL) successors = [nexts[state] ?? 0];
      for (const next of successors) if (exits[next] === 0) pending.push(next);
      if (pending.length > waiting) continue;
      // Most states share the set of their only successor.
      const isUnion = successors.length > (set === NO_KINDS ? 1 : 0);
      if (isUnion) set = kindSets.copyOf(set);
      for (const next of successors) {
        if (isUnion) kindSets.addAll(set, first[next] ?? NO_KINDS);
        else set = first[next] ?? NO_KINDS;
        exit = Math.max(exit, exits[next] ?? -1);
      }
      first[state] = set;
      exits[state] = exit;
      pending.pop();
    }
    return first[root] ?? NO_KINDS;
  }

  /** Also settles all the routines that this one can end. */
  private followOf(root: number): number {
    const { follow, kindSets } = this;
    if (follow[root] !== NO_KINDS) return follow[root] ?? NO_KINDS;
    const { nexts, emptyNexts } = this.network;
    const unsettled = [root];
    /** Pairs of sets: that of a routine, and that of one which can end it. */
    const flows: number[] = [];
    follow[root] = kindSets.of([]);
    while (unsettled.length > 0) {
      const routine = unsettled.pop() ?? 0;
      const set = follow[routine] ?? NO_KINDS;
      if (this.entries.includes(routine)) {
        kindSets.add(set, END_KIND);
        if (this.isPartial) kindSets.addEveryKind(set);
      }
      for (const call of this.callers[routine] ?? []) {
        const after = nexts[call] ?? 0;
        const ifEmpty = emptyNexts[call] ?? 0;
        for (const next of after === ifEmpty ? [after] : [after, ifEmpty]) {
          kindSets.addAll(set, this.firstOf(next));
          const ended = this.exitOf(next);
          if (ended < 0) continue;
          if (follow[ended] === NO_KINDS) {
            follow[ended] = kindSets.of([]);
            unsettled.push(ended);
          }
          flows.push(follow[ended] ?? NO_KINDS, set);
        }
      }
    }
    // Callers were mostly met after their callees, so going backwards takes few rounds.
    for (let hasGrown = true; hasGrown; ) {
      hasGrown = false;
      for (let at = flows.length - 2; at >= 0; at -= 2)
        if (kindSets.addAll(flows[at + 1] ?? NO_KINDS, flows[at] ?? NO_KINDS)) hasGrown = true;
    }
    return follow[root] ?? NO_KINDS;
  }
}

function lastKindOf({ operations, args, sets }: NetworkTables): number {
  let last = END_KIND;
  for (let state = 0; state < operations.length; state++)
    if (operations[state] === NET_TOKEN) last = Math.max(last, args[state] ?? 0);
  for (const set of sets) for (const kind of set) last = Math.max(last, kind);
  return last;
}

function findCallers(
  { operations, args, nexts, emptyNexts, routines, decisions }: NetworkTables,
  entries: readonly number[],
): number[][] {
  const callers: number[][] = [];
  while (callers.length < routines.length) callers.push([]);
  const seen = new Uint8Array(operations.length);
  const pending: number[] = [];
  for (const entry of entries) pending.push(routines[entry] ?? 0);
  while (pending.length > 0) {
    for (let state = pending.pop() ?? 0; seen[state] === 0; state = nexts[state] ?? 0) {
      seen[state] = 1;
      const argument = args[state] ?? 0;
      if (operations[state] === NET_DECIDE)
        for (const mark of decisions[argument] ?? []) if (seen[mark] === 0) pending.push(mark);
      if (operations[state] !== NET_CALL) continue;
      callers[argument]?.push(state);
      pending.push(routines[argument] ?? 0, emptyNexts[state] ?? 0);
    }
  }
  return callers;
}
