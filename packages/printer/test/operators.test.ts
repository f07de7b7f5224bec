import { analysisOf } from "@tbnf/core/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sampleSentences } from "../src/index.ts";
import { expectReprints, failureOf, modulesOf } from "./support.ts";

const ATOMS = "Atom = @:Name | @:Lambda | '(' @:Expr ')'; Lambda = '\\\\' name:Name '->' body:Expr; Name = /[a-z]/;";
const TABLE = `@export @operators(Atom)
Expr = @postfix Call('(' {args:Expr % ','} ')') Member('.' name:Name)
     | @right Binary(op:'**')
     | @prefix Unary(op:('-' | '--'))
     | @left Binary(op:('*' | '/'))
     | @left Binary(op:('+' | '-'))
     | @nonassoc Binary(op:('<' | '<='))
     | @prefix Unary(op:'NOT')
     | @left Binary(op:'AND')
     | @right Conditional('?' then:Expr ':');
${ATOMS}`;

/** A hook keeps the fast path out. */
const GENERAL = { rules: { Name: () => undefined } };

/** Counts the parses of one print, which is one if the first text was right. */
function countingParses(g) {
  const { tryParse } = g.$rules.Expr;
  const counter = { count: 0 };
  g.$rules.Expr = {
    tryParse(...args) {
      counter.count++;
      return tryParse(...args);
    },
  };
  return counter;
}

describe("a table", () => {
  const g = modulesOf(TABLE);
  const parses = countingParses(g);
  const name = (value) => ({ $type: "Name", value });

  test("has the parentheses that it needs and no others, in its first text", () => {
    parses.count = 0;
    const lines = String.raw`
      ((a+b)+(c+d))**(e) -> (a + b + (c + d)) ** e
      (-a) ** b
      -(a ** (-b)) -> -a ** -b
      (a ** (-b)) * c -> a ** -b * c
      a * (NOT (b + c)) -> a * NOT b + c
      (a * NOT b) + c -> a * (NOT b) + c
      (- NOT a) < b -> -(NOT a) < b
      (NOT a) AND b -> NOT a AND b
      (a < b) < c
      a <= (b < c)
      (-a).b(c, d + e)
      -(-a) -> - -a
      a - (--b) -> a - --b
      (a ? b : c) ? (d ? e : f) : (g ? h : i) -> (a ? b : c) ? d ? e : f : g ? h : i
      (a + \x->x) + b -> a + (\x -> x) + b`;
    const cases = lines
      .trim()
      .split(/\n\s*/)
      .map((line) => line.split(/ -> (.*)/));
    expect(cases.map(([input]) => g.print(g.parse(input)))).toEqual(cases.map(([input, output]) => output ?? input));
    for (const [input] of cases) expect(g.print(g.parse(input), GENERAL)).toBe(g.print(g.parse(input)));
    expect(parses.count).toBe(3 * cases.length);
  });

  test("prints chains of 20,000 operators to the left, with one parse", () => {
    const text = `a${" + b * -c".repeat(10_000)}`;
    const value = g.parse(text);
    parses.count = 0;
    expect(g.print(value)).toBe(text);
    expect(parses.count).toBe(1);
  });

  test("takes hooks for the table, which see every operand once, and for its operators", () => {
    const seen = [];
    const rules = {
      Expr: (value) => void seen.push(value.op ?? value.value),
      Binary: ({ op }, { parts }) => (op === "*" ? parts.join("") : undefined),
    };
    expect(g.print(g.parse("a*b+c"), { rules })).toBe("a*b + c");
    expect(seen).toEqual(["a", "b", "*", "c", "+"]);
  });

  test("names only what the grammar names", () => {
    const sum = { $type: "Binary", op: "+", left: name("a"), right: name("b") };
    expect(failureOf(() => g.print({ ...sum, right: 1 }))).toBe("cannot print value.right: 1 is not a value of Expr");
    expect(failureOf(() => g.print({ ...sum, op: "%" }))).toMatch(/^cannot print value(\.op)?: (no arm of )?Binary /);
    expect(() => g.print(sum, { rule: "Expr level 1" })).toThrow("the grammar has no rule Expr level 1");
    const bare = modulesOf("S = x:Expr ';'; @operators(Name) Expr = @left Mul('*') | @left Add('+'); Name = /[a-z]/;");
    const add = { $type: "Add", left: name("a"), right: name("b") };
    expect(bare.print(add)).toBe("a + b");
    expect(failureOf(() => bare.print({ ...add, right: add }))).toBe(
      "cannot print value.right: the Add node binds too loosely to stand here, and Expr has no brackets that leave no trace in the tree",
    );
  });

  test("is sampled by a weight for each operator, whatever its level", () => {
    const { analysis } = analysisOf(TABLE);
    const weights = { Expr: [0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 2], Atom: [1, 0, 0] };
    const texts = sampleSentences(analysis, 40, { seed: 1, weights });
    expect(new Set(texts.join(" ").match(/[^a-z ]+/g))).toEqual(new Set(["**", "AND"]));
    expect(() => sampleSentences(analysis, 1, { seed: 1, weights: { Expr: [1] } })).toThrow("must be 11 numbers");
  });
});

