import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tokenFactsOf } from "../../src/facts/facts.ts";
import { createSyntaxParser, toSExpression } from "../../src/tokens/syntax-parser.ts";
import { earley, firstTree, isDerivation, OutOfScope } from "./oracles.ts";
import {
  call,
  choice,
  grammarOf,
  grammars,
  optional,
  repeat,
  sequence,
  show,
  textsUpTo,
  token,
} from "./random-grammars.ts";

const runs = (numRuns) => ({ seed: Number(process.env.SEED ?? 1), numRuns: numRuns * Number(process.env.EFFORT ?? 1) });
const longTexts = fc.array(fc.stringMatching(/^[abc]{5,9}$/), { minLength: 8, maxLength: 8 });
const outcome = (result) => (result.ok ? toSExpression(result.value) : result.error.message);
const leavesOf = (node) => node.text ?? node.children.map(leavesOf).join("");
const [a, b, c] = ["a", "b", "c"].map((letter) => token(letter));
const [S, T, U] = ["S", "T", "U"].map(call);

describe("on random grammars", () => {
  test("the language, the place of an error and what it expects are Earley's", () => {
    const property = fc.property(grammars, longTexts, (grammar, more) => {
      const parser = createSyntaxParser({ grammar });
      const recognize = earley(grammar);
      for (const text of [...textsUpTo(3), ...more.slice(0, 3)]) {
        const result = parser.parse("S", text);
        const found = result.ok ? "accepted" : { offset: result.error.offset, expected: result.error.expected };
        const subject = `${show(grammar)} on "${text}"`;
        expect(found, subject).toEqual(recognize(text));
        if (result.ok)
          expect([leavesOf(result.value), isDerivation(grammar, result.value)], subject).toEqual([text, true]);
      }
    });
    fc.assert(property, runs(150));
  });

  test("the tree is the first that enumeration finds", () => {
    let compared = 0;
    const property = fc.property(grammars, longTexts, fc.boolean(), (grammar, more, partial) => {
      const { leftCycles, leftCallsIn } = tokenFactsOf(grammar);
      const isPlain = ({ name, body }) =>
        (body.arms ?? [body]).every(
          (arm) => leftCallsIn(arm).filter(({ rule }) => rule === name).length <= +(arm.body.items[0]?.rule === name),
        );
      if ([...leftCycles.values()].some((cycle) => cycle.length > 1) || !grammar.rules.every(isPlain)) return;
      const parser = createSyntaxParser({ grammar });
      for (const text of [...textsUpTo(4), ...more]) {
        const result = parser.parse("S", text, { partial });
        if (!result.ok) continue;
        try {
          expect(outcome(result), `${show(grammar)} on "${text}"`).toBe(firstTree(grammar, text, partial));
          compared++;
        } catch (error) {
          if (!(error instanceof OutOfScope)) throw error;
        }
      }
    });
    fc.assert(property, runs(250));
    expect(compared).toBeGreaterThan(1000);
  });

  test("lookahead gives what the general method gives", () => {
    const property = fc.property(grammars, longTexts, fc.boolean(), (grammar, more, partial) => {
      const fast = createSyntaxParser({ grammar });
      const general = createSyntaxParser({ grammar }, { optimize: false });
      for (const text of [...more, ...textsUpTo(3)]) {
        const expected = outcome(general.parse("S", text, { partial }));
        expect(outcome(fast.parse("S", text, { partial })), `${show(grammar)} on "${text}"`).toBe(expected);
      }
    });
    fc.assert(property, runs(200));
  });

  test("shortcuts leave traces as they are without them", () => {
    const property = fc.property(grammars, longTexts, (grammar, texts) => {
      const tracesOf = (options) => {
        const parser = createSyntaxParser({ grammar }, { trace: true, ...options });
        const events = [];
        for (const text of texts) parser.parse("S", text, { trace: (event) => events.push(event) });
        return JSON.stringify(events);
      };
      expect(tracesOf({}), show(grammar)).toBe(tracesOf({ optimize: false }));
    });
    fc.assert(property, runs(60));
  });

  test("the recognizer gives the trees and errors that the search gives", () => {
    const property = fc.property(grammars, longTexts, fc.boolean(), (grammar, more, partial) => {
      const search = createSyntaxParser({ grammar });
      const recognizer = createSyntaxParser({ grammar }, { method: "recognizer" });
      for (const text of [...more, ...textsUpTo(3)]) {
        const expected = outcome(search.parse("S", text, { partial }));
        expect(outcome(recognizer.parse("S", text, { partial })), `${show(grammar)} on "${text}"`).toBe(expected);
      }
    });
    fc.assert(property, runs(200));
  });

  test("a tree is the same when it lies too deep to be built by recursion", () => {
    const property = fc.property(grammars, fc.integer({ min: 250, max: 257 }), (inner, depth) => {
      const bodies = Object.fromEntries(inner.rules.map(({ name, body }) => [name, body]));
      for (let level = 0; level < depth; level++) bodies[`W${level}`] = call(level ? `W${level - 1}` : "S");
      const parser = createSyntaxParser({ grammar: grammarOf(bodies, inner.rules[0].armsHavePrecedence) });
      for (const text of textsUpTo(3)) {
        const shallow = parser.parse("S", text);
        if (!shallow.ok) continue;
        let tree = parser.parse(`W${depth - 1}`, text).value;
        while (tree.rule !== "S") tree = tree.children[0];
        expect(toSExpression(tree), `${show(inner)} on "${text}"`).toBe(outcome(shallow));
      }
    });
    fc.assert(property, runs(100));
  });
});

