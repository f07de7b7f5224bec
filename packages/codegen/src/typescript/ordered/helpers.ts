import type { Statement } from "../context.ts";
import { declareFunction } from "../module/declare.ts";

/** The small functions over the parser's state. They cannot live in the runtime, which has no state. */
export const HELPERS: readonly Statement[] = [
  declareFunction({
    comment: ["// Reading past the end would give NaN, which makes every comparison slower."],
    name: "unitAt",
    parameters: { pos: "number" },
    returns: "number",
    body: ["return pos < input.length ? input.charCodeAt(pos) : -1;"],
  }),
  declareFunction({
    name: "pointAt",
    parameters: { pos: "number" },
    returns: "number",
    body: ["const unit = unitAt(pos);", "return unit < 0xd800 ? unit : (input.codePointAt(pos) ?? -1);"],
  }),
  declareFunction({
    name: "widthAt",
    parameters: { pos: "number" },
    returns: "number",
    body: ["return pointAt(pos) > 0xffff ? 2 : 1;"],
  }),
  declareFunction({
    name: "spanOf",
    parameters: { from: "number", to: "number", start: "number" },
    returns: "Position",
    body: ["return from < 0 ? { start, end: start } : { start: from, end: to };"],
  }),
  declareFunction({
    comment: ["// Notes that none of a group in EXPECTED was found at an offset."],
    name: "miss",
    parameters: { pos: "number", group: "number" },
    returns: "void",
    body: ["if (pos >= listenFrom && pos > (missedAt[group] ?? 0)) missedAt[group] = pos;"],
  }),
  declareFunction({
    name: "missExtern",
    parameters: { pos: "number", expected: "string" },
    returns: "void",
    body: ["if (pos >= listenFrom && pos > (externMisses.get(expected) ?? -1)) externMisses.set(expected, pos);"],
  }),
  declareFunction({
    comment: ["// Runs a rule whose name stands for all that is missed where it starts."],
    name: "named",
    typeParameters: ["Result"],
    parameters: { pos: "number", start: "number", group: "number", rule: "(pos: number) => Result" },
    returns: "Result",
    body: [
      "const heard = listenFrom;",
      "miss(start, group);",
      "listenFrom = start + 1;",
      "const result = rule(pos);",
      "listenFrom = heard;",
      "return result;",
    ],
  }),
  declareFunction({
    name: "traced",
    typeParameters: ["Result"],
    parameters: { rule: "string", start: "number", parse: "(pos: number) => Result" },
    returns: "Result",
    body: [
      "const depth = traceDepth++;",
      'tracer({ kind: "enter", rule, start, end: start, depth });',
      "const result = parse(start);",
      "traceDepth = depth;",
      'tracer(result === FAIL ? { kind: "fail", rule, start, end: start, depth } : { kind: "match", rule, start, end, depth });',
      "return result;",
    ],
  }),
];
