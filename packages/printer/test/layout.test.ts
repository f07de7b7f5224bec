import { analysisOf } from "@tbnf/core/testing";
import { describe, expect, test } from "vitest";
import { sampleSentences } from "../src/index.ts";
import { modulesOf } from "./support.ts";

const BLOCKS = `File = @block(body:Stmt);
Stmt = @:If | @:Loop | @:Call;
If = 'if' test:Name ':' @block(then:Stmt) [@aligned('else') ':' @block(else:Stmt)];
Loop = 'repeat' @block(body:Stmt) 'until' test:Name;
Call = name:Name '(' @free({args:(Fn | Name) % ','} ')') [note:Note ';'];
Fn = 'fn' ':' @block(body:Stmt);
Name = /[a-z]/;
Note = /#.*/;`;

const reprint = ({ print, parse }, text, options) => print(parse(text), options);

describe("blocks", () => {
  const g = modulesOf(BLOCKS);

  test("go on lines of their own, and aligned parts at the margin", () => {
    expect(reprint(g, "if a: if b: f()\n            g()\nelse: h()\ni()")).toBe(
      "if a:\n  if b:\n    f()\n    g()\nelse:\n  h()\ni()",
    );
    expect(reprint(g, "if a: if b: f()\n      else: g()")).toBe("if a:\n  if b:\n    f()\n  else:\n    g()");
  });

  test("leave nothing offside, after a block or after a token that ends its line", () => {
    expect(reprint(g, "repeat f() until a")).toBe("repeat\n  f()\n until a");
    expect(reprint(g, "if a: f() #x\n         ;")).toBe("if a:\n  f() #x\n    ;");
    expect(reprint(g, "if a: f(fn: g(), b)")).toBe("if a:\n  f(fn:\n    g()\n  , b)");
  });

  test("are indented by the unit that is asked for", () => {
    expect(reprint(g, "if a: if b: f()", { indent: "\t" })).toBe("if a:\n\tif b:\n\t\tf()");
    expect(reprint(g, "if a: f()", { indent: "    " })).toBe("if a:\n    f()");
    expect(() => reprint(g, "f()", { indent: "x" })).toThrow("the indent must be");
  });

  test("give hooks their indentation", () => {
    const If = ({ test, then }, { indent, print }) =>
      test === "b" ? `if b :\n${indent}${print(then[0], "Stmt").replace(/^/gm, "   ")}` : undefined;
    expect(reprint(g, "if a: if b: if c: f()", { rules: { If } })).toBe("if a:\n  if b :\n     if c:\n       f()");
  });

  test("are in the samples, nested and with several lines", () => {
    const texts = sampleSentences(analysisOf(BLOCKS).analysis, 60, { seed: 1 });
    for (const text of texts) expect(g.Grammar.tryParse(text).error, text).toBeUndefined();
    for (const pattern of [/^ {4}\S.*\n {4}\S/m, /^ *else:$/m]) expect(texts.some((it) => pattern.test(it))).toBe(true);
  });
});

test("where the grammar names its line ends, a block starts on the same line and is aligned after them", () => {
  const g = modulesOf(String.raw`S = 'do' @block(names:Name '\n'); Name = /[a-z]+/; Whitespace = / */;`);
  expect(reprint(g, "do    a\n      b\n")).toBe("do a\n   b\n");
});

test("a block that follows another is not taken for more of it", () => {
  const g = modulesOf("S = 'do' @block(a:Name) @block(b:Name); Name = /[a-z]+/;");
  expect(reprint(g, "do\n    a\n  b\n  c")).toBe("do\n  a\n b\n c");
});
