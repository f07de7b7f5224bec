import {
  NET_CALL,
  NET_CLOSE,
  NET_DECIDE,
  NET_END,
  NET_FAIL,
  NET_MARK,
  NET_OPEN,
  NET_RETURN,
  NET_SET,
  NET_TOKEN,
  type NetworkTables,
  ROLE_CHAIN_END,
  ROLE_CORNER,
  ROLE_GROWTH,
} from "./tables.ts";

/** A left corner is closed before its parent opens, and "corner" then says where it stands among the children. */
export type ReplayEvent = "open" | "close" | "token" | "end" | "corner" | "chainEnd" | "done";

export interface ReplayNode {
  readonly rule: number;
  readonly hasCorner: boolean;
  /** The next token and the next mark when it was opened. */
  readonly index: number;
  readonly mark: number;
  /** Its first token, which is its corner's if it has one. */
  readonly start: number;
}

/** Follows the network along a trail of marks, without recursion, until the rule returns or the marks run out. */
export class Replay {
  /** The next token and the next mark. */
  index: number;
  mark: number;
  /** The node that was last opened or closed. */
  node: ReplayNode = { rule: 0, hasCorner: false, index: 0, mark: 0, start: 0 };
  /** Outermost first. */
  readonly open: ReplayNode[] = [];
  private readonly network: NetworkTables;
  private readonly marks: Int32Array;
  private readonly calls: { state: number; index: number }[] = [];
  private state: number;

  constructor(network: NetworkTables, marks: Int32Array, rule: number, index = 0, mark = 0) {
    this.network = network;
    this.marks = marks;
    this.state = network.routines[rule] ?? 0;
    this.index = index;
    this.mark = mark;
  }

  next(): ReplayEvent {
    const { operations, args, nexts, emptyNexts, roles, routines } = this.network;
    for (;;) {
      const { index, mark } = this;
      const operation = operations[this.state];
      const isMarked = operation === NET_DECIDE || operation === NET_MARK;
      const state = isMarked ? (this.marks[this.mark++] ?? 0) : this.state;
      const argument = args[state] ?? 0;
      const role = roles[state];
      this.state = nexts[state] ?? 0;
      if (isMarked) {
        if (role === ROLE_CORNER) return "corner";
        if (role === ROLE_CHAIN_END) return "chainEnd";
      } else if (operation === NET_CALL) {
        this.calls.push({ state, index });
        this.state = routines[argument] ?? 0;
      } else if (operation === NET_RETURN) {
        const call = this.calls.pop();
        if (call) this.state = (call.index === index ? emptyNexts : nexts)[call.state] ?? 0;
      } else if (operation === NET_OPEN) {
        const hasCorner = role === ROLE_GROWTH;
        this.node = { rule: argument, hasCorner, index, mark, start: hasCorner ? this.node.start : index };
        this.open.push(this.node);
        return "open";
      } else if (operation === NET_CLOSE) {
        this.node = this.open.pop() ?? this.node;
        return "close";
      } else if (operation === NET_TOKEN || operation === NET_SET) {
        this.index++;
        return "token";
      } else if (operation === NET_END) return "end";
      else if (operation === NET_FAIL) return "done";
    }
  }
}
