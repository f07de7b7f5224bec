import { Lookahead } from "./lookahead.ts";
import {
  NET_CALL,
  NET_CLOSE,
  NET_FAIL,
  NET_OPEN,
  NET_RETURN,
  NET_SET,
  NET_SHARED_CALL,
  type NetworkTables,
} from "./tables.ts";

/** The network as code that the search can run from one entry rule. */
export class Program extends Lookahead {
  // The states again, with nodes, tail calls and the calls of routines that are used once all turned into jumps. A state
  // is NET_FAIL here until it has been linked.
  readonly operations: Uint8Array;
  readonly args: Int32Array;
  readonly nexts: Int32Array;
  readonly emptyNexts: Int32Array;
  start = 0;
  /** Each token set as a row of flags. */
  readonly members: Uint8Array;
  private readonly kindCount: number;
  /** By state, 1 for a shared call. */
  private readonly isShared: Uint8Array;

  constructor(network: NetworkTables, kindCount: number, entry: number, isPartial: boolean) {
    super(network, [entry], isPartial);
    this.kindCount = kindCount;
    this.members = new Uint8Array(network.sets.length * kindCount);
    const { length } = network.operations;
    this.operations = new Uint8Array(length);
    this.args = new Int32Array(length);
    this.nexts = new Int32Array(length);
    this.emptyNexts = new Int32Array(length);
    this.isShared = new Uint8Array(length);
    for (const call of network.sharedCalls) this.isShared[call] = 1;
    this.start = this.resolve(network.routines[entry]);
  }

  /** Writes the state's code, unless it is there. */
  link(state: number): void {
    if (this.operations[state] !== NET_FAIL) return;
    const { operations, args, nexts, emptyNexts, routines, sets } = this.network;
    const operation = operations[state] ?? NET_FAIL;
    let argument = args[state] ?? 0;
    if (operation === NET_SET) {
      for (const kind of sets[argument] ?? []) this.members[argument * this.kindCount + kind] = 1;
      argument *= this.kindCount;
    } else if (operation === NET_CALL) {
      argument = this.resolve(routines[argument]);
      this.emptyNexts[state] = this.resolve(emptyNexts[state]);
    }
    this.operations[state] = this.isShared[state] === 1 ? NET_SHARED_CALL : operation;
    this.args[state] = argument;
    this.nexts[state] = this.resolve(nexts[state]);
  }

  /** The first state from there on that is no jump. */
  private resolve(from = 0): number {
    const { operations, args, nexts, emptyNexts, routines } = this.network;
    for (let state = this.skipEnds(from); ; state = this.skipEnds(state)) {
      const argument = args[state] ?? 0;
      const next = nexts[state] ?? 0;
      if (operations[state] === NET_OPEN) state = next;
      else if (operations[state] !== NET_CALL || next !== emptyNexts[state]) return state;
      else if (this.soleCallerOf(argument) || this.isTailCall(state)) state = routines[argument] ?? 0;
      else return state;
    }
  }

  private isTailCall(call: number): boolean {
    const { operations, nexts } = this.network;
    return this.isShared[call] === 0 && operations[this.skipEnds(nexts[call] ?? 0)] === NET_RETURN;
  }

  private skipEnds(from: number): number {
    const { operations, args, nexts } = this.network;
    for (let state = from; ; ) {
      const call = operations[state] === NET_RETURN ? this.soleCallerOf(args[state] ?? 0) : 0;
      if (call === 0 && operations[state] !== NET_CLOSE) return state;
      state = nexts[call || state] ?? 0;
    }
  }

  /** Or 0, if the routine has to return in the usual way. */
  private soleCallerOf(routine: number): number {
    const { nexts, emptyNexts } = this.network;
    const calls = this.callers[routine] ?? [];
    const call = calls.length === 1 ? (calls[0] ?? 0) : 0;
    return call > 0 && !this.entries.includes(routine) && nexts[call] === emptyNexts[call] ? call : 0;
  }
}
