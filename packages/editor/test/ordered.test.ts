import { analysisOf, EXTERNS, interpret, randomGrammar, randomGrammarWithForms, sampleInput } from "@tbnf/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { inMemoryWithCode } from "./compile.ts";
import { checkEdits, describeDocument, drawsOf, nodesOf } from "./support.ts";

// For a longer search: RUNS=2000 SEED=7 vitest run editor/ordered
const numRuns = Number(process.env.RUNS ?? 9);
const seed = Number(process.env.SEED ?? 1);
const inputsOf = (grammar, draw, length) =>
  Array.from({ length }, () =>
    sampleInput(
      grammar,
      Array.from({ length: 9 }, () => draw(1000)),
    ),
  );

function tryToInterpret(analysis, input, externs) {
  try {
    return interpret(analysis, input, { externs });
  } catch (error) {
    if (error.message === "budget" || error instanceof RangeError) return null;
    throw error;
  }
}

const GRAMMARS = [
  ["plain", randomGrammar],
  ["with the forms of whole languages", randomGrammarWithForms()],
];
const startOf = (rules) => (rules.startsWith("S =") ? "S" : "A");

test.each(GRAMMARS)(
  "a document has errors exactly when the parser has, and otherwise its derivation: %s",
  { timeout: 0 },
  (_, grammars) => {
    const seen = { values: 0, errors: 0 };
    const property = fc.property(grammars, fc.noShrink(fc.nat()), (rules, inputSeed) => {
      // A check on the whole shows the value that the document's derivation has.
      for (const source of [rules, `@check(spy) Top = @:${startOf(rules)} $;\n${rules}`]) {
        const { analysis } = analysisOf(source);
        let spied = null;
        const externs = { ...EXTERNS, spy: (value) => (spied = [value]) };
        const open = inMemoryWithCode(analysis, externs)(inputSeed % 20);
        for (const input of inputsOf(analysis.grammar, drawsOf(inputSeed), 12)) {
          const expected = tryToInterpret(analysis, input, externs);
          if (!expected) continue;
          spied = null;
          const document = open(input);
          describeDocument(document);
          expect(document.errors.length === 0, JSON.stringify(input)).toBe("value" in expected);
          seen["value" in expected ? "values" : "errors"]++;
          if (!("value" in expected)) continue;
          expect(nodesOf(document.tree).filter(({ kind, isMissing }) => kind === "ERROR" || isMissing)).toEqual([]);
          if (source !== rules) expect(spied, JSON.stringify(input)).toEqual([expected.value]);
        }
      }
    });
    fc.assert(property, { numRuns, seed, includeErrorInReport: true, endOnFailure: true });
    expect(Math.min(seen.values, seen.errors)).toBeGreaterThan(numRuns);
  },
);

test.each(GRAMMARS)("after any edits, a document is what opening its text gives: %s", { timeout: 0 }, (_, grammars) => {
  // What a check says must not depend on where its node is.
  const withoutPositions = (key, value) => (key === "position" ? undefined : value);
  const isShort = (value) => EXTERNS.isShort(JSON.parse(JSON.stringify(value, withoutPositions)));
  const externs = { ...EXTERNS, isShort, isFine: (value) => JSON.stringify(value, withoutPositions).length % 5 !== 0 };
  const property = fc.property(grammars, fc.noShrink(fc.nat()), (rules, inputSeed) => {
    const { analysis } = analysisOf(`Top = {'<' x:${startOf(rules)} ';' | '{' y:Top '}'};\n${rules}`);
    const draw = drawsOf(inputSeed);
    const items = inputsOf(analysisOf(rules).analysis.grammar, draw, 40).map((input) => `<${input};`);
    const valid = items.filter((item) => tryToInterpret(analysis, item, externs)?.value);
    const text = Array.from({ length: 24 }, () =>
      draw(12) === 0 ? items[draw(40)] : (valid[draw(valid.length)] ?? "{}"),
    );
    const editorWith = inMemoryWithCode(analysis, externs);
    checkEdits({
      open: editorWith(draw(30)),
      openFresh: editorWith(),
      text: `${text.slice(0, 8).join("")}{${text.slice(8, 16).join("")}}${text.slice(16).join("")}`,
      pieces: [
        ..."abc+() 1;<{}#\n😀",
        ...(grammars === randomGrammar ? [] : [":", ",", "\t", "\n  "]),
        ...valid.slice(0, 5),
      ],
      draw,
      count: 8,
    });
  });
  fc.assert(property, { numRuns: Math.ceil(numRuns / 3), seed, includeErrorInReport: true, endOnFailure: true });
});
