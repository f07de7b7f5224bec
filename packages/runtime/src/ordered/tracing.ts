import type { TraceEvent } from "../trace.ts";
import { end } from "./driver.ts";
import { FAIL } from "./failures.ts";

export var tracer = (_event: TraceEvent): void => {};
export var traceDepth = 0;

export const traced = <Result>(rule: string, start: number, parse: (pos: number) => Result): Result => {
  const depth = traceDepth++;
  tracer({ kind: "enter", rule, start, end: start, depth });
  const result = parse(start);
  traceDepth = depth;
  tracer({ kind: result === FAIL ? "fail" : "match", rule, start, end: result === FAIL ? start : end, depth });
  return result;
};

export const traceRecall = (rule: string, start: number): void =>
  tracer({ kind: "recall", rule, start, end: start, depth: traceDepth });
