import { analysisOf } from "@tbnf/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { planRuntimeGrammar } from "../src/plan/grammar.ts";
import { SentenceSeries } from "../src/plan/sample.ts";
import { expectReprints, modulesOf } from "./support.ts";

const LEXER = "N : [0-9]+ ; ID : [a-z] ; COMMA : ',' ; WS : ' ' -> skip ;";
const g = modulesOf(
  `grammar G;
  top : (loop | query | block | list | slice) EOF ;
  loop : 'for' '(' n? ';' n? ';' n? ')' ;
  query : 'select' ('where' n)? ('having' n)? ;
  block : '{' (halt | n)* '}' ;
  halt : 'halt' ';' ;
  list : (COMMA? ID (COMMA? N)*)+ ;
  slice : '<' n (',' n)* '>' ;
  n : N ;
  ${LEXER}`,
  { path: "g.g4" },
);

test("parts stay where they stood", () => {
  expectReprints(
    g,
    `for(; 1;)
    for(;; 1)
    for(1;; 2)
    select having 1
    select where 1
    { 1 halt; 2 halt; }
    a, b 1
    , a 1, 2 b, c`,
  );
});

test("only nodes that need them have literals", () => {
  expect(g.loop.parse("for(;1;)").$literals.map(({ text }) => text)).toEqual([";", ";"]);
  expect(g.halt.parse("halt;").$literals.map(({ text }) => text)).toEqual(["halt"]);
  expect(Object.keys(g.slice.parse("<1,2>"))).toEqual(["$type", "n"]);
});

test("literals and offsets that an edit has outdated give way", () => {
  const loop = g.loop.parse("for(;1;)");
  const { $literals, ...bare } = loop;
  expect(g.print(bare)).toBe("for(1;;)");
  expect(g.isSameTree(bare, loop)).toBe(true);
  expect(g.print({ ...loop, $literals: $literals.slice(1) })).toBe("for(1;;)");
  expect(g.print({ ...loop, n: [...loop.n, g.n.parse("7")] })).toBe("for(; 1; 7)");
  expect(g.print({ ...g.query.parse("select having 1"), n: [g.n.parse("7")] })).toBe("select having 7");
  const list = g.list.parse("a 1 b 2");
  expect(g.print({ ...list, ID: list.ID.toReversed() })).toBe("b a 1 2");
});

test("over characters, positions pair the fields", () => {
  const entries = modulesOf(`
    Entries = {key:Name ['=' value:Name] ';'};
    @position Name = /[a-z]+/;`);
  expectReprints(entries, "a; b = c;\n a = b; c; d = e;");
  const { key, value } = entries.parse("a; b; c = d;");
  const edited = { $type: "Entries", key: key.with(1, { $type: "Name", value: "x" }), value };
  expect(entries.print(edited)).toBe("a; x; c = d;");
});

test("positions choose among the arms of one constructor", () => {
  const source = `
    type Pair(a: token, b: token)
    start : <A> <B> { Pair($1, $2) } | <B> <A> { Pair($2, $1) }
    A = "a" ;
    B = "b" ;`;
  const { print, parse } = modulesOf(source, { path: "g.tbnf" });
  expect(["ab", "ba"].map((text) => print(parse(text)).replace(" ", ""))).toEqual(["ab", "ba"]);
});

// For a longer search: RUNS=300 SEED=7 vitest run printer/test/order
test("any rule of an ANTLR grammar prints the tokens that it has parsed", { timeout: 0 }, () => {
  const [count, seed] = [Number(process.env.RUNS ?? 30), Number(process.env.SEED ?? 1)];
  const atom = fc.constantFrom("n", "n", "mark", "wrap", "ID", "COMMA", "x=n", "';'", "';'", "':'", "'('");
  const { parts } = fc.letrec((tie) => ({
    parts: fc.array(tie("part"), { minLength: 1, maxLength: 3 }).map((items) => items.join(" ")),
    block: fc.array(tie("parts"), { minLength: 1, maxLength: 2 }).map((arms) => `(${arms.join(" | ")})`),
    part: fc
      .tuple(fc.oneof({ maxDepth: 2 }, atom, tie("block")), fc.constantFrom("", "", "?", "?", "*", "+"))
      .map((it) => it.join("")),
  }));
  const bodies = fc.sample(fc.noBias(fc.tuple(parts, parts)), { numRuns: count, seed }).map((it) => it.join(" "));
  const rules = bodies.map((body, at) => `r${at} : ${body} ;`).join("\n");
  const source = `grammar G; ${rules} n : N ; mark : '!' '!' ; wrap : '[' mark? ']' | mark ; ${LEXER}`;
  const { analysis } = analysisOf(source, { path: "g.g4" });
  const modules = modulesOf(source, { path: "g.g4" });
  const planned = planRuntimeGrammar(analysis);
  const parse = (rule, text, partial) => modules[rule].tryParse(text, { partial });
  const tokensOf = (text) => modules.tokenize(text).map((token) => token.text);
  for (const [at, body] of bodies.entries()) {
    const rule = `r${at}`;
    const series = new SentenceSeries(analysis, { rule, seed, size: 8, parse }, planned);
    for (const { text } of Array.from({ length: 8 }, () => series.next())) {
      expect(tokensOf(modules.print(modules[rule].parse(text), { rule })), body).toEqual(tokensOf(text));
    }
  }
});
