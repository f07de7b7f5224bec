import { lastOf } from "../lists.ts";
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
 * Which tokens can come next at each state, as seen from one entry rule. A text visits a small part of a large grammar,
 * so each answer is worked out when it is first needed. Sets of kinds are bits.
 */
export class Lookahead {
  readonly network: NetworkTables;
  readonly isPartial: boolean;
  protected readonly entry: number;
  /** The states that call each routine, as far as the entry leads to them. */
  protected readonly callers: number[][];
  /** By state, the kinds that can come first from there within its routine. */
  private readonly first: (bigint | undefined)[];
  /** By state: 0 until `first` has it, then 1 more than its routine if that can end without a token, or else -1. */
  private readonly exits: Int32Array;
  private readonly follow = new Map<number, bigint>();

  constructor(network: NetworkTables, entry: number, isPartial: boolean) {
    this.network = network;
    this.entry = entry;
    this.isPartial = isPartial;
    this.callers = findCallers(network, entry);
    this.first = new Array(network.operations.length).fill(undefined);
    this.exits = new Int32Array(network.operations.length);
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
    const bit = 1n << BigInt(kind);
    if ((this.firstOf(state) & bit) !== 0n) return true;
    const routine = this.exitOf(state);
    return routine >= 0 && (this.followOf(routine) & bit) !== 0n;
  }

  /** The routine that can end from the state without a token. Negative if there is none. */
  private exitOf(state: number): number {
    if (this.exits[state] === 0) this.firstOf(state);
    return (this.exits[state] ?? 0) - 1;
  }

  /** Without recursion, as a chain of rules can be longer than the stack. */
  private firstOf(root: number): bigint {
    const { first, exits } = this;
    const known = first[root];
    if (known !== undefined) return known;
    const { operations, args, nexts, emptyNexts, routines, decisions } = this.network;
    const pending = [root];
    let bits = 0n;
    for (let state = lastOf(pending); state !== undefined; state = lastOf(pending)) {
      const operation = operations[state];
      const argument = args[state] ?? 0;
      const waiting = pending.length;
      let successors: readonly number[] = [];
      let exit = -1;
      bits = 0n;
      if (operation === NET_TOKEN || operation === NET_SET || operation === NET_END)
        for (const kind of kindsAt(this.network, state)) bits |= 1n << BigInt(kind);
      else if (operation === NET_RETURN) exit = argument + 1;
      else if (operation === NET_DECIDE) successors = decisions[argument] ?? [];
      else if (operation === NET_CALL) {
        const start = routines[argument] ?? 0;
        if (first[start] === undefined) pending.push(start);
        else if (this.canExit(start)) successors = [emptyNexts[state] ?? 0];
        bits = first[start] ?? 0n;
      } else if (operation !== NET_FAIL) successors = [nexts[state] ?? 0];
      for (const next of successors) {
        const more = first[next];
        if (more === undefined) pending.push(next);
        else bits = bits === 0n ? more : bits | more;
        exit = Math.max(exit, exits[next] || -1);
      }
      if (pending.length > waiting) continue;
      first[state] = bits;
      exits[state] = exit;
      pending.pop();
    }
    return bits;
  }

  /** Also settles all the routines that this one can end. */
  private followOf(root: number): bigint {
    const { follow } = this;
    const known = follow.get(root);
    if (known !== undefined) return known;
    const { nexts, emptyNexts } = this.network;
    /** For each of those routines, the ones that can end it. */
    const tailCallees = new Map<number, number[]>([[root, []]]);
    for (const routine of tailCallees.keys()) {
      if (follow.has(routine)) continue;
      let bits = routine !== this.entry ? 0n : this.isPartial ? -1n : 1n << BigInt(END_KIND);
      for (const call of this.callers[routine] ?? []) {
        const after = nexts[call] ?? 0;
        const ifEmpty = emptyNexts[call] ?? 0;
        for (const next of after === ifEmpty ? [after] : [after, ifEmpty]) {
          bits |= this.firstOf(next);
          const ended = this.exitOf(next);
          if (ended >= 0 && !tailCallees.get(ended)?.push(routine)) tailCallees.set(ended, [routine]);
        }
      }
      follow.set(routine, bits);
    }
    const changed = new Set([...tailCallees.keys()].reverse());
    for (const routine of changed) {
      changed.delete(routine);
      for (const callee of tailCallees.get(routine) ?? []) {
        const merged = (follow.get(callee) ?? 0n) | (follow.get(routine) ?? 0n);
        if (merged !== follow.get(callee)) changed.add(callee);
        follow.set(callee, merged);
      }
    }
    return follow.get(root) ?? 0n;
  }
}

function findCallers(
  { operations, args, nexts, emptyNexts, routines, decisions }: NetworkTables,
  entry: number,
): number[][] {
  const callers = routines.map((): number[] => []);
  const seen = new Uint8Array(operations.length);
  const pending = [routines[entry] ?? 0];
  for (let state = pending.pop(); state !== undefined; state = pending.pop()) {
    for (; seen[state] === 0; state = nexts[state] ?? 0) {
      seen[state] = 1;
      const argument = args[state] ?? 0;
      if (operations[state] === NET_DECIDE) for (const mark of decisions[argument] ?? []) pending.push(mark);
      if (operations[state] !== NET_CALL) continue;
      callers[argument]?.push(state);
      pending.push(routines[argument] ?? 0, emptyNexts[state] ?? 0);
    }
  }
  return callers;
}
