import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { edgeSetsOf, firstCharsOf } from "../src/facts/edge-sets.ts";
import { factsOf, factsOfRules, infallibilityOf } from "../src/facts/facts.ts";
import { charsOf, hasChar, sizeOf, union } from "../src/model/char-set.ts";
import { spell } from "../src/model/spell.ts";
import { descendantsOf } from "../src/model/traverse.ts";
import { analysisOf } from "./support/analysis.ts";
import { interpret } from "./support/interpreter.ts";
import { EXTERNS, randomGrammar } from "./support/random-grammars.ts";
import { call, choice, optional, repeat, sequence } from "./tokens/random-grammars.ts";

const runs = (count) => ({ numRuns: Number(process.env.RUNS ?? count), seed: Number(process.env.SEED ?? 1) });
const NAMES = ["S", "T", "U", "V"];

const { expr: exprs } = fc.letrec((tie) => ({
  expr: fc.oneof(
    { maxDepth: 3 },
    {
      weight: 4,
      arbitrary: fc.constantFrom(
        ...NAMES.map(call),
        ...["", "a", "b", "cd"].map((text) => ({ kind: "literal", text, ignoreCase: false })),
        { kind: "end" },
        { kind: "extern", parser: { path: ["x"] } },
      ),
    },
    { weight: 4, arbitrary: fc.array(tie("expr"), { maxLength: 3 }).map((items) => sequence(...items)) },
    { weight: 2, arbitrary: fc.array(tie("expr"), { minLength: 2, maxLength: 3 }).map((arms) => choice(...arms)) },
    tie("expr").map((body) => optional(body)),
    fc.tuple(tie("expr"), fc.constantFrom(0, 1)).map(([body, min]) => repeat(body, min)),
    tie("expr").map((body) => ({ kind: "field", name: "x", body })),
  ),
}));
const ruleSets = fc.tuple(...NAMES.map((name) => exprs.map((body) => ({ name, body }))));
const assumptionSets = fc.record({
  nullableExterns: fc.boolean(),
  assertionsAreSymbols: fc.boolean(),
  dropsUnproductive: fc.boolean(),
});

/**
 * The meaning of the facts: all that an expression derives, with each text cut down to its two ends so that they are
 * few. The rules in `kept` may also be left as they are, and then show as their one-letter names.
 */
function derivationsOf(rules, { nullableExterns, assertionsAreSymbols }, kept = []) {
  const ends = (text) => (text.length > 2 ? text[0] + text.at(-1) : text);
  const join = (heads, tails) => [...new Set(heads.flatMap((head) => tails.map((tail) => ends(head + tail))))];
  const known = Object.fromEntries(NAMES.map((name) => [name, []]));
  const ways = {
    literal: ({ text }) => [text],
    end: () => [assertionsAreSymbols ? "$" : ""],
    extern: () => (nullableExterns ? ["", "x"] : ["x"]),
    call: ({ rule }) => [...(kept.includes(rule) ? [rule] : []), ...known[rule]],
    sequence: ({ items }) => items.map(derive).reduce(join, [""]),
    choice: ({ arms }) => arms.flatMap(derive),
    optional: ({ body }) => ["", ...derive(body)],
    repeat: ({ body, min }) => [...(min ? [] : [""]), ...join(derive(body), ["", ...derive(body)])],
    field: ({ body }) => derive(body),
  };
  const derive = (expr) => [...new Set(ways[expr.kind](expr))].sort();
  for (let before = ""; before !== JSON.stringify(known); ) {
    before = JSON.stringify(known);
    for (const { name, body } of rules) known[name] = derive(body);
  }
  return derive;
}

/** Holds `check` to random rules. It gets every expression in them. */
function forAllRules(check) {
  const property = fc.property(ruleSets, assumptionSets, (rules, assumptions) => {
    const parts = rules.flatMap(({ body }) => descendantsOf(body));
    check({ rules, assumptions, parts, facts: factsOfRules(rules, assumptions) });
  });
  fc.assert(property, runs(300));
}

