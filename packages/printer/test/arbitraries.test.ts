import { analysisOf } from "@tbnf/core/testing";
import { evaluate } from "@tbnf/typescript";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sampleSentences } from "../src/plan/sample.ts";
import { ALL_MODULES, modulesOf, projectFile } from "./support.ts";

const open = (path, options) => modulesOf(projectFile(path), { path, emit: ALL_MODULES, ...options });
const sampleOf = (arbitrary, numRuns = 100) => fc.sample(arbitrary, { numRuns, seed: 1 });
const smallestFailure = (arbitrary, holds) => fc.check(fc.property(arbitrary, holds), { seed: 1 }).counterexample?.[0];
const arbitrariesOf = (source, options) => modulesOf(source, { emit: ["arbitraries"], ...options });

const json = open("examples/json/json.ebnf");
const calc = open("examples/calculator/calc.ebnf");
const tiny = open("examples/tiny-language/tiny.ebnf", {
  externs: evaluate(projectFile("examples/tiny-language/tiny.externs.ts")),
});

describe("parse(print(tree)) equals tree", () => {
  const holdsFor = (g, options) => {
    const property = fc.property(g.arbitrary(), (tree) => {
      expect(g.parse(g.print(tree, options))).toEqual(tree);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  };
  test("in JSON", () => holdsFor(json));
  test("in the calculator", () => holdsFor(calc));
  test("in the language of the renaming example", () => holdsFor(open("examples/rename/lambda.ebnf")));
  test("in Lua", () =>
    holdsFor(open("examples/lua/lua.tbnf", { externs: { append: (list, item) => [...list, item] } })));
  test("in the query language", () => holdsFor(open("examples/antlr-query/Query.g4")));
  test("in the EBNF notation, and for its own grammar", () => {
    const ebnf = open("grammar.ebnf");
    holdsFor(ebnf);
    const tree = ebnf.parse(projectFile("grammar.ebnf"));
    expect(ebnf.isSameTree(tree, ebnf.parse(ebnf.print(tree)))).toBe(true);
    expect(ebnf.isSameTree(tree, ebnf.parse(ebnf.print(tree).replace("Item", "Other")))).toBe(false);
  });
  test("in the tiny language, with a hook and texts for its extern", () => {
    const trees = tiny.arbitrary({ rules: { Text: fc.stringMatching(/^`[a-z ]{1,5}`$/) } });
    for (const tree of sampleOf(trees, 60)) {
      expect(tiny.isSameTree(tree, tiny.parse(tiny.print(tree, { rules: { Text: (text) => `\`${text}\`` } })))).toBe(
        true,
      );
    }
  });
});

test("JSON.parse accepts 1,000 samples, which go through every arm", () => {
  const texts = sampleOf(json.arbitraryText(), 1000);
  for (const text of texts) JSON.parse(text);
  const strings = texts.flatMap((text) => text.match(/"(?:[^"\\]|\\.)*"/g) ?? []);
  const escapes = strings.flatMap((text) => text.match(/\\u.{4}|\\./g) ?? []);
  expect([...new Set(escapes.map((it) => it[1]))].sort().join("")).toBe('"/\\bfnrtu');
  const digits = escapes.map((it) => it.slice(2)).join("");
  for (const range of [/\d/, /[a-f]/, /[A-F]/]) expect(digits).toMatch(range);
  const outside = texts.map((text) => text.replace(/"(?:[^"\\]|\\.)*"/g, '""')).join("\n");
  for (const part of [
    "true",
    "false",
    "null",
    "{}",
    "[]",
    '"": ',
    ", ",
    /^0$/m,
    /^-\d/m,
    /\d\.\d/,
    /\de\d/,
    /\dE/,
    /\de\+/i,
    /\de-/i,
  ]) {
    expect(outside).toMatch(part);
  }
});

test("sizes are spread and follow the options", () => {
  const g = arbitrariesOf("S = {items:Item}; Item = '(' {items:Item} ')' | 'let' 'x' '=' 'y' 'in' 'z' ';' | 'a';");
  const lengths = (options) =>
    sampleOf(g.arbitraryText(options), 200).map((text) => text.match(/\w+|\S/g)?.length ?? 0);
  const usual = lengths({});
  expect(usual.filter((length) => length === 0).length).toBeLessThan(20);
  expect(usual.filter((length) => length < 8).length).toBeGreaterThan(20);
  expect(usual.filter((length) => length > 25).length).toBeGreaterThan(20);
  expect(Math.max(...lengths({ size: 5 }))).toBeLessThan(30);
  expect(Math.max(...lengths({ size: 400 }))).toBeGreaterThan(200);
  const nested = (depth) => sampleOf(g.arbitraryText({ depth })).some((text) => /\([^)]*\([^)]*\(/.test(text));
  expect([nested(1), nested(5)]).toEqual([false, true]);
});

test("weights pick arms, and bad options are refused", () => {
  const texts = sampleOf(json.arbitraryText({ weights: { Value: [0, 0, 0, 0, 9, 1, 0] } }), 200);
  expect(new Set(texts)).toEqual(new Set(["true", "false"]));
  expect(texts.filter((text) => text === "true").length).toBeGreaterThan(160);
  expect(() => json.arbitraryText({ weights: { Value: [1] } })).toThrow("must be 7 numbers");
  expect(() => json.arbitraryText({ weights: { Value: [0, 0, 0, 0, 0, 0, 0] } })).toThrow("found no sentence of Value");
  expect(() => json.arbitraryText({ rules: { Nope: fc.constant("") } })).toThrow("no rule Nope");
  expect(() => json.arbitraryText({ size: -1 })).toThrow("size");
});

test("counterexamples shrink to small sentences and trees", () => {
  expect(smallestFailure(json.arbitraryText(), (text) => !/\[.*true/.test(text))).toBe("[true]");
  expect(smallestFailure(calc.arbitraryText(), (text) => !text.includes("^"))).toBe("0 ^ 0");
  const hasProduct = (tree) => JSON.stringify(tree).includes('"/"');
  expect(smallestFailure(calc.arbitrary(), (tree) => !hasProduct(tree))).toEqual(calc.parse("0/0"));
  const numbers = json.arbitraryText({ rule: "Array", rules: { Number: fc.nat(9999).map(String) } });
  expect(smallestFailure(numbers, (text) => !JSON.parse(text).some((it) => typeof it === "number" && it >= 100))).toBe(
    "[100]",
  );
});

test("lookaheads, ordered choice and checks hold", () => {
  const source = `S = {items:(Even | Tagged | Greedy) ';'}+;
    @check(isEven) @string @no_skip_ws Even = {'0'..'9'}+;
    Tagged = &'tag' name:Name !'!' [mark:('!' | '?')];
    Greedy = '<' {x:'x'} ['x' y:'y'] '>';
    @string @no_skip_ws Name = {'a'..'z'}+;`;
  const g = arbitrariesOf(source, { externs: { isEven: (text) => Number(text.at(-1)) % 2 === 0 } });
  const trees = sampleOf(g.arbitraryText()).map((text) => g.parse(text));
  expect(new Set(trees.flatMap(({ items }) => items.map((it) => it.$type))).size).toBe(3);
});

test("a grammar without sentences is an error, not a hang", () => {
  const g = arbitrariesOf("@export A = {'a'} 'a'; @export B = '(' B ')'; @export C = x:Ext; @extern(never) Ext;", {
    externs: { never: () => ({ error: "nothing" }) },
  });
  expect(() => sampleOf(g.arbitraryText(), 1)).toThrow(/found no sentence of A that parses; the last attempt was "a/);
  expect(() => g.arbitraryText({ rule: "B" })).toThrow("never ends");
  expect(() => g.arbitraryText({ rule: "C" })).toThrow("extern rules (Ext)");
});

test("tokens are made for the lexer's mode, and avoid keywords and hidden kinds", () => {
  const lexer = `lexer grammar L; IF : 'a' ; ID : [a-b] [a-b]? ; NEVER : 'b' ; WS : ' ' -> skip ;
    OPEN : '"' -> more, mode(IN) ; mode IN; STRING : '"' -> mode(DEFAULT_MODE) ; CHAR : . -> more ;`;
  const source = "parser grammar P; options { tokenVocab = L; } s : (IF ID | STRING | NEVER)+ EOF ;";
  const g = arbitrariesOf(source, { path: "P.g4", readFile: () => lexer });
  const trees = sampleOf(g.arbitrary());
  expect(new Set(trees.flatMap(({ ID }) => ID.map(({ text }) => text)))).toEqual(
    new Set(["b", "aa", "ab", "ba", "bb"]),
  );
  expect(trees.some(({ STRING }) => STRING.length > 0)).toBe(true);
  const named = sampleOf(g.arbitrary({ rules: { ID: fc.constant("bb") } }), 20);
  expect(new Set(named.flatMap(({ ID }) => ID.map(({ text }) => text)))).toEqual(new Set(["bb"]));
});

test("texts that are supplied in a wrong way are named", () => {
  for (const texts of ["1", fc.integer()]) {
    const sample = () => sampleOf(calc.arbitraryText({ rules: { Number: texts } }), 1);
    expect(sample).toThrow("rules.Number must be an arbitrary of strings");
  }
});

test("over tokens, the generated print functions give the text of the general method", () => {
  const query = open("examples/antlr-query/Query.g4");
  expect(query.files.find(({ path }) => path === "g.print.ts").text).toContain("const fastPath");
  for (const tree of sampleOf(query.arbitrary())) {
    // A hook makes it take the general method.
    expect(query.print(tree)).toBe(query.print(tree, { rules: { script() {} } }));
  }
});

test("a weight on an arm that is a long set leaves other uses of that set alone", () => {
  const g = arbitrariesOf(String.raw`@no_skip_ws Pair = Head \p{Greek}; @no_skip_ws Head = \p{Greek} | '_';`);
  for (const text of sampleOf(g.arbitraryText({ weights: { Head: [0, 1] } }), 10))
    expect(text).toMatch(/^_\p{sc=Greek}$/u);
});

test("samples, arbitraries and print start from a rule within a left cycle", () => {
  const source = "Sum = left:Expr '+' right:N; @leftrec Expr = @:Sum | @:N; N = /\\d/;";
  const g = modulesOf(source, { emit: ["print", "arbitraries"] });
  const texts = sampleSentences(analysisOf(source).analysis, 10, { seed: 1, size: 9 });
  expect(texts.filter((text) => !/^\d( \+ \d)+$/.test(text))).toEqual([]);
  expect(texts.map((text) => g.print(g.parse(text)))).toEqual(texts);
  for (const tree of fc.sample(g.arbitrary(), { seed: 1, numRuns: 10 })) expect(g.parse(g.print(tree))).toEqual(tree);
});