describe("a list of 100,000 items", () => {
  const lists = {
    "left-recursive": { T: choice(a, sequence(T, a)) },
    "left-recursive from nothing": { T: choice(sequence(), sequence(T, a)) },
    "mutually left-recursive": { T: choice(sequence(U, a), a), U: T },
    "left-recursive behind an empty rule": { T: choice(sequence(U, T, a), a), U: optional(c) },
    "right-recursive, long arm first": { T: choice(sequence(a, T), a) },
    "right-recursive, short arm first": { T: choice(a, sequence(a, T)) },
    "mutually right-recursive": { T: sequence(a, U), U: optional(T) },
    "recursive at both ends": { T: choice(sequence(T, T), a) },
    "a loop of loops": { T: repeat(U), U: repeat(a, 1) },
  };
  test.each(Object.entries(lists))("%s gives back its last items, and finds an error at its end", (_, rules) => {
    let retries = 0;
    const grammar = grammarOf({ S: sequence(T, a, a, b), ...rules }, true);
    const parser = createSyntaxParser({ grammar }, { onRetry: () => retries++ });
    const items = "a".repeat(100_000);
    const tree = parser.parse("S", `${items}b`).value;
    expect(toSExpression(tree.children[0]).replace(/[^a]/g, "")).toHaveLength(99_998);
    expect(parser.parse("S", `${items}bb`).error.offset).toBe(100_001);
    expect(retries).toBeLessThan(1_000_000);
    // Only a parser that reports no retries takes shortcuts.
    expect(createSyntaxParser({ grammar }).parse("S", `${items}bb`).error.offset).toBe(100_001);
  });
});

test("nesting is limited by memory alone", () => {
  const parser = createSyntaxParser({ grammar: grammarOf({ S: choice(sequence(a, S, b), c) }) });
  const result = parser.parse("S", `${"a".repeat(50_000)}c${"b".repeat(50_000)}`);
  expect(outcome(result)).toBe(`${"(S a ".repeat(50_000)}(S c)${" b)".repeat(50_000)}`);
});

test.each([
  [
    "alternatives that differ only at their ends",
    { S: choice(sequence(a, S, b), sequence(a, S, c), c) },
    `${"a".repeat(500)}${"c".repeat(501)}`,
  ],
  ["every way to split", { S: choice(sequence(S, S, S), sequence(S, S), a) }, "a".repeat(100)],
  [
    "empty rules side by side",
    { S: choice(sequence(T, T, T, a, S, T, T), sequence()), T: optional(a) },
    "a".repeat(100),
  ],
])("%s take polynomial time", (_, rules, text) => {
  const parser = createSyntaxParser({ grammar: grammarOf(rules) });
  expect(parser.parse("S", text).ok).toBe(true);
  expect(parser.parse("S", `${text}b`).error.offset).toBe(text.length);
});

test("indirect left recursion takes the first seed that a descent meets, and grows greedily", () => {
  const grammar = grammarOf({ S: sequence(T, repeat(b)), T: choice(U, a), U: choice(sequence(T, b), a) });
  expect(outcome(createSyntaxParser({ grammar }).parse("S", "abb"))).toBe("(S (T (U (T (U (T (U a)) b)) b)))");
});

test("a chain of 10,000 rules needs no deep stack", () => {
  const rules = Array.from({ length: 10_000 }, (_, at) => [`R${at}`, choice(call(`R${at + 1}`), b)]);
  const parser = createSyntaxParser({ grammar: grammarOf({ ...Object.fromEntries(rules), R10000: a }) });
  expect(outcome(parser.parse("R0", "a")).split("(")).toHaveLength(10_002);
});

test("loops nested 40 deep that can all be empty compile and parse", () => {
  let body = optional(a);
  for (let depth = 0; depth < 40; depth++) body = repeat(sequence(body, optional(b)), depth % 2);
  expect(outcome(createSyntaxParser({ grammar: grammarOf({ S: body }) }).parse("S", "abba"))).toBe("(S a b b a)");
});

test.each([
  [
    "an operand between two tokens, which could take in all the rest",
    { S: choice(a, sequence(S, b, S, c, S), sequence(S, c, S), sequence(S, b, b, S)) },
    `${"abacabb".repeat(1500)}a`,
    "bb",
  ],
  ["operands in a loop", { S: choice(a, sequence(S, repeat(sequence(b, S), 1))) }, `a${"ba".repeat(5000)}`, "b"],
])("a long list is not too ambiguous: %s", (_, rules, text, more) => {
  const parser = createSyntaxParser({ grammar: grammarOf(rules, true) });
  expect(outcome(parser.parse("S", text)).replace(/[^abc]/g, "")).toBe(text);
  const { error } = parser.parse("S", text + more);
  expect([error.code, error.offset >= text.length, error.expected[0]]).toEqual(["syntax", true, "a"]);
});

test("an error after a long palindrome is a syntax error", () => {
  const parser = createSyntaxParser({ grammar: grammarOf({ S: choice(sequence(a, S, a), a, sequence()) }) });
  expect(parser.parse("S", `${"a".repeat(8000)}b`).error.message).toMatch(/^1:8001: expected a or end of input/);
  expect(outcome(parser.parse("S", "a".repeat(3000)))).toBe(`${"(S a ".repeat(1500)}S${" a)".repeat(1500)}`);
});

test("a search that would take too long is refused, with the limit and the farthest place", () => {
  const parser = createSyntaxParser({
    grammar: grammarOf({ S: choice(sequence(a, S, b), sequence(a, S, b, b), sequence()) }),
  });
  expect(parser.parse("S", `${"a".repeat(4000)}${"b".repeat(4000)}c`).error).toMatchObject({
    code: "too-deep",
    message:
      "1:8001: the input is too ambiguous: no reading of it got past this place within the limit of 22000500 steps",
  });
  expect(parser.parse("S", `${"a".repeat(400)}${"b".repeat(600)}`).ok).toBe(true);
});
