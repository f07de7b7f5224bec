import { CODE_POINTS, UTF8, UTF16 } from "@tbnf/core";
import {
  analysisOf,
  EXTERNS,
  everyTextUpTo,
  interpret,
  randomGrammar,
  randomGrammarWithActions,
  randomGrammarWithForms,
  randomWordGrammar,
  sampleInput,
} from "@tbnf/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate } from "./evaluator.ts";
import { faultsIn } from "./nominal-checker.ts";
import { codeOf } from "./support.ts";

const search = {
  numRuns: Number(process.env.RUNS ?? 16),
  seed: Number(process.env.SEED ?? 1),
  endOnFailure: true,
  includeErrorInReport: true,
};
const ENCODINGS = [UTF8, CODE_POINTS, UTF16];
const draws = fc.array(fc.nat(999), { minLength: 9, maxLength: 9 });

function meaningOf(analysis, input, options) {
  try {
    // A lone surrogate has no bytes.
    return input.isWellFormed() ? interpret(analysis, input, options) : null;
  } catch (error) {
    if (error.message === "budget" || error instanceof RangeError) return null;
    throw error;
  }
}

function expectAgreement(analysis, settings, encoding, inputs) {
  const code = codeOf(analysis, settings, encoding);
  expect(faultsIn(code)).toEqual([]);
  return inputs.filter((input, index) => {
    const options = { externs: EXTERNS, partial: index % 2 === 0 };
    const expected = meaningOf(analysis, input, options);
    if (expected)
      expect(evaluate(code, encoding, analysis.grammar.start, input, options), JSON.stringify(input)).toEqual(expected);
    return expected && "value" in expected;
  }).length;
}

test("the code of any grammar is typed nominally, and means what the grammar does in every encoding", {
  timeout: 0,
}, () => {
  let accepted = 0;
  const property = fc.property(
    fc.oneof(randomGrammar, randomGrammarWithActions, randomGrammarWithForms()),
    fc.nat(),
    (source, seed) => {
      const { analysis } = analysisOf(source, { positions: seed % 5 === 0 });
      const inputs = fc.sample(draws, { seed, numRuns: 15 }).map((sample) => sampleInput(analysis.grammar, sample));
      for (const encoding of ENCODINGS)
        accepted += expectAgreement(analysis, seed % 3 ? {} : { memoize: "all" }, encoding, inputs);
    },
  );
  fc.assert(property, search);
  expect(accepted).toBeGreaterThan(search.numRuns * 4);
});

test("loops over text take wide characters whole in every encoding", { timeout: 0 }, () => {
  const inputs = [...everyTextUpTo(2), "é€😀", "aé", "€a😀"];
  const property = fc.property(randomWordGrammar, (source) => {
    for (const encoding of ENCODINGS) expectAgreement(analysisOf(source).analysis, {}, encoding, inputs);
  });
  fc.assert(property, search);
});

test.each([
  ["brackets", "@export S = '(' [inner:S] ')';", (count) => "(".repeat(count) + ")".repeat(count)],
  [
    "whitespace that skips",
    "@export S = 'a'; @no_skip_ws Whitespace = {'(' Close}; Close = ')';",
    (count) => `${"(".repeat(count)}${")".repeat(count)}a`,
  ],
  [
    "operators that a climber reads",
    `@export @leftrec Sum = @:Add | @:Power; Add = left:Sum '+' right:Power;
     Power = @:Raise | @:One; Raise = left:One '^' right:Power; One = '1';`,
    (count) => `${"1^".repeat(count)}1`,
  ],
])("a counter bounds the depth of %s", (_, source, nested) => {
  const { analysis } = analysisOf(source);
  const parse = (count) => evaluate(codeOf(analysis), UTF16, analysis.grammar.start, nested(count), { maxDepth: 50 });
  expect(parse(10)).toHaveProperty("value");
  expect(parse(60)).toEqual({ tooDeep: true });
});

test.each([
  [
    "g.g4",
    "grammar G; e : l=e op=('+' | '-') r=e #Sum | xs+=atom (',' xs+=atom)* #List | e '!' #Bang ; atom : N | '(' e? ')' ; N : [0-9]+ ;",
  ],
  [
    "g.tbnf",
    `type Tree
     case Leaf : str -> Tree
     case Branch : list<Tree> -> Tree
     extern var append : <a> (list<a>, a) -> list<a>
     extern var map : <a, b> (list<a>, a -> b) -> list<b>
     start : tree { $1 }
     tree : <N> { Leaf($1.text) } | "(" words ")" { let leaves = map($2, Leaf) in Branch(leaves) }
     words : { [] } | words <N> { append($1, $2.text) }
     N = [0-9]+ ;`,
  ],
])("the readers of %s are typed nominally", (path, source) => {
  for (const positions of [false, true]) {
    const { analysis, diagnostics } = analysisOf(source, { path, positions });
    expect(diagnostics).toEqual([]);
    expect(faultsIn(codeOf(analysis))).toEqual([]);
  }
});
