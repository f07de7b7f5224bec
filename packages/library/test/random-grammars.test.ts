import {
  ACTION_EXTERNS_SOURCE,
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
import { LOOSEST, typeErrors } from "@tbnf/testing";
import { parserOf } from "@tbnf/typescript/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { filesOf } from "./support/compile.ts";

// For a longer search: RUNS=3000 SEED=7 vitest run random-grammars. SHRINK=1 shortens a failure, slowly.
const numRuns = Number(process.env.RUNS ?? 12);
const seed = Number(process.env.SEED ?? 1);
const draws = fc.array(fc.nat(999), { minLength: 9, maxLength: 9 });
const VARIANTS = [{ optimize: false }, {}, { memoize: "all" }, { optimize: false, memoize: "all" }];

function tryToInterpret(analysis, input, partial) {
  try {
    return interpret(analysis, input, { externs: EXTERNS, partial });
  } catch (error) {
    if (error.message === "budget" || error instanceof RangeError) return null;
    throw error;
  }
}

/** The interpreter does not move an error to the end of a comment that is left open. */
function offsetOf({ offset, unclosed }, input, expected) {
  const isMoved = unclosed?.text === "#" && unclosed.offset === input.lastIndexOf("#") && offset === input.length;
  return isMoved && unclosed.offset <= expected.offset ? expected.offset : offset;
}

test.each([
  ["without actions", randomGrammar],
  ["with actions", randomGrammarWithActions],
  ["with the forms of whole languages", randomGrammarWithForms()],
])(
  "parsers %s agree with the interpreter, with and without optimisation and memoisation",
  { timeout: 0 },
  (_, grammars) => {
    const seen = { values: 0, errors: 0 };
    const property = fc.property(grammars, fc.noShrink(fc.nat()), (source, inputSeed) => {
      const { analysis } = analysisOf(source, { positions: inputSeed % 5 === 0 });
      const parsers = VARIANTS.map((settings) => parserOf(analysis, settings, EXTERNS));
      for (const [index, sample] of fc.sample(draws, { seed: inputSeed, numRuns: 25 }).entries()) {
        const input = sampleInput(analysis.grammar, sample);
        const partial = index % 2 === 0;
        const expected = tryToInterpret(analysis, input, partial);
        if (!expected) continue;
        seen["value" in expected ? "values" : "errors"]++;
        // With a context, failures are recorded in the first pass.
        const results = parsers.map((parser) =>
          parser.tryParse(input, { partial, context: index % 3 ? undefined : {} }),
        );
        for (const [variant, result] of results.entries()) {
          const outcome = result.ok
            ? { value: result.value, end: result.end }
            : { offset: offsetOf(result.error, input, expected) };
          expect(
            outcome,
            JSON.stringify({ input, partial, positions: analysis.positions, ...VARIANTS[variant] }),
          ).toStrictEqual(expected);
        }
        const messages = results.map(({ error }) => error?.message);
        expect(messages[3], `memoising changed the message for ${JSON.stringify(input)}`).toBe(messages[0]);
        expect(messages[2], `memoising changed the message for ${JSON.stringify(input)}`).toBe(messages[1]);
      }
    });
    fc.assert(property, { numRuns, seed, includeErrorInReport: true, endOnFailure: !process.env.SHRINK });
    expect(Math.min(seen.values, seen.errors)).toBeGreaterThan(numRuns * 4);
  },
);

test("optimised loops over text agree with plain ones on every short input", { timeout: 0 }, () => {
  const inputs = everyTextUpTo(3);
  const outcomesOf = (parser) =>
    inputs.map((input) => {
      const { value, error } = parser.tryParse(input);
      return `${JSON.stringify(input)}: ${JSON.stringify(error ? error.offset : value)}`;
    });
  const property = fc.property(randomWordGrammar, (source) => {
    const { analysis } = analysisOf(source);
    expect(outcomesOf(parserOf(analysis))).toEqual(outcomesOf(parserOf(analysis, { optimize: false })));
  });
  fc.assert(property, { numRuns, seed, includeErrorInReport: true, endOnFailure: true });
});

test("their modules pass strict TypeScript", { timeout: 0 }, () => {
  const externs = `${ACTION_EXTERNS_SOURCE}
    export const isShort = (value: unknown) => value === null || { error: "too long" };
    export const isFine = (_value: unknown): boolean => true;
    export const digits = (_input: string, end: number) => (end ? { value: "", end } : { error: "ones" });`;
  const options = [{}, { memoize: "all" }, { positions: true }, { trace: true }, { runtime: "import" }];
  const files = fc
    .sample(fc.oneof(randomGrammar, randomGrammarWithForms(), randomGrammarWithActions, randomWordGrammar), {
      numRuns,
      seed,
    })
    .flatMap((source, index) => {
      return filesOf(source, { language: `g${index}`, externs: "./externs.js", ...options[index % options.length] });
    });
  expect(typeErrors([...files, { path: "externs.ts", text: externs }], 7, { lib: ["es2023"] })).toBe("");
  // The source of `tbnf/runtime` stands in for its declarations here, and needs stricter settings than they do.
  const standalone = files.filter(({ text }) => !text.includes('from "tbnf/runtime"'));
  expect(typeErrors([...standalone, { path: "externs.ts", text: externs }], 7, LOOSEST)).toBe("");
});
