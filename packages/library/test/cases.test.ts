import { analysisOf, interpret } from "@tbnf/core/testing";
import { LOOSEST, readCases, STRICTEST, typeAssertions, typeErrors } from "@tbnf/testing";
import { evaluate } from "@tbnf/typescript";
import { importerOf } from "@tbnf/typescript/testing";
import { describe, expect, test } from "vitest";
import { compile } from "../src/compile.ts";

const cases = readCases().map((it) => ({ ...it, result: compile(it.source, it.options) }));

function checkParses({ source, parses, externs }, files) {
  const modules = {};
  // A grammar's own TypeScript can hold anything, so it is a test of the product's way to JavaScript too.
  const require = importerOf(files, { "./grammar.externs.js": modules }, source.includes("%{") ? evaluate : undefined);
  if (externs) Object.assign(modules, evaluate(externs, require));
  for (const { line, rule = "Grammar", export: name = rule, input, value, error } of parses) {
    const result = require("./grammar.js")[name].tryParse(input);
    expect(result.ok ? { value: result.value } : { error: result.error.message }, line).toStrictEqual(
      error === undefined ? { value } : { error },
    );
  }
}

function checkOracle({ source, options, parses, externs }) {
  const { written, positions } = analysisOf(source, options).analysis;
  for (const { line, rule = written.start, input, value } of parses) {
    const analysis = { written: { ...written, start: rule }, positions };
    const result = interpret(analysis, input, { externs: externs && evaluate(externs, importerOf([])) });
    expect(result.value, line).toStrictEqual(value);
  }
}

describe.each(cases)("$title", (it) => {
  test("gives its diagnostics and values", () => {
    const shown = it.result.diagnostics.map(
      (d) => `${d.path}:${d.line}:${d.column} ${d.severity} ${d.code}: ${d.message}\n`,
    );
    expect(shown.join("")).toBe(it.diagnostics);
    checkParses(it, it.result.files);
  });

  if (it.parses.length > 0 && it.options.path.endsWith(".ebnf")) {
    test("gives the same with every rule memoised", () => {
      checkParses(it, compile(it.source, { ...it.options, memoize: "all" }).files);
    });

    test("gives the same values in the oracle", () => checkOracle(it));
  }
});

test.each([
  [5, "strict", {}],
  [7, "the strictest flags", STRICTEST],
  [7, "strict off", LOOSEST],
])("every case's module, externs and type assertions pass TypeScript %i with %s", (version, _, settings) => {
  const files = cases.flatMap(({ title, result, externs, types }) => {
    const own = [
      ...result.files,
      ...(externs && result.files.length ? [{ path: "grammar.externs.ts", text: externs }] : []),
      ...(types && settings !== LOOSEST ? [typeAssertions(types)] : []),
    ];
    return own.map(({ path, text }) => ({ path: `${title.replace(/\W+/g, "-")}/${path}`, text }));
  });
  expect(typeErrors(files, version, settings)).toBe("");
});

test("tbnf/runtime has the names that modules import from it", () => {
  const emit = ["print", "walk", "arbitraries", "editor"];
  const files = cases.flatMap(({ source, options, result, externs }, index) => {
    if (result.files.length === 0 || index % 3 > 0) return [];
    const variant = {
      ...options,
      runtime: "import",
      emit,
      trace: index % 2 === 0,
      memoize: index % 4 === 0 ? "all" : "marked",
    };
    const own = [
      ...compile(source, variant).files,
      ...(externs ? [{ path: "grammar.externs.ts", text: externs }] : []),
    ];
    return own.map(({ path, text }) => ({ path: `${index}/${path}`, text }));
  });
  expect(typeErrors(files, 7, { skipLibCheck: true })).toBe("");
});
