import { typeErrors } from "@tbnf/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { openExample } from "../open-example.ts";

const { files, require } = openExample("json-actions", "json.tbnf");
const module = require("./json.js");

function plain(json) {
  if (json.$type === "JsonArray") return json.items.map(plain);
  if (json.$type === "JsonObject") return Object.fromEntries(json.members.map(({ key, value }) => [key, plain(value)]));
  return json.$type === "JsonNull" ? null : json.value;
}

test("agrees with JSON.parse on JSON, and on JSON with one character replaced", () => {
  const edits = fc.option(fc.tuple(fc.nat(), fc.constantFrom("", ...'[]{},:"\\u-+.eE0 \n')));
  const property = fc.property(fc.json({ stringUnit: "binary" }), edits, (json, edit) => {
    const at = edit ? edit[0] % json.length : 0;
    const text = edit ? json.slice(0, at) + edit[1] + json.slice(at + 1) : json;
    const result = module.Grammar.tryParse(text);
    if (result.ok) expect(plain(result.value)).toEqual(JSON.parse(text));
    else expect(() => JSON.parse(text)).toThrow();
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("reads an array of 100,000 items", () => {
  expect(module.Grammar.parse(`[${"0,".repeat(99_999)}1]`).items).toHaveLength(100_000);
});

test("passes strict tsc with its externs", () => {
  expect(typeErrors(files)).toBe("");
});
