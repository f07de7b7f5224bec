import type { ParseOptions } from "../parser.ts";
import { consoleTracer, type TraceEvent } from "../trace.ts";
import {
  NET_CALL,
  NET_CLOSE,
  NET_DECIDE,
  NET_FAIL,
  NET_MARK,
  NET_OPEN,
  NET_RETURN,
  NET_SET,
  NET_TOKEN,
  type NetworkTables,
} from "./tables.ts";
import type { TokenList } from "./token-list.ts";

/** The derivation of a text, or after a failure the best attempt that got as far as the error. */
export interface TokenPath {
  readonly network: NetworkTables;
  readonly rule: number;
  readonly tokens: TokenList;
  readonly marks: Int32Array;
  /** The index of the token at fault, or -1. */
  readonly fault: number;
}

/** Reports the rules along a path. Those that are still open at an error fail. */
export function pathTracer(rules: readonly string[]): (path: TokenPath, options: ParseOptions) => void {
  return ({ network: { states, routines }, rule, tokens, marks, fault }, options) => {
    const listener = options.trace ?? consoleTracer(tokens.text);
    const calls: { state: number; index: number }[] = [];
    const open: { rule: string; index: number }[] = [];
    let index = 0;
    let mark = 0;
    let lastStart = 0;
    const report = (kind: TraceEvent["kind"], node: { rule: string; index: number }): void => {
      const start = tokens.starts[node.index] ?? 0;
      const end = kind === "match" && index > node.index ? (tokens.ends[index - 1] ?? 0) : start;
      listener({ kind, rule: node.rule, start, end, depth: open.length });
    };
    for (let state = routines[rule] ?? 0; states[state] !== NET_FAIL; ) {
      const operation = states[state];
      const argument = states[state + 1] ?? 0;
      if (operation === NET_CALL) {
        calls.push({ state, index });
        state = routines[argument] ?? 0;
      } else if (operation === NET_RETURN) {
        const call = calls.pop();
        state = call ? (states[call.state + (call.index === index ? 3 : 2)] ?? 0) : 0;
      } else if (operation === NET_DECIDE || operation === NET_MARK) {
        state = mark < marks.length ? (states[(marks[mark++] ?? 0) + 2] ?? 0) : 0;
      } else {
        if ((operation === NET_TOKEN || operation === NET_SET) && index++ === fault) break;
        const node =
          operation === NET_OPEN ? { rule: rules[argument] ?? "", index: states[state + 3] ? lastStart : index } : null;
        if (node) {
          report("enter", node);
          open.push(node);
        }
        const closed = operation === NET_CLOSE ? open.pop() : undefined;
        if (closed) {
          report("match", closed);
          lastStart = closed.index;
        }
        state = states[state + 2] ?? 0;
      }
    }
    for (let node = open.pop(); node; node = open.pop()) report("fail", node);
  };
}
