import { expect, test } from "vitest";
import { describeGrammar } from "../src/info/index.ts";
import { analysisOf } from "./support.ts";

test("an operator table is one rule, with its operators by level", () => {
  const text = "@operators(N) E = @prefix Neg('-') | @left Add('+') Sub('-') | @nonassoc Less('<'); N = /[0-9]+/;";
  expect(describeGrammar(analysisOf({ path: "g.ebnf", text })).rules).toMatchObject([
    {
      name: "E",
      operators: [
        { arm: "Neg('-')", associativity: "prefix", level: 1 },
        { arm: "Add('+')", associativity: "left", level: 2 },
        { arm: "Sub('-')", associativity: "left", level: 2 },
        { arm: "Less('<')", associativity: "nonassoc", level: 3 },
      ],
    },
    { name: "N", operators: [] },
  ]);
});
