import { analyzeGrammar, externsOfActions, Reporter, withoutActions } from "@tbnf/core";
import { analysisOf } from "@tbnf/core/testing";
import { typeErrors } from "@tbnf/testing";
import { importerOf, parserOf } from "@tbnf/typescript/testing";
import { expect, test } from "vitest";
import { filesOf } from "../support/compile.ts";

const SHAPES = `
  /// Can be drawn.
  type Shape
  /** Has no size. */
  case Dot : () -> Shape
  case Ring : (inner: Shape, __proto__: int) -> Shape /// About the ring.
  type Named<a>(name: str, item: a)
  start : shape { Named("s", $1) }
  shape : "." { Dot() } | "(" shape ")" { Ring($2, 1) }`;

test("case-class gives instances, and functions where the configuration names them otherwise", () => {
  const options = { path: "g.tbnf", adtEncoding: "case-class" };
  const files = filesOf(SHAPES, options);
  const { Grammar, Named, Ring, Dot } = importerOf(files)("./g.js");
  expect(Grammar.parse("(.)")).toStrictEqual(new Named("s", new Ring(new Dot(), 1)));
  expect(JSON.stringify(Grammar.parse("(.)").item)).toBe('{"$type":"Ring","inner":{"$type":"Dot"},"__proto__":1}');

  const renamed = filesOf(SHAPES, { ...options, language: "h", config: { rename_type: (name) => `${name}_t` } });
  const module = importerOf(renamed)("./h.js");
  expect(module.Dot()).toBeInstanceOf(module.Dot_t);
  expect(module.Grammar.parse(".").item).toBeInstanceOf(module.Dot_t);
  expect(typeErrors([...files, ...renamed])).toBe("");
});

test("documentation comments reach the declarations, and typescript-antlr means typescript", () => {
  const [{ text }] = filesOf(SHAPES, { path: "g.tbnf" });
  expect(text).toContain("/** Can be drawn. */\nexport type Shape = Dot | Ring;");
  expect(text).not.toContain("About the ring");
  expect(text).toContain("/** Has no size. */\nexport interface Dot {");
  expect(filesOf(SHAPES, { path: "g.tbnf", backend: "typescript-antlr" })).toEqual([{ path: "g.ts", text }]);
});

test("every rule's type can be put in words", () => {
  const { typing } = analysisOf(`
    Call = name:Word [sign:('+' | '-')] args:{Value};
    Value = @:Call | @:Count;
    Count = '1' => 1;
    Pairs = 'p' w:Word => [(w, fun (n: int, f: int -> bool) -> (f(n), []))];
    @string Word = 'w';`).analysis;
  expect(["Call", "Value", "Count", "Pairs", "Word"].map(typing.describeRule)).toEqual([
    '{ name: Word, sign: optional<"+" | "-">, args: list<Value> }',
    "Call | Count { value: int }",
    "int",
    "list<Word * ((int, (int) -> bool) -> bool * list<_>)>",
    "str",
  ]);
});

test("a grammar whose externs are not written yet still gives a tree", () => {
  const { written } = analysisOf(`
    extern var used : str -> int; extern var shadowed : int; extern var idle : int;
    Top = '(' @:Top ')' | shadowed:'x' => used(shadowed);`).analysis;
  expect(externsOfActions(written)).toEqual(["used"]);
  const parser = parserOf(analyzeGrammar(withoutActions(written), {}, new Reporter()));
  const leaf = { $type: "Top", value: null, shadowed: "x" };
  expect(parser.parse("(x)")).toEqual({ $type: "Top", value: leaf, shadowed: null });
});
