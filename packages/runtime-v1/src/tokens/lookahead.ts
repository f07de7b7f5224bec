import {
  END_KIND,
  NET_CALL,
  NET_DECIDE,
  NET_END,
  NET_FAIL,
  NET_MARK,
  NET_OPEN,
  NET_RETURN,
  NET_SET,
  NET_TOKEN,
  type NetworkTables,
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
  private readonly first = new Map<number, bigint>();
  /** By state number: 0 until `first` has it, then 1 more than its routine if that can end without a token, or else -1. */
  private readonly exits: Int32Array;
  private readonly follow = new Map<number, bigint>();

  constructor(network: NetworkTables, entry: number, isPartial: boolean) {
    this.network = network;
    this.entry = entry;
    this.isPartial = isPartial;
    this.callers = findCallers(network, entry);
    this.exits = new Int32Array(network.states.length >> 2);
  }

  /** Whether the state's routine can end from there without a token. */
  canExit(state: number): boolean {
    return this.exitOf(state) >= 0;
  }

  /** Whether the kind can come next at the state for some caller. */
  admits(from: number, kind: number): boolean {
    const { states } = this.network;
    let state = from;
    while (states[state] === NET_MARK || states[state] === NET_OPEN) state = states[state + 2] ?? 0;
    if (states[state] === NET_TOKEN) return states[state + 1] === kind;
    const bit = 1n << BigInt(kind);
    if ((this.firstOf(state) & bit) !== 0n) return true;
    const routine = this.exitOf(state);
    return routine >= 0 && (this.followOf(routine) & bit) !== 0n;
  }

  /** The routine that can end from the state without a token. Negative if there is none. */
  private exitOf(state: number): number {
    if (this.exits[state >> 2] === 0) this.firstOf(state);
    return (this.exits[state >> 2] ?? 0) - 1;
  }

  /** Without recursion, as a chain of rules can be longer than the stack. */
  private firstOf(root: number): bigint {
    const { first, exits } = this;
    const known = first.get(root);
    if (known !== undefined) return known;
    const { states, routines, decisions, sets } = this.network;
    const pending = [root];
    let bits = 0n;
    for (let state = pending.at(-1); state !== undefined; state = pending.at(-1)) {
      const operation = states[state];
      const argument = states[state + 1] ?? 0;
      const waiting = pending.length;
      let successors: readonly number[] = [];
      let exit = -1;
      bits = 0n;
      if (operation === NET_TOKEN) bits = 1n << BigInt(argument);
      else if (operation === NET_SET) for (const kind of sets[argument] ?? []) bits |= 1n << BigInt(kind);
      else if (operation === NET_END) bits = 1n << BigInt(END_KIND);
      else if (operation === NET_RETURN) exit = argument + 1;
      else if (operation === NET_DECIDE) successors = decisions[argument] ?? [];
      else if (operation === NET_CALL) {
        const start = routines[argument] ?? 0;
        if (!first.has(start)) pending.push(start);
        else if (this.canExit(start)) successors = [states[state + 3] ?? 0];
        bits = first.get(start) ?? 0n;
      } else if (operation !== NET_FAIL) successors = [states[state + 2] ?? 0];
      for (const next of successors) {
        const more = first.get(next);
        if (more === undefined) pending.push(next);
        else bits = bits === 0n ? more : bits | more;
        exit = Math.max(exit, exits[next >> 2] || -1);
      }
      if (pending.length > waiting) continue;
      first.set(state, bits);
      exits[state >> 2] = exit;
      pending.pop();
    }
    return bits;
  }

  /** Also settles all the routines that this one can end. */
  private followOf(root: number): bigint {
    const { follow } = this;
    const known = follow.get(root);
    if (known !== undefined) return known;
    const { states } = this.network;
    /** For each of those routines, the ones that can end it. */
    const heirs = new Map<number, number[]>([[root, []]]);
    for (const routine of heirs.keys()) {
      if (follow.has(routine)) continue;
      let bits = routine !== this.entry ? 0n : this.isPartial ? -1n : 1n << BigInt(END_KIND);
      for (const call of this.callers[routine] ?? []) {
        for (const next of [states[call + 2] ?? 0, states[call + 3] ?? 0]) {
          bits |= this.firstOf(next);
          const ended = this.exitOf(next);
          if (ended >= 0 && !heirs.get(ended)?.push(routine)) heirs.set(ended, [routine]);
        }
      }
      follow.set(routine, bits);
    }
    const changed = new Set([...heirs.keys()].reverse());
    for (const routine of changed) {
      changed.delete(routine);
      for (const heir of heirs.get(routine) ?? []) {
        const merged = (follow.get(heir) ?? 0n) | (follow.get(routine) ?? 0n);
        if (merged !== follow.get(heir)) changed.add(heir);
        follow.set(heir, merged);
      }
    }
    return follow.get(root) ?? 0n;
  }
}

function findCallers({ states, routines, decisions }: NetworkTables, entry: number): number[][] {
  const callers = routines.map((): number[] => []);
  const seen = new Uint8Array(states.length >> 2);
  const pending = [routines[entry] ?? 0];
  for (let state = pending.pop(); state !== undefined; state = pending.pop()) {
    for (; seen[state >> 2] === 0; state = states[state + 2] ?? 0) {
      seen[state >> 2] = 1;
      const argument = states[state + 1] ?? 0;
      if (states[state] === NET_DECIDE) for (const mark of decisions[argument] ?? []) pending.push(mark);
      if (states[state] !== NET_CALL) continue;
      callers[argument]?.push(state);
      pending.push(routines[argument] ?? 0, states[state + 3] ?? 0);
    }
  }
  return callers;
}
