import { typeErrors } from "@tbnf/testing";
import { expect, test } from "vitest";
import { openExample } from "../open-example.ts";

const { files, require } = openExample("calculator", "calc.ebnf");
const { Expr } = require("./calc.js");
const { evaluate } = require("./evaluate.js");

test.each([
  ["1 + 2 * 3", 7],
  ["(1 + 2) * 3", 9],
  ["8 - 2 - 1", 5],
  ["8 / 2 / 2", 2],
  ["2 ^ 3 ^ 2", 512],
  ["-2 ^ 2", -4],
  ["2 ^ -1 + 0.25", 0.75],
])("%s is %d", (text, value) => {
  expect(evaluate(Expr.parse(text))).toBe(value);
});

test("a shared prefix does not make nesting exponential", () => {
  expect(evaluate(Expr.parse(`${"(".repeat(500)}1${")".repeat(500)}`))).toBe(1);
  expect(Expr.tryParse(`${"(".repeat(500)}1`).error.offset).toBe(501);
});

test("an error lists what could follow", () => {
  expect(Expr.tryParse("1 + * 2").error.message).toBe('1:5: expected "(", "-" or a number, found "*"');
});

test("passes strict TypeScript", () => {
  expect(typeErrors(files)).toBe("");
});
