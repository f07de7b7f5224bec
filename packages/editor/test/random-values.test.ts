import { contentsOf, renamerOf, Schema } from "@tbnf/codegen";
import { analyzeGrammar, mapChildren, Reporter } from "@tbnf/core";
import {
  analysisOf,
  EXTERNS,
  grammars,
  interpret,
  randomGrammar,
  randomGrammarWithForms,
  sampleInput,
  show,
  textsUpTo,
} from "@tbnf/core/testing";
import { parserOf } from "@tbnf/typescript/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { inMemoryWithCode } from "./compile.ts";
import { checkEdits, drawsOf } from "./support.ts";

// For a longer search: RUNS=2000 SEED=7 vitest run editor/random-values
const options = {
  numRuns: Number(process.env.RUNS ?? 6),
  seed: Number(process.env.SEED ?? 1),
  includeErrorInReport: true,
  endOnFailure: true,
};

const PRIMITIVES = {
  str: "string",
  int: "number",
  float: "number",
  bool: "boolean",
  token: "object",
  position: "object",
};

/** Whether the value has the type, where any part may be a hole. */
function fits(value, type, seen = []) {
  if (value?.$type === "$error") return value.position.start <= value.position.end;
  if (type.kind === "optional") return value === null || fits(value, type.item, seen);
  if (type.kind === "list") return Array.isArray(value) && value.every((item) => fits(item, type.item));
  if (type.kind === "inline") return value !== undefined;
  if (type.kind === "literal") return type.texts.includes(value);
  if (type.kind === "tuple") return type.items.every((item, index) => fits(value?.[index], item));
  if (type.kind === "primitive") return value !== null && typeof value === PRIMITIVES[type.name];
  if (type.kind !== "named") return type.kind !== "never";
  const { definition } = type;
  if (seen.includes(definition)) return false;
  if (definition.kind !== "record") return contentsOf(definition).some((it) => fits(value, it, [...seen, definition]));
  const hasFields = () => definition.fields.every((field) => fits(value[field.name], field.type));
  return typeof value === "object" && value !== null && (value.$type ?? null) === definition.tag && hasFields();
}

function checkValues(analysis, inputs, draw, expectedOf, seen) {
  const open = inMemoryWithCode(analysis, EXTERNS)(draw(20));
  const type = new Schema(analysis, renamerOf({}, new Reporter()), new Reporter()).ofRule(analysis.grammar.start);
  const check = ({ text, value, errors }) => {
    expect(fits(value, type), `${JSON.stringify(text)} gives ${JSON.stringify(value)}`).toBe(true);
    const expected = errors.length === 0 && expectedOf(text);
    if (expected) expect(value, JSON.stringify(text)).toStrictEqual(expected.value);
    if (expected) seen.valid++;
    if (JSON.stringify(value).includes("$error")) seen.holes++;
  };
  for (const input of inputs) check(open(input));
  const afterEach = (document) => {
    expect(document.value, JSON.stringify(document.text)).toStrictEqual(open(document.text).value);
    check(document);
  };
  const pieces = inputs.flatMap((input) => [input.slice(0, 1), input.slice(-2)]);
  checkEdits({ open, text: inputs[draw(inputs.length)], pieces, draw, count: 4, afterEach });
}

test.each([
  ["plain", randomGrammar],
  ["with the forms of whole languages", randomGrammarWithForms()],
])("a value has its type, and on valid text is the parser's: %s", { timeout: 0 }, (_, sources) => {
  const seen = { valid: 0, holes: 0 };
  const property = fc.property(sources, fc.nat(), (source, seed) => {
    const draw = drawsOf(seed);
    const { analysis } = analysisOf(source, { positions: draw(2) === 0 });
    if (!analysis) return;
    const choices = () => Array.from({ length: 9 }, () => draw(1000));
    const inputs = Array.from({ length: 8 }, () => sampleInput(analysis.grammar, choices()));
    const expectedOf = (text) => {
      try {
        return interpret(analysis, text, { externs: EXTERNS });
      } catch (error) {
        if (error.message === "budget" || error instanceof RangeError) return null;
        throw error;
      }
    };
    checkValues(analysis, inputs, draw, expectedOf, seen);
  });
  fc.assert(property, options);
  expect(Math.min(seen.valid, seen.holes)).toBeGreaterThan(0);
});

test("a value has its type, and on valid text is the parser's: over tokens", { timeout: 0 }, () => {
  const seen = { valid: 0, holes: 0 };
  const texts = textsUpTo(4);
  const property = fc.property(fc.noBias(grammars), fc.nat(), (plain, seed) => {
    const draw = drawsOf(seed);
    const withFields = (expr) =>
      expr.kind === "call" || expr.kind === "token"
        ? { kind: "field", name: "xyz"[draw(3)], body: expr, collects: false, span: expr.span }
        : mapChildren(expr, withFields);
    const grammar = { ...plain, rules: plain.rules.map((rule) => ({ ...rule, body: withFields(rule.body) })) };
    const analysis = analyzeGrammar(grammar, { positions: draw(2) === 0 }, new Reporter());
    const parser = parserOf(analysis);
    const inputs = ["", ...texts.filter((text) => draw(parser.tryParse(text).ok ? 2 : 20) === 0)];
    try {
      checkValues(analysis, inputs, draw, (text) => parser.tryParse(text), seen);
    } catch (error) {
      error.message = `${show(plain)}\n${error.message}`;
      throw error;
    }
  });
  fc.assert(property, options);
  expect(Math.min(seen.valid, seen.holes)).toBeGreaterThan(0);
});
