import {
  cutPlainTokens,
  Dfa,
  LEX_RETURN,
  PartialDfa,
  runLexerCommands,
  Scanner,
  TableLexer,
  ThreadSimulation,
} from "@tbnf/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { analyze } from "../../src/analyze.ts";
import { Reporter } from "../../src/diagnostics.ts";
import { compileLexer } from "../../src/tokens/lexer-dfa.ts";
import { planTokenGrammar } from "../../src/tokens/plan.ts";

function tablesOf(rules) {
  const analysis = analyze({ path: "G.g4", text: `lexer grammar G; tokens { K } ${rules}` }, {}, new Reporter());
  return analysis && planTokenGrammar(analysis.grammar).tables;
}

function emitted(lexer, mostStates?) {
  const { tables, isComplete, isPlain } = compileLexer(lexer, mostStates);
  const dfa = tables
    ? (isComplete ? new Dfa(lexer) : new PartialDfa(lexer, () => lexer)).load(tables)
    : new Scanner(lexer);
  return { dfa, isComplete, isPlain };
}

/** The longest match, by threads alone: nothing is kept from one character to the next, and no predicate is put off. */
function simulate(lexer, text, start, mode, holds) {
  const simulation = new ThreadSimulation(lexer);
  let best = null;
  let moved = simulation.startOf(mode);
  for (let at = start, atEnd = false; moved.length > 0; ) {
    const threads = simulation.closureOf(moved, atEnd, at, (predicate) => holds(predicate, at));
    const match = threads.find(({ state }) => lexer.operations[state] === LEX_RETURN)?.stack.match;
    if (match) best = [match.kind, match.commands, at];
    if (atEnd) break;
    atEnd = at === text.length;
    const point = text.codePointAt(at) ?? 0;
    moved = simulation.move(threads, lexer.classes[lexer.ranges.findLastIndex((first) => first <= point)], atEnd);
    if (!atEnd) at += point > 0xffff ? 2 : 1;
  }
  return best;
}

const ATOMS = ["'a'", "'b'", "'ab'", "'c'", "[ab]", "~'a'", ".", "'\\u{1F600}'", "[b-é]", "F", "R", "EOF"];
const PREDICATES = ["{p()}?", "{q()}?", "{p()}? 'a'"];
const PLAIN_COMMANDS = ["", "", "", "-> skip", "-> channel(HIDDEN)", "-> type(K)", "-> skip, type(K)"];
const COMMANDS = [...PLAIN_COMMANDS, "-> more", "-> pushMode(M)", "-> popMode"];

function lexers(atoms, commands) {
  const { body } = fc.letrec((tie) => ({
    body: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...atoms),
      fc.array(tie("body"), { minLength: 2, maxLength: 3 }).map((items) => items.join(" ")),
      fc.tuple(tie("body"), tie("body")).map((arms) => `(${arms.join(" | ")})`),
      fc.tuple(tie("body"), fc.constantFrom("?", "*", "+", "??", "*?", "+?")).map(([it, how]) => `(${it})${how}`),
    ),
  }));
  const rules = (prefix) =>
    fc
      .array(fc.tuple(body, fc.constantFrom(...commands)), { minLength: 1, maxLength: 4 })
      .map((list) => list.map((parts, at) => `${prefix}${at} : ${parts.join(" ")} ;`).join(" "));
  return fc
    .tuple(rules("T"), body, rules("U"))
    .map(([t, f, u]) => `${t} fragment F : 'c' ${f} ; fragment R : 'b' R* 'a' ; mode M; ${u}`);
}

const text = fc.string({ unit: fc.constantFrom(..."aaabbccé😀"), maxLength: 10 });
const texts = fc.array(text, { minLength: 8, maxLength: 8 });
const budgets = fc.constantFrom(200, 200, 200, 200, 2);

