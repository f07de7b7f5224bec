import * as runtime from "@tbnf/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { quoteJson } from "../src/drivers/text.ts";
import { isInvisiblePoint, isWordPoint } from "../src/drivers/unicode.ts";
import { indexDeclarations } from "../src/reader/declarations.ts";
import { EngineReader } from "../src/reader/engine-reader.ts";

test.each([
  ["const all = items.map((it) => it + 1);", "this method"],
  ["const seen = new Set<number>();", "no class Set"],
  ["const copy = [...items];", "this expression"],
  ["try {} finally {}", "this statement"],
  ["let either: number | string = 1;", "a union of several types"],
  ["items = [];", "an assigned parameter"],
])("the reader refuses %s", (statement, reason) => {
  const source = `function f(items: number[]): void { ${statement} }`;
  const engine = new EngineReader(indexDeclarations([source]), { types: {}, values: {}, macros: {}, bodies: {} });
  engine.routine("f");
  expect(() => engine.finish()).toThrow(reason);
});

test("the drivers quote text as JSON does", () => {
  const texts = fc.string({
    unit: fc
      .integer({ min: 0, max: 0xffff })
      .chain((it) => fc.constantFrom(it, it & 127))
      .map((it) => String.fromCharCode(it)),
  });
  fc.assert(
    fc.property(texts, (text) => quoteJson(text) === JSON.stringify(text)),
    { seed: 1, numRuns: 500 },
  );
});

test("their classes of characters are the host's, for those that both know", () => {
  const differs = (point) =>
    isWordPoint(point) !== runtime.isWordPoint(point) || isInvisiblePoint(point) !== runtime.isInvisiblePoint(point);
  const isNew = (point) =>
    /\p{Cn}/u.test(String.fromCodePoint(point)) || (isInvisiblePoint(point) && !runtime.isInvisiblePoint(point));
  const points = Array.from({ length: 3000 }, (_, at) => (at < 1000 ? at : (at * 997) % 0x20000));
  expect(points.filter((point) => differs(point) && !isNew(point))).toEqual([]);
});
