import { analysisOf, EXTERNS, randomGrammar, randomGrammarWithForms } from "@tbnf/core/testing";
import { typeErrors } from "@tbnf/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { plannedGrammarOf } from "../src/module/grammar-code.ts";
import { SentenceSeries } from "../src/plan/sample.ts";
import { Printer } from "../src/runtime/print/printer.ts";
import { SampleError } from "../src/runtime/sample/sampler.ts";
import { filesOf } from "./compile.ts";
import { ALL_MODULES, modulesOf } from "./support.ts";

// For a longer search: RUNS=500 SEED=7 vitest run round-trip/random-grammars
const numRuns = Number(process.env.RUNS ?? 9);
const seed = Number(process.env.SEED ?? 1);
// The usual check looks at positions, which printing changes.
const externs = {
  ...EXTERNS,
  isFine: (value) => EXTERNS.isFine(withoutPositions(value)),
  isShort: (value) => EXTERNS.isShort(withoutPositions(value)),
};
const KINDS = [
  ["the first forms", randomGrammar],
  ["patterns, tables, layout and messages", randomGrammarWithForms({ code: false })],
];
const WITH_CODE = ["TypeScript too", randomGrammarWithForms()];

function withoutPositions(value) {
  return JSON.parse(JSON.stringify(value, (key, part) => (key === "position" ? undefined : part)));
}

/** A copy with one part dropped, doubled, or swapped for a part of another value. */
function mutated(value, other, draw) {
  const placesIn = (owner) =>
    Object.keys(owner).flatMap((key) => [
      [owner, key],
      ...(owner[key] && typeof owner[key] === "object" ? placesIn(owner[key]) : []),
    ]);
  const holder = [withoutPositions(value)];
  const [places, donors] = [placesIn(holder), placesIn([withoutPositions(other)])];
  const [owner, key] = places[draw % places.length];
  const [donor, donorKey] = donors[(draw >> 8) % donors.length];
  if (Array.isArray(owner[key]) && draw % 3 > 0)
    owner[key] = draw % 3 === 1 ? owner[key].slice(1) : [...owner[key], ...owner[key]];
  else owner[key] = donor[donorKey];
  // Under another `$type`, a node would keep keys that its rule does not know, which printing passes over, and lack others.
  if (key === "$type" && donorKey === "$type") {
    for (const name of Object.keys(owner)) if (!(name in donor)) delete owner[name];
    for (const name of Object.keys(donor)) if (!(name in owner)) owner[name] = donor[name];
  }
  return holder[0];
}

function outcomeOf(work) {
  try {
    return { text: work() };
  } catch (error) {
    if (error.name !== "PrintError") throw error;
    return { path: error.path, message: error.message, code: error.code };
  }
}

const ROUND_TRIPS = "samples parse, and print either round-trips or throws, with or without its fast path: %s";
test.for([...KINDS, WITH_CODE])(ROUND_TRIPS, { timeout: 0 }, ([, grammars]) => {
  const seen = { parsed: 0, reprinted: 0, mutantsPrinted: 0, mutantsRefused: 0 };
  const property = fc.property(fc.noShrink(grammars), fc.noShrink(fc.nat()), (source, sampleSeed) => {
    const { analysis } = analysisOf(source);
    const g = modulesOf(source, { externs });
    const planned = plannedGrammarOf({ analysis, settings: { config: {} } });
    const general = new Printer(() => planned.grammar, g.$rules);
    const parse = (rule, text, partial) => g.$rules[rule].tryParse(text, { partial });
    const rule = analysis.grammar.start;
    let values = [];
    try {
      const series = new SentenceSeries(analysis, { seed: sampleSeed, size: 5, depth: 2, parse }, planned);
      values = Array.from({ length: 6 }, () => g.parse(series.next().text));
    } catch (error) {
      if (error instanceof SampleError) return;
      throw error;
    }
    const draws = fc.sample(fc.noBias(fc.nat()), { seed: sampleSeed, numRuns: values.length });
    const mutants = values.map((value, at) => mutated(value, values.at(at - 1), draws[at]));
    for (const [at, value] of [...values, ...mutants].entries()) {
      const outcome = outcomeOf(() => g.print(value, { rule }));
      expect(outcome).toEqual(outcomeOf(() => general.print(value, { rule })));
      const isPrinted = "text" in outcome;
      if (isPrinted) expect(withoutPositions(g.parse(outcome.text))).toEqual(withoutPositions(value));
      if (outcome.code === "needs-hook" && source.includes("%{")) continue;
      if (at < values.length) seen.parsed++;
      if (at >= values.length) seen[isPrinted ? "mutantsPrinted" : "mutantsRefused"]++;
      else if (isPrinted) seen.reprinted++;
      else if (process.env.SHOW) console.log(source, JSON.stringify(value), outcome.message);
    }
  });
  fc.assert(property, { numRuns, seed, includeErrorInReport: true });
  if (process.env.RUNS) console.log(seen);
  expect(seen.reprinted).toBeGreaterThan(seen.parsed * 0.75);
  expect(Math.min(seen.mutantsPrinted, seen.mutantsRefused)).toBeGreaterThan(numRuns / 2);
});

test.for(KINDS)(
  "without generated code, the sampler accepts what the parser does: %s",
  { timeout: 0 },
  ([, grammars]) => {
    let count = 0;
    const withoutExterns = grammars.map((source) =>
      source.replaceAll(/@check\(\w+\)/g, "").replace("@extern(digits) Ext;", "Ext = '1';"),
    );
    for (const source of fc.sample(withoutExterns, { numRuns, seed })) {
      const { analysis } = analysisOf(source);
      const { Grammar } = modulesOf(source, { emit: [] });
      try {
        const series = new SentenceSeries(analysis, { seed, size: 5, depth: 2 });
        for (let run = 0; run < 8; run++, count++) {
          const { text } = series.next();
          expect(Grammar.tryParse(text).error, `${source}\n${JSON.stringify(text)}`).toBeUndefined();
        }
      } catch (error) {
        if (!(error instanceof SampleError)) throw error;
      }
    }
    expect(count).toBeGreaterThan(numRuns * 4);
  },
);

test("their companion modules pass strict TypeScript", { timeout: 0 }, () => {
  const text = `export const isFine = (_value: unknown): boolean => true;
    export const isShort = isFine;
    export const digits = (_input: string, end: number) => (end ? { value: "", end } : { error: "ones" });`;
  const sources = [...KINDS, WITH_CODE].flatMap(([, grammars]) =>
    fc.sample(grammars, { numRuns: Math.ceil(numRuns / 3), seed }),
  );
  const files = sources.flatMap((source, index) => {
    const options = { language: `g${index}`, externs: "./externs.js", runtime: "import", positions: index % 2 === 0 };
    return filesOf(source, { ...options, emit: ALL_MODULES });
  });
  expect(typeErrors([...files, { path: "externs.ts", text }], 7, { skipLibCheck: true, lib: ["es2023"] })).toBe("");
});
