import {
  END_KIND,
  NET_CALL,
  NET_CLOSE,
  NET_DECIDE,
  NET_END,
  NET_FAIL,
  NET_OPEN,
  NET_RETURN,
  NET_SET,
  NET_SHARED_CALL,
  NET_TOKEN,
  type NetworkTables,
} from "./tables.ts";

/** The network as seen from one entry rule: what can come next at each state, and code that the search can run. */
export class Program {
  readonly network: NetworkTables;
  private readonly entry: number;
  readonly isPartial: boolean;
  /** The states that call each routine, as far as the entry leads to them. */
  readonly callers: number[][];
  /** The states again, with nodes, tail calls and the calls of routines that are used once all turned into jumps. */
  readonly code: Int32Array;
  readonly start: number;
  /** Each token set as a row of flags. */
  readonly members: Uint8Array;
  /** By state number, the kinds that can come first from there within its routine, as bits. */
  private readonly first: bigint[] = [];
  /** By state number, its routine if that can end from there without a token, or else -1. */
  private readonly exits: number[] = [];
  private readonly follow: bigint[];

  constructor(network: NetworkTables, kindCount: number, entry: number, isPartial: boolean) {
    this.network = network;
    this.entry = entry;
    this.isPartial = isPartial;
    this.callers = network.routines.map(() => []);
    this.follow = network.routines.map(() => 0n);
    this.members = new Uint8Array(network.sets.length * kindCount);
    network.sets.forEach((kinds, set) => {
      for (const kind of kinds) this.members[set * kindCount + kind] = 1;
    });
    const reached = this.findCallers();
    this.findFirst();
    this.findFollow();
    this.code = Int32Array.from(network.states);
    this.start = this.link(reached, kindCount);
  }

  /** Whether the state's routine can end from there without a token. */
  canExit(state: number): boolean {
    return (this.exits[state >> 2] ?? -1) >= 0;
  }

  /** Whether the kind, given as a bit, can come next at the state for some caller. */
  allows(state: number, bit: bigint): boolean {
    if (((this.first[state >> 2] ?? 0n) & bit) !== 0n) return true;
    return this.canExit(state) && ((this.follow[this.exits[state >> 2] ?? 0] ?? 0n) & bit) !== 0n;
  }

  /** Returns the states that the entry leads to. */
  private findCallers(): number[] {
    const { states, routines, decisions } = this.network;
    const seen = new Uint8Array(states.length >> 2);
    const reached: number[] = [];
    const reach = (state = 0): void => {
      if (!seen[state >> 2]) reached.push(state);
      seen[state >> 2] = 1;
    };
    reach(routines[this.entry]);
    for (const state of reached) {
      const argument = states[state + 1] ?? 0;
      reach(states[state + 2]);
      if (states[state] === NET_DECIDE) for (const mark of decisions[argument] ?? []) reach(mark);
      if (states[state] !== NET_CALL) continue;
      this.callers[argument]?.push(state);
      reach(routines[argument]);
      reach(states[state + 3]);
    }
    return reached;
  }

  private findFirst(): void {
    const { states, routines, decisions, sets } = this.network;
    const { first, exits } = this;
    const setBits = sets.map((kinds) => kinds.reduce((bits, kind) => bits | (1n << BigInt(kind)), 0n));
    let bits = 0n;
    let exit = -1;
    const include = (state = 0): void => {
      const more = first[state >> 2] ?? 0n;
      bits = bits === 0n ? more : bits | more;
      exit = Math.max(exit, exits[state >> 2] ?? -1);
    };
    for (let state = 0; state < states.length; state += 4) {
      const operation = states[state];
      const argument = states[state + 1] ?? 0;
      bits = 0n;
      exit = -1;
      if (operation === NET_TOKEN) bits = 1n << BigInt(argument);
      else if (operation === NET_SET) bits = setBits[argument] ?? 0n;
      else if (operation === NET_END) bits = 1n << BigInt(END_KIND);
      else if (operation === NET_RETURN) exit = argument;
      else if (operation === NET_DECIDE) for (const mark of decisions[argument] ?? []) include(mark);
      else if (operation === NET_CALL) {
        const start = routines[argument] ?? 0;
        bits = first[start >> 2] ?? 0n;
        if (this.canExit(start)) include(states[state + 3]);
      } else if (operation !== NET_FAIL) include(states[state + 2]);
      first.push(bits);
      exits.push(exit);
    }
  }

  private findFollow(): void {
    const { states } = this.network;
    const { follow } = this;
    /** For each routine, those that can end it. */
    const heirs = follow.map(() => new Set<number>());
    follow[this.entry] = this.isPartial ? -1n : 1n << BigInt(END_KIND);
    this.callers.forEach((calls, routine) => {
      for (const call of calls) {
        for (const next of new Set([states[call + 2] ?? 0, states[call + 3] ?? 0])) {
          follow[routine] = (follow[routine] ?? 0n) | (this.first[next >> 2] ?? 0n);
          if (this.canExit(next)) heirs[this.exits[next >> 2] ?? 0]?.add(routine);
        }
      }
    });
    const changed = new Set(follow.keys());
    for (const routine of changed) {
      changed.delete(routine);
      for (const heir of heirs[routine] ?? []) {
        const merged = (follow[heir] ?? 0n) | (follow[routine] ?? 0n);
        if (merged !== follow[heir]) changed.add(heir);
        follow[heir] = merged;
      }
    }
  }

  /** Rewrites `code` and returns its first state. */
  private link(reached: readonly number[], kindCount: number): number {
    const { states, routines } = this.network;
    const { code } = this;
    for (const call of this.network.sharedCalls) code[call] = NET_SHARED_CALL;
    const soleCaller = (routine: number): number => {
      const calls = this.callers[routine] ?? [];
      const call = calls[0] ?? 0;
      return calls.length === 1 && routine !== this.entry && states[call + 2] === states[call + 3] ? call : 0;
    };
    const skipEnds = (from: number): number => {
      for (let state = from; ; ) {
        const call = states[state] === NET_RETURN ? soleCaller(states[state + 1] ?? 0) : 0;
        if (call === 0 && states[state] !== NET_CLOSE) return state;
        state = states[(call || state) + 2] ?? 0;
      }
    };
    const resolve = (from = 0): number => {
      for (let state = skipEnds(from); ; state = skipEnds(state)) {
        const argument = states[state + 1] ?? 0;
        const next = states[state + 2] ?? 0;
        if (states[state] === NET_OPEN) state = next;
        else if (states[state] !== NET_CALL || next !== states[state + 3]) return state;
        else if (soleCaller(argument) || (code[state] === NET_CALL && states[skipEnds(next)] === NET_RETURN))
          state = routines[argument] ?? 0;
        else return state;
      }
    };
    for (const state of reached) {
      const operation = states[state];
      const argument = states[state + 1] ?? 0;
      if (operation === NET_OPEN || operation === NET_CLOSE) continue;
      code[state + 2] = resolve(states[state + 2]);
      if (operation === NET_SET) code[state + 1] = argument * kindCount;
      // A decision's argument becomes its row in the table of predictions, and it has none yet.
      if (operation === NET_DECIDE) code[state + 1] = 0;
      if (operation !== NET_CALL) continue;
      code[state + 1] = resolve(routines[argument]);
      code[state + 3] = resolve(states[state + 3]);
    }
    return resolve(routines[this.entry]);
  }
}
