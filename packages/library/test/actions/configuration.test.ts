import { typeAssertions, typeErrors } from "@tbnf/testing";
import { importerOf } from "@tbnf/typescript/testing";
import { expect, test } from "vitest";
import { compile } from "../../src/compile.ts";
import { filesOf } from "../support/compile.ts";

test("the configuration renames declarations", () => {
  const source = `
    extern type box<a>(content: a)
    extern var wrap : <a> a -> box<a>
    type shape
    type pair(left: int, right: token)
    case circle : (radius: int) -> shape
    start : "x" { circle(wrap(pair(2, $1)).content.left) }`;
  const config = {
    rename_type: (name) => ({ token: "antlr.Token", int: "number", list: "Array" })[name] ?? `${name}_t`,
    rename_ctor: (name) => `make_${name}`,
    rename_var: (name) => `helpers.${name}`,
    rename_field: (name) => name.toUpperCase(),
  };
  const externs = `
    export type box_t<T> = { CONTENT: T };
    export const helpers = { wrap: <T>(CONTENT: T) => ({ CONTENT }) };`;
  const options = { path: "g.tbnf", language: "grammar", config };
  const withExterns = (files) => [...files, { path: "grammar.externs.ts", text: externs }];

  const result = compile(source, options);
  expect(result.diagnostics).toEqual([]);
  const files = withExterns(result.files);
  expect(importerOf(files)("./grammar.js").Grammar.parse("x")).toStrictEqual({ $type: "circle", RADIUS: 2 });

  const types = typeAssertions(`
    G.shape_t == G.circle_t
    typeof G.make_pair == (LEFT: number, RIGHT: G.Token) => G.pair_t`);
  for (const version of [5, 7]) expect(typeErrors([...files, types], version)).toBe("");

  const emit = ["print", "walk", "arbitraries", "editor"];
  const importing = withExterns(filesOf(source, { ...options, runtime: "import", emit }));
  expect(typeErrors(importing, 7, { skipLibCheck: true })).toBe("");
});

test("a faulty hook is a diagnostic", () => {
  const config = {
    rename_type: () => 7,
    rename_ctor() {
      throw new Error("no");
    },
    rename_field: () => "same",
  };
  const { diagnostics } = compile("type P(a: int, b: int)\nstart : { P(1, 2) }\n", { path: "g.tbnf", config });
  expect(diagnostics.map((d) => `${d.path}:${d.line}:${d.column} ${d.severity} ${d.code}: ${d.message}`)).toEqual([
    `g.tbnf:1:6 error invalid-config: the configuration's rename_type("P") returned a value of type number, not a name`,
    `g.tbnf:1:6 error invalid-config: the configuration's rename_ctor("P") threw: no`,
    "g.tbnf:1:6 error invalid-config: rename_field gives the fields a and b of P the same name, same",
  ]);
});
