import { detectNotation, Reporter } from "@tbnf/core";
import { analysisOf, randomGrammarWithForms, sampleInput } from "@tbnf/core/testing";
import { ParseError } from "@tbnf/runtime";
import { readCases } from "@tbnf/testing";
import { checkGrammar, formatGrammar } from "@tbnf/workbench";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BACKENDS } from "../src/backends.ts";
import { compile } from "../src/compile.ts";
import { GrammarError, load } from "../src/load.ts";

// For a longer search: RUNS=20000 SEED=7 vitest run hardening
const numRuns = Number(process.env.RUNS ?? 200);
const seed = Number(process.env.SEED ?? 1);

// Without externs, so that they can be loaded.
const withForms = fc.sample(randomGrammarWithForms({ code: false }), { seed, numRuns: 30 }).map((source) => {
  const input = sampleInput(analysisOf(source).analysis.grammar, [seed, source.length, 7]);
  return {
    source: source.replace(/@extern\(digits\) Ext;|@check\(isShort\)/g, (it) =>
      it.endsWith(";") ? "Ext = /1+/;" : "",
    ),
    options: { path: "g.ebnf" },
    parses: [{ input }],
  };
});
const withCode = {
  source: `%{ const twice = (n: number) => n * 2; %};
    @operators(Atom) Sum -> %{ number %} = @left Add('+') => %{ left + right %} | @prefix Twice('!') => %{ twice(operand) %};
    Atom -> %{ number %} = n:/[0-9]+/ !%{ n === "0" %} => %{ Number(n) %} | '(' ~ sum:Sum ')'^"a bracket" => %{ sum %};`,
  options: { path: "g.ebnf" },
  parses: [{ input: "1 + !(2 + 3)" }],
};
const cases = [...readCases().filter(({ diagnostics }) => !diagnostics.includes(" error ")), ...withForms, withCode];
const STRAYS = [
  ..."(){}[]<>|;:=@!&$*+?~.,'\"\\#/ \n\r\0“\u00a0\ud83d😀",
  "''",
  "..",
  "=>",
  "->",
  "@leftrec",
  "@string",
  "@char",
  "@position",
  "EOF",
  "char",
  "__proto__",
  ...["^", "%", "%%", "%{", "%}", "<2>", "<0..>", '^"x"', "/a*/", "/[/", "&%{ true %}", "=> %{ 1 %}"],
  ...["@text(", "@same(", "@skip(", "@block(", "@aligned(", "@free(", "@operators(", "@token", "@untagged", "@hidden"],
  ...["@left", "@right", "@nonassoc", "@prefix", "@postfix"],
];
const edits = fc.array(fc.tuple(fc.nat(5), fc.nat(), fc.nat()), { minLength: 1, maxLength: 3 });

/** Removes, repeats, swaps and inserts whole words, which gets past the syntax more often than characters would. */
function mutate(text, changes) {
  const words = text.match(/@?\w+|'[^'\n]*'|"[^"\n]*"|\s+|[\s\S]/g) ?? [];
  for (const [kind, place, choice] of changes) {
    const at = place % Math.max(words.length, 1);
    const alike = words.filter((word) => /^\w/.test(word) === /^\w/.test(words[at]) && /\S/.test(word));
    const other = alike[choice % alike.length] ?? "";
    words.splice(
      at,
      kind < 4 ? 1 : 0,
      kind === 0 ? "" : kind === 5 ? STRAYS[choice % STRAYS.length] : kind === 4 ? ` ${other} ` : other,
    );
  }
  return words.join("");
}

test("a mutated grammar gives files or diagnostics, and a mutated input a value or a ParseError", {
  timeout: 0,
}, () => {
  const seen = { refused: 0, compiled: 0, parsed: 0 };
  const variants = [
    ...[...BACKENDS.keys()].map((backend) => ({ backend })),
    { emit: ["print", "walk", "arbitraries", "editor"] },
    { positions: true },
  ];
  const property = fc.property(
    fc.nat(cases.length - 1),
    edits,
    fc.constantFrom(...variants),
    (index, changes, variant) => {
      const { source, options, parses } = cases[index];
      const text = mutate(source, changes);
      try {
        const file = { path: options.path, text };
        checkGrammar(file, options);
        formatGrammar(file, options.notation ?? detectNotation(file), new Reporter());
        const { files, diagnostics } = compile(text, { ...options, ...variant });
        expect(files.length > 0).toBe(diagnostics.every(({ severity }) => severity !== "error"));
        for (const { start, end, line, column } of diagnostics)
          expect([start <= end, line >= 1, column >= 1]).toEqual([true, true, true]);
        seen[files.length > 0 ? "compiled" : "refused"]++;
        const parser = files.length > 0 && tryToLoad(text, options);
        for (const input of parser ? parses.flatMap(({ input }) => [input, mutate(input, changes)]) : []) {
          const result = parser.tryParse(input);
          if (result.ok) seen.parsed++;
          else expect(result.error).toBeInstanceOf(ParseError);
        }
      } catch (error) {
        throw new Error(`${JSON.stringify(variant)}\n${text}\n${error.stack}`);
      }
    },
  );
  fc.assert(property, { numRuns, seed, unbiased: true, endOnFailure: true, includeErrorInReport: true });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(numRuns / 50);
});

/** Null for a grammar that needs externs. */
function tryToLoad(text, options) {
  try {
    return load(text, options);
  } catch (error) {
    if (error instanceof GrammarError) return null;
    throw error;
  }
}
