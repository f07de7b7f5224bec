import { typeErrors } from "@tbnf/testing";
import { expect, test } from "vitest";
import { openExample } from "../open-example.ts";

const { files, require } = openExample("antlr-query", "Query.g4");
const { run } = require("./run.js");
const tables = {
  parts: [
    { name: "bolt", price: 2, count: 10 },
    { name: "nut", price: 1, count: 50 },
    { name: "o'ring", price: 4, count: 0 },
  ],
};

test("filters, sorts and computes", () => {
  const text = "SELECT name, price * count - 1 AS worth FROM parts WHERE NOT count = 0 ORDER BY count DESC -- all";
  expect(run(text, tables)).toEqual([
    { name: "nut", worth: 49 },
    { name: "bolt", worth: 19 },
  ]);
  expect(run("select 10 - 3 - 2 from parts where name = 'o''ring'", tables)).toEqual([{ column1: 5 }]);
});

test("says what is wrong with a query", () => {
  expect(() => run("select name from where", tables)).toThrow('1:18: expected NAME, found "where"');
});

test("passes strict TypeScript", () => {
  expect(typeErrors(files)).toBe("");
});
