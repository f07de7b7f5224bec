import { typeErrors } from "@tbnf/testing";
import { expect, test } from "vitest";
import { openExample } from "../open-example.ts";

const { files, require } = openExample("toml", "toml.ebnf");
const { Grammar } = require("./toml.js");
const parsed = (text) => Grammar.parse(`x = ${text}`).x;

test.each([
  ["-1_000", -1000],
  ["-0", 0],
  ["0o17", 15],
  ["9_007_199_254_740_993", 9007199254740993n],
  ["6.5e-1", 0.65],
  ["-inf", -Infinity],
  ['"tab\\t\\u00e9\\U0001F600"', "tab\té😀"],
  ["'no \\escape'", "no \\escape"],
  ['"""\nfirst \\\n   second ""quoted"""""', 'first second ""quoted""'],
  ["'''it's''''", "it's'"],
  ["[ # why\n 1,\n [true],\n]", [1, [true]]],
  ["{ a.b = 1, a.c = [\n] }", { a: { b: 1, c: [] } }],
])("reads %j", (text, value) => {
  expect(parsed(text)).toEqual(value);
});

test("keeps every digit of a date and a time", () => {
  const texts = ["2024-02-29 23:59:60.123456z", "2024-02-29", "07:00:00"];
  expect(texts.map((text) => parsed(text).toJSON())).toEqual(["2024-02-29T23:59:60.123456Z", "2024-02-29", "07:00:00"]);
});

test("headers open tables in any order, and lead into the last table of an array", () => {
  const text = "[a.b]\r\n[a]\nx = 1\n[[list]]\n[[list]]\n[list.inner]\n'__proto__' = 2";
  expect(JSON.stringify(Grammar.parse(text))).toBe('{"a":{"b":{},"x":1},"list":[{},{"inner":{"__proto__":2}}]}');
});

test.each([
  ["a = 1\n  a = 2", "2:3: a is already defined"],
  ["[a]\nb.c = 1\n[a.b]", "3:1: a.b is already defined"],
  ["a = { b = 1 }\n[a.c]", "2:1: a is already defined"],
  ["a = []\n[[a]]", "2:1: a is already defined"],
  ["a = 2023-02-29", "1:5: there is no day 2023-02-29"],
  ["a = 9223372036854775808", "1:5: 9223372036854775808 does not fit in 64 bits"],
  ['a = "\\ud800"', "1:7: this is not a valid escape"],
  ['a = "open\nb = 1', "1:10: the string is not closed"],
  ["a 1", "1:3: a key needs = and a value"],
  ["a = [{ b = 1\n}]", '1:13: expected "," or "}", found "\\n"'],
])("refuses %j", (text, message) => {
  expect(Grammar.tryParse(text).error.message).toBe(message);
});

test("passes strict tsc", () => {
  expect(typeErrors(files)).toBe("");
});
