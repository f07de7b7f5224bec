import { Lookahead } from "./lookahead.ts";
import {
  NET_CALL,
  NET_CLOSE,
  NET_DECIDE,
  NET_FAIL,
  NET_OPEN,
  NET_RETURN,
  NET_SET,
  NET_SHARED_CALL,
  type NetworkTables,
} from "./tables.ts";

/** The network as code that the search can run from one entry rule. */
export class Program extends Lookahead {
  /**
   * The states again, with nodes, tail calls and the calls of routines that are used once all turned into jumps. A state
   * is NET_FAIL here until it has been linked.
   */
  readonly code: Int32Array;
  readonly start: number;
  /** Each token set as a row of flags. */
  readonly members: Uint8Array;
  private readonly kindCount: number;
  private readonly sharedCalls: ReadonlySet<number>;

  constructor(network: NetworkTables, kindCount: number, entry: number, isPartial: boolean) {
    super(network, entry, isPartial);
    this.kindCount = kindCount;
    this.sharedCalls = new Set(network.sharedCalls);
    this.members = new Uint8Array(network.sets.length * kindCount);
    this.code = new Int32Array(network.states.length);
    this.start = this.resolve(network.routines[entry]);
  }

  /** Writes the state's code, unless it is there. */
  link(state: number): void {
    const { code } = this;
    if (code[state] !== NET_FAIL) return;
    const { states, routines, sets } = this.network;
    const operation = states[state] ?? NET_FAIL;
    let argument = states[state + 1] ?? 0;
    if (operation === NET_SET) {
      for (const kind of sets[argument] ?? []) this.members[argument * this.kindCount + kind] = 1;
      argument *= this.kindCount;
    } else if (operation === NET_CALL) {
      argument = this.resolve(routines[argument]);
      code[state + 3] = this.resolve(states[state + 3]);
    }
    code[state] = this.sharedCalls.has(state) ? NET_SHARED_CALL : operation;
    // A decision's argument becomes its row in the table of predictions, and it has none yet.
    code[state + 1] = operation === NET_DECIDE ? 0 : argument;
    code[state + 2] = this.resolve(states[state + 2]);
  }

  /** The first state from there on that is no jump. */
  private resolve(from = 0): number {
    const { states, routines } = this.network;
    for (let state = this.skipEnds(from); ; state = this.skipEnds(state)) {
      const argument = states[state + 1] ?? 0;
      const next = states[state + 2] ?? 0;
      if (states[state] === NET_OPEN) state = next;
      else if (states[state] !== NET_CALL || next !== states[state + 3]) return state;
      else if (this.soleCallerOf(argument) || this.isTailCall(state)) state = routines[argument] ?? 0;
      else return state;
    }
  }

  private isTailCall(call: number): boolean {
    const { states } = this.network;
    return !this.sharedCalls.has(call) && states[this.skipEnds(states[call + 2] ?? 0)] === NET_RETURN;
  }

  private skipEnds(from: number): number {
    const { states } = this.network;
    for (let state = from; ; ) {
      const call = states[state] === NET_RETURN ? this.soleCallerOf(states[state + 1] ?? 0) : 0;
      if (call === 0 && states[state] !== NET_CLOSE) return state;
      state = states[(call || state) + 2] ?? 0;
    }
  }

  /** Or 0, if the routine has to return in the usual way. */
  private soleCallerOf(routine: number): number {
    const { states } = this.network;
    const calls = this.callers[routine] ?? [];
    const call = calls[0] ?? 0;
    return calls.length === 1 && routine !== this.entry && states[call + 2] === states[call + 3] ? call : 0;
  }
}
