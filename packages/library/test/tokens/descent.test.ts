import { settingsOf } from "@tbnf/codegen";
import { analyzeGrammar, mapChildren, planTokenGrammar, predictionsOf, Reporter } from "@tbnf/core";
import { grammars, show, textsUpTo } from "@tbnf/core/testing";
import { typeErrors } from "@tbnf/testing";
import { typeScriptBackend } from "@tbnf/typescript";
import { parserOf } from "@tbnf/typescript/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../src/compile.ts";
import { load } from "../../src/load.ts";

const outcome = ({ ok, value, end, error }) => JSON.stringify(ok ? [value, end] : [error.message, error.expected]);
const withFields = (expr) =>
  expr.kind === "call" || expr.kind === "token"
    ? { kind: "field", name: expr.rule ?? expr.kinds.join(""), body: expr, collects: false, span: expr.span }
    : mapChildren(expr, withFields);

test("on random LL(2) grammars, descent gives the values and errors of the general method", () => {
  const chosen = fc.sample(grammars, { seed: 1, numRuns: 2500 }).flatMap((grammar) => {
    const predictions = predictionsOf(planTokenGrammar(grammar).tables, [0]);
    return predictions && predictions.decisions.size > 1 ? [{ grammar, ...predictions }] : [];
  });
  const kinds = [
    chosen.filter(({ decisions }) => [...decisions.values()].flat().some(({ seconds }) => seconds)),
    chosen.filter(({ isRightRecursive }) => isRightRecursive),
    chosen.filter(({ allowsPartial }) => !allowsPartial),
    chosen.toSorted((a, b) => b.decisions.size - a.decisions.size),
  ].map((all) => all.slice(0, 8));
  expect(kinds.map(({ length }) => length)).toEqual([8, 8, 8, 8]);
  const files = [];
  for (const { grammar: plain } of new Set(kinds.flat())) {
    const grammar = { ...plain, rules: plain.rules.map((rule) => ({ ...rule, body: withFields(rule.body) })) };
    const analysis = analyzeGrammar(grammar, { positions: true }, new Reporter());
    files.push(...typeScriptBackend({})(analysis, settingsOf({ language: `g${files.length}` }), new Reporter()));
    const [fast, general] = [parserOf(analysis, { optimize: true }), parserOf(analysis, { optimize: false })];
    for (const partial of [false, true]) {
      const outcomes = (parser) => [...textsUpTo(4), "a?"].map((text) => outcome(parser.tryParse(text, { partial })));
      expect(outcomes(fast), show(plain)).toEqual(outcomes(general));
    }
  }
  expect(typeErrors(files)).toBe("");
});

const LISTS = "s : v EOF ; v : '[' v (',' v)* ']' | '[' ']' | 'x' ;";
const optionsOf = (rules) => [`grammar G; ${rules}`, { path: "G.g4" }];

test.each([
  ["LL(2)", LISTS, ["backtracking", "descending"]],
  ["right-recursive", "s : 'a' s | 'b' ;", ["descending", "searching"]],
  ["LL(3)", "s : 'a' 'a' 'b' | 'a' 'a' 'c' ;", ["searching"]],
  ["ambiguous", "s : 'i' s ('e' s)? | 'a' ;", ["searching"]],
  ["guarded by a predicate", "s : {ok()}? 'a' | 'b' ;", ["searching"]],
])("the module of a grammar that is %s has only the methods that it needs", (_, rules, wanted) => {
  const [{ text }] = compile(...optionsOf(rules)).files;
  expect(["backtracking", "descending", "searching"].filter((it) => text.includes(`function ${it}`))).toEqual(wanted);
});

test("without the search, deep input parses and its errors list all that could come", () => {
  const parser = load(...optionsOf(LISTS));
  const [open, close] = ["[".repeat(50_000), "]".repeat(50_000)];
  let depth = 0;
  for (let node = parser.parse(`${open}x,[]${close}`).v; node; node = node.v[0]) depth++;
  expect(depth).toBe(50_001);
  expect(parser.tryParse(open).error).toMatchObject({ offset: 50_000, expected: ['"["', '"]"', '"x"'] });
  expect(parser.tryParse(`${open}${close}]`).error).toMatchObject({ offset: 100_000, expected: ["end of input"] });
});
