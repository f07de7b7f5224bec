import { typeErrors } from "@tbnf/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { openExample } from "../open-example.ts";

const { files, require } = openExample("json", "json.ebnf");
const { Grammar } = require("./json.js");
const { toValue } = require("./to-value.js");

function outcomeOf(parse) {
  try {
    return { value: parse() };
  } catch (error) {
    if (error instanceof SyntaxError) return "refused";
    throw error;
  }
}

test("agrees with JSON.parse on documents, and on documents with a slip", () => {
  const slips = fc.constantFrom("", ...'{}[],:"\\-+.0eu \f\t\n\u00a0');
  const property = fc.property(
    fc.json({ stringUnit: "binary" }),
    fc.nat(),
    fc.nat(1),
    slips,
    (json, place, removed, slip) => {
      const at = place % json.length;
      for (const text of [json, json.slice(0, at) + slip + json.slice(at + removed)]) {
        expect(outcomeOf(() => toValue(Grammar.parse(text)))).toEqual(outcomeOf(() => JSON.parse(text)));
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each([
  ['{"a": 1,}', '1:9: expected a string, found "}"'],
  ["[1 2]", '1:4: expected "," or "]", found "2"'],
  ["[1.]", '1:4: expected a digit, found "]"'],
  ["[tru]", '1:2: expected "]" or a value, found "tru"'],
  ['"\\q"', '1:3: expected an escape, found "q"'],
])("says what is wrong with %s", (text, message) => {
  expect(Grammar.tryParse(text).error.message).toBe(message);
});

test("nests 2,000 levels, and refuses what the stack cannot hold", () => {
  expect(Grammar.tryParse(`${'{"a":'.repeat(2000)}1${"}".repeat(2000)}`).ok).toBe(true);
  expect(Grammar.tryParse("[".repeat(1e6)).error).toMatchObject({ code: "too-deep", line: 1 });
});

test("passes strict TypeScript", () => {
  expect(typeErrors(files)).toBe("");
});