test("the emitted DFA and the one made on demand match what the simulation does", () => {
  const seen = { complete: 0, partial: 0, matches: 0 };
  const sources = lexers([...ATOMS, ...PREDICATES], COMMANDS);
  const property = fc.property(sources, texts, budgets, (rules, inputs, budget) => {
    const lexer = tablesOf(rules)?.lexer;
    fc.pre(Boolean(lexer));
    const { dfa, isComplete } = emitted(lexer, budget);
    const scanner = new Scanner(lexer);
    if (isComplete) seen.complete++;
    if (dfa instanceof PartialDfa) seen.partial++;
    for (const [salt, input] of inputs.entries()) {
      const holds = (predicate, offset) => (((salt * 37 + 11) >> ((predicate * 3 + offset) % 8)) & 1) === 1;
      for (let at = 0; at <= input.length; at++) {
        const mode = (at + salt) % 2;
        const found = [dfa, scanner].map((it) => {
          const match = it.match(input, at, mode, holds);
          return match && [match.kind, match.commands, it.end];
        });
        const wanted = simulate(lexer, input, at, mode, holds);
        if (wanted) seen.matches++;
        expect(found).toEqual([wanted, wanted]);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect(Math.min(seen.complete, seen.partial, seen.matches / 50)).toBeGreaterThan(25);
});

test("remembering dead ends changes no match and no reach", () => {
  let spared = 0;
  const unending = "L : 'a' ('a' | 'b' | {p()}? 'é' | '\\u{1F600}')* 'd' ; N : 'b' ~'d'* 'c' 'd' ;";
  const long = fc.tuple(text, text, text).map(([run, middle, end]) => `${run.repeat(25)}${middle}d${end.repeat(30)}`);
  const sources = lexers([...ATOMS.filter((it) => it !== "R"), ...PREDICATES], PLAIN_COMMANDS);
  const property = fc.property(sources, fc.tuple(long, long), budgets, (rules, inputs, budget) => {
    const lexer = tablesOf(`${unending} ${rules}`)?.lexer;
    fc.pre(Boolean(lexer));
    const dfas = [emitted(lexer, budget).dfa, emitted(lexer, budget).dfa];
    for (const input of inputs) {
      dfas[0].beginText();
      const [found, wanted] = dfas.map((dfa) =>
        Array.from(input.matchAll(/./gu), ({ index }) => {
          // What a predicate says depends on the token, too.
          const match = dfa.match(input, index, 0, (_, offset) => (index + offset) % 97 > 0);
          return [match?.kind, dfa.end, dfa.reach].join();
        }),
      );
      expect(found).toEqual(wanted);
    }
    if (dfas[0].steps < dfas[1].steps) spared++;
  });
  fc.assert(property, { seed: 3, numRuns: 40 });
  expect(spared).toBeGreaterThan(15);
});

test("a plain lexer gives the tokens that running its commands does", () => {
  let plain = 0;
  const property = fc.property(lexers(ATOMS, PLAIN_COMMANDS), texts, budgets, (rules, inputs, budget) => {
    const tables = tablesOf(rules);
    fc.pre(Boolean(tables));
    const { lexer, kinds } = tables;
    const { dfa, isPlain } = emitted(lexer, budget);
    if (isPlain) plain++;
    const ours = new TableLexer({ ...lexer, kinds }, () => dfa, isPlain ? cutPlainTokens : runLexerCommands);
    const general = new TableLexer({ ...lexer, kinds }, () => new Scanner(lexer), runLexerCommands);
    const listOf = (tokens) => Array.from({ length: tokens.count }, (_, index) => tokens.at(index));
    for (const input of inputs) {
      const [all, wantedAll] = [[], []];
      const wanted = listOf(general.tokenize(input, null, wantedAll));
      ours.tokenize(input, null, all);
      expect([listOf(ours.tokenize(input, null)), all]).toEqual([wanted, wantedAll]);
    }
  });
  fc.assert(property, { seed: 2, numRuns: 200 });
  expect(plain).toBeGreaterThan(40);
});

test("a predicate at the start of a rule is asked only where the rule's first character stands", () => {
  const { lexer } = tablesOf("A : {p()}? 'a' ; B : [ab] ;");
  for (const dfa of [emitted(lexer).dfa, new Scanner(lexer)]) {
    const asked = new Set();
    const kinds = [0, 1, 2, 3].map((at) => dfa.match("baba", at, 0, (_, offset) => asked.add(offset).size > 1).kind);
    expect([[...asked], kinds.map((kind) => kind - kinds[3])]).toEqual([
      [1, 3],
      [1, 1, 1, 0],
    ]);
  }
});

test.each([
  ["recursion", "A : '(' A* ')' ; B : ' ' ;", "(((()()))) ()"],
  ["too many states", `A : [ab]* 'a' ${"[ab] ".repeat(14)} ; B : ' ' ;`, `abba${"ab".repeat(7)} a${"b".repeat(14)}`],
])("the simulation takes over from a DFA that %s leaves incomplete, however often", (_, rules, input) => {
  const { lexer, kinds } = tablesOf(rules);
  const { dfa, isComplete } = emitted(lexer);
  const tokens = new TableLexer({ ...lexer, kinds }, () => dfa, cutPlainTokens).tokenize(`${input} `.repeat(1500));
  expect([isComplete, tokens.count, tokens.textAt(5996), tokens.at(6000).kind]).toEqual([
    false,
    6001,
    input.split(" ")[0],
    "<EOF>",
  ]);
});
