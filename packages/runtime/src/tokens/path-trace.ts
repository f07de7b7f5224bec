import type { ParseOptions } from "../parser.ts";
import { consoleTracer, type TraceEvent } from "../trace.ts";
import type { Replay, ReplayNode } from "./replay.ts";
import type { TokenList } from "./token-list.ts";

/** Gets the derivation of a text, or after a failure the best path to the token at fault, whose index is otherwise -1. */
export type PathTracer = (path: Replay, tokens: TokenList, fault: number, options: ParseOptions) => void;

/** Reports the rules along a path. Those that are still open at an error fail. */
export function pathTracer(rules: readonly string[]): PathTracer {
  return (path, tokens, fault, options) => {
    const listener = options.trace ?? consoleTracer(tokens.text);
    const { open } = path;
    const report = (kind: TraceEvent["kind"], node: ReplayNode, depth: number): void => {
      const start = tokens.starts[node.start] ?? 0;
      const end = kind === "match" && path.index > node.start ? (tokens.ends[path.index - 1] ?? 0) : start;
      listener({ kind, rule: rules[node.rule] ?? "", start, end, depth });
    };
    for (let event = path.next(); event !== "done" && (fault < 0 || path.index <= fault); event = path.next()) {
      if (event === "open") report("enter", path.node, open.length - 1);
      else if (event === "close") report("match", path.node, open.length);
    }
    for (let node = open.pop(); node; node = open.pop()) report("fail", node, open.length);
  };
}