test("operators with actions are undone, or printed by a hook for the table", () => {
  const g = modulesOf(`@operators(Atom)
    Expr -> %{ number %} = @left Times('*') => %{ left * right %} | @left Plus('+') => %{ left + right %};
    Atom -> %{ number %} = n:/\\d+/ => %{ Number(n) %};`);
  expect(failureOf(() => g.print(7))).toMatch("an action of Expr cannot be undone");
  expect(g.print(g.parse("1 + 2 * 3"), { rules: { Expr: String } })).toBe("7");
});

test("an operand that a postfix operator has ended needs no parentheses", () => {
  const g = modulesOf("@operators(N) Expr = @left Mul('*') | @postfix Fact('!') | @prefix Not('~'); N = /[a-z]/;");
  expectReprints(g, "~a! * b\n~a * b!");
  expect(g.parse("~a! * b").$type).toBe("Mul");
});

test("in random tables, the first text is right and no pair of parentheses can go", () => {
  const fixity = fc.constantFrom("left", "right", "nonassoc", "prefix", "prefix", "postfix");
  const numRuns = Number(process.env.RUNS ?? 3);
  for (const fixities of fc.sample(fc.array(fixity, { minLength: 2, maxLength: 15, size: "max" }), {
    numRuns,
    seed: 1,
  })) {
    const signs = fixities.map((_, at) => String.fromCharCode(65 + at));
    const levels = fixities.map((it, at) => `@${it} ${it}(op:'${signs[at]}')`);
    const g = modulesOf(`@operators(Atom) Expr = ${levels.join(" | ")}; Atom = @:Name | '(' @:Expr ')'; Name = /a/;`);
    const parses = countingParses(g);
    const treeOf = (depth) => {
      const leaf = fc.constant({ $type: "Name", value: "a" });
      if (depth === 0) return leaf;
      const inner = treeOf(depth - 1);
      const node = fc.tuple(fc.nat(fixities.length - 1), inner, inner).map(([at, left, right]) => ({
        $type: fixities[at],
        op: signs[at],
        ...(fixities[at].endsWith("fix") ? { operand: left } : { left, right }),
      }));
      return fc.oneof(leaf, { arbitrary: node, weight: 4 });
    };
    for (const tree of fc.sample(fc.noBias(treeOf(4)), { numRuns: 100, seed: 1 })) {
      parses.count = 0;
      const text = g.print(tree);
      expect(g.print(tree, GENERAL), `${levels}`).toBe(text);
      expect(parses.count, `${levels}\n${text}`).toBe(2);
      const opened = [];
      for (const { 0: bracket, index } of text.matchAll(/[()]/g)) {
        if (bracket === "(") opened.push(index);
        else {
          const start = opened.pop();
          const without = `${text.slice(0, start)} ${text.slice(start + 1, index)} ${text.slice(index + 1)}`;
          expect(g.isSameTree(g.Grammar.tryParse(without).value, tree), `${levels}\n${text}\n${without}`).toBe(false);
        }
      }
    }
  }
});
