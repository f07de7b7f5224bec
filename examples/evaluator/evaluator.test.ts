import { typeErrors } from "@tbnf/testing";
import { expect, test } from "vitest";
import { openExample } from "../open-example.ts";

const { files, require } = openExample("evaluator", "evaluator.ebnf");
const module = require("./evaluator.js");

test.each([
  ["1 + 2 * 3", 7],
  ["8 / 4 / 2 - 1 - 1", -1],
  ["2 ^ 3 ^ 2", 512],
  ["-2 ^ 2 + 2 ^ -1", -3.5],
  ["sqrt(3 * 3 + 16) * pi", 5 * Math.PI],
  [`${"(".repeat(60)}1.5${")".repeat(60)}`, 1.5],
])("%s is %d", (text, value) => {
  expect(module.Sum.parse(text)).toBe(value);
});

test("says what is missing", () => {
  expect(() => module.Sum.parse("2 * (3 + )")).toThrow(/^1:10: expected .*a number, found "\)"/);
});

test("passes strict tsc with its externs", () => {
  expect(typeErrors(files)).toBe("");
});
