import type { Statement } from "../context.ts";
import { declareConstantFunction } from "../module/declare.ts";

/** The small functions over the parser's state. They cannot live in the runtime, which has no state. */
export const HELPERS: readonly Statement[] = [
  declareConstantFunction({
    comment: ["// Reading past the end would give NaN, which makes every comparison slower."],
    name: "unitAt",
    parameters: { pos: "number" },
    returns: "number",
    body: ["return pos < input.length ? input.charCodeAt(pos) : -1;"],
  }),
  declareConstantFunction({
    name: "pointAt",
    parameters: { pos: "number" },
    returns: "number",
    body: ["const unit = unitAt(pos);", "return unit < 0xd800 ? unit : (input.codePointAt(pos) ?? -1);"],
  }),
  declareConstantFunction({
    name: "widthAt",
    parameters: { pos: "number" },
    returns: "number",
    body: ["return pointAt(pos) > 0xffff ? 2 : 1;"],
  }),
  declareConstantFunction({
    name: "spanOf",
    parameters: { from: "number", to: "number", start: "number" },
    returns: "Position",
    body: ["return from < 0 ? { start, end: start } : { start: from, end: to };"],
  }),
  declareConstantFunction({
    comment: [
      "// Notes that none of a group in EXPECTED was found at an offset. It is small enough to be always inlined.",
    ],
    name: "miss",
    parameters: { pos: "number", group: "number" },
    returns: "void",
    body: ["if (pos >= listenFrom) noteMiss(pos, group);"],
  }),
  declareConstantFunction({
    name: "noteMiss",
    parameters: { pos: "number", group: "number" },
    returns: "void",
    body: ["if (pos > (missedAt[group] ?? 0)) missedAt[group] = pos;"],
  }),
  declareConstantFunction({
    comment: ["// The first `push` makes room for 17 items. Most lists are short, so this keeps a tree much smaller."],
    name: "appended",
    typeParameters: ["Item"],
    parameters: { list: "Item[]", item: "Item" },
    returns: "Item[]",
    body: [
      "if (list.length === 0) return [item];",
      "if (list.length === 1) return [list[0] as Item, item];",
      "if (list.length === 2) return [list[0] as Item, list[1] as Item, item];",
      "list.push(item);",
      "return list;",
    ],
  }),
  declareConstantFunction({
    name: "missExtern",
    parameters: { pos: "number", expected: "string" },
    returns: "void",
    body: ["if (pos >= listenFrom && pos > (externMisses.get(expected) ?? -1)) externMisses.set(expected, pos);"],
  }),
  declareConstantFunction({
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
  declareConstantFunction({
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