describe("over context-free rules", () => {
  test("an expression is productive if it derives a text, and nullable if it derives the empty one", () => {
    forAllRules(({ rules, assumptions, parts, facts }) => {
      const textsOf = derivationsOf(rules, assumptions);
      for (const part of parts) {
        expect(facts.isProductive(part), spell(part)).toBe(textsOf(part).length > 0);
        expect(facts.isNullable(part), spell(part)).toBe(textsOf(part).includes(""));
      }
    });
  });

  test("a nullable rule can be empty by way of those of a lower rank alone", () => {
    forAllRules(({ rules, assumptions, facts: { emptyRanks } }) => {
      for (const [name, rank] of emptyRanks) {
        const lower = rules.filter((rule) => emptyRanks.get(rule.name) < rank);
        expect(derivationsOf(lower, assumptions)(rules[NAMES.indexOf(name)].body)).toContain("");
      }
    });
  });

  test("rules share a left cycle if each derives a form that starts with the other", () => {
    forAllRules(({ rules, assumptions, facts }) => {
      const textsOf = derivationsOf(rules, assumptions);
      const kept = NAMES.filter((name) => !assumptions.dropsUnproductive || textsOf(call(name)).length > 0);
      const formsOf = derivationsOf(rules, assumptions, kept);
      const startsWith = ({ body }, { name }) => formsOf(body).some((form) => form[0] === name);
      for (const rule of rules) {
        const cycle = rules.filter((other) => startsWith(rule, other) && startsWith(other, rule));
        expect(new Set(facts.leftCycles.get(rule))).toEqual(new Set(cycle));
      }
    });
  });

  test("the first and last sets are the ends of the forms that an expression derives", () => {
    forAllRules(({ rules, assumptions, parts }) => {
      const facts = factsOfRules(rules, { ...assumptions, dropsUnproductive: false });
      const formsOf = derivationsOf(rules, assumptions, NAMES);
      for (const [edge, at] of [
        ["first", 0],
        ["last", -1],
      ]) {
        const ownSetOf = ({ kind, text }) => (kind === "literal" ? charsOf(text.at(at) ?? "") : null);
        const setOf = edgeSetsOf(facts, edge, { ownSetOf, merge: union, sizeOf });
        for (const part of parts) {
          const letters = formsOf(part)
            .map((form) => form.at(at))
            .join("")
            .replace(/[^a-d]/g, "");
          expect(setOf(part), `${edge} of ${spell(part)}`).toEqual(charsOf(letters));
        }
      }
    });
  });

  test("a rule reaches what shows when its calls are replaced by their bodies", () => {
    forAllRules(({ rules, facts }) => {
      const reachingEnd = facts.rulesReaching(({ kind }) => kind === "end");
      for (const rule of rules) {
        const shown = new Set(spell(rule.body));
        for (const symbol of shown)
          if (NAMES.includes(symbol)) for (const char of spell(rules[NAMES.indexOf(symbol)].body)) shown.add(char);
        expect(facts.recursive.has(rule)).toBe(shown.has(rule.name));
        expect(facts.reachable([rule])).toEqual(new Set(rules.filter((it) => it === rule || shown.has(it.name))));
        expect(reachingEnd.has(rule)).toBe(shown.has("$"));
      }
    });
  });
});

describe("over ordered choice", () => {
  test("no match contradicts the facts", () => {
    // None of these characters is whitespace in any of the grammars.
    const inputs = fc.array(fc.string({ unit: fc.constantFrom(..."abcA+(),"), maxLength: 4 }), { minLength: 20 });
    const seen = new Set();
    const property = fc.property(randomGrammar, inputs, (source, texts) => {
      const { analysis } = analysisOf(source);
      const facts = factsOf(analysis.grammar, { nullableExterns: true });
      const start = call(analysis.grammar.start);
      const first = firstCharsOf(facts)(start);
      const cannotFail = infallibilityOf(facts)(start);
      for (const text of texts) {
        const { end } = interpret(analysis, text, { externs: EXTERNS, partial: true });
        seen.add(end === undefined ? "failure" : end === 0 ? "empty" : "text");
        if (end === undefined) expect(cannotFail).toBe(false);
        else expect(end === 0 ? facts.isNullable(start) : hasChar(first, text.charCodeAt(0)), text).toBe(true);
      }
    });
    fc.assert(property, runs(100));
    expect(seen.size).toBe(3);
  });

  test("a lookahead is empty, makes left calls, and needs a match only if it is positive", () => {
    const { grammar } = analysisOf("S = !Loop &Loop 'a' Loop; Loop = '(' Loop;").analysis;
    const { isNullable, isProductive, leftCallsIn } = factsOf(grammar);
    const { body } = grammar.rules[0];
    expect(body.items.map(isNullable)).toEqual([true, true, false, false]);
    expect(body.items.map(isProductive)).toEqual([true, false, true, false]);
    expect(leftCallsIn(body).map(({ negated }) => negated)).toEqual([true, false]);
  });

  test("they are worked out once for each set of assumptions", () => {
    const { grammar } = analysisOf("@extern(digits) S;").analysis;
    expect(factsOf(grammar)).toBe(factsOf(grammar));
    expect(factsOf(grammar).isNullable(call("S"))).toBe(false);
    expect(factsOf(grammar, { nullableExterns: true }).isNullable(call("S"))).toBe(true);
  });
});
