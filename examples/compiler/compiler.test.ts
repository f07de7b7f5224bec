import { typeErrors } from "@tbnf/testing";
import { expect, test } from "vitest";
import { openExample } from "../open-example.ts";

const { files, require } = openExample("compiler", "formulas.ebnf", { emit: ["editor"] });
const { compile } = require("./compile.js");

test("a valid program runs", () => {
  const printed = [];
  const { code } = compile("fn area(w, h) = w * h; let new = 2 + 01; print area(new, 4) - 2 - 1;");
  new Function("print", code)((value) => printed.push(value));
  expect(printed).toEqual([9]);
});

test("a broken program has all its errors of syntax and of names, and none that follows from another", () => {
  const lines = [
    ["let a = (1 + b", "b is not declared"],
    ["let c = ;", 'found "let"', 'found ";"'],
    ["fn f(x y) = x + y + z;", 'found "y"', "z is not declared"],
    ["fn g(x, , y) = x;", 'found ","'],
    ["print f(a) + g(c, c) + a(1);", "f must be called with 2 argument(s)", "a is not a function"],
    ["let a = 2 *", "a is declared twice", "found end of input"],
  ];
  const text = lines.map(([line]) => line).join("\n");
  const found = compile(text).problems.map(({ offset, message }) => [
    text.slice(0, offset).split("\n").length - 1,
    message.replace(/^expected .*, (?=found)/, ""),
  ]);
  expect(found).toEqual(lines.flatMap(([, ...messages], line) => messages.map((message) => [line, message])));
});

test("passes strict TypeScript", () => {
  expect(typeErrors(files)).toBe("");
});
