import { analysisOf } from "@tbnf/core/testing";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { sampleSentences } from "../src/index.ts";
import { compile } from "./compile.ts";
import { ALL_MODULES, expectReprints, failureOf, modulesOf } from "./support.ts";

const samplesOf = (source, count = 30) => sampleSentences(analysisOf(source).analysis, count, { seed: 1, size: 12 });

test("a pattern is one piece, spaced like a token, and one that is not stored has its shortest text", () => {
  const g = modulesOf(String.raw`S = /let|var/ name:/[a-z-]+/ '-' /\d{2}x?/ ':' {n:/\d+/};`);
  expectReprints(g, "var a-b -12x:1   2 -> let a-b - 00: 1 2");
  expect(failureOf(() => g.print({ $type: "S", name: "A", n: [] }))).toBe(
    'cannot print value.name: /[a-z-]+/ does not match "A"',
  );
});

test("counts share out a list, and refuse one of another length", () => {
  const source = "@no_skip_ws S = {d:Hex}<3> {'-' {d:Hex}<2>}<1..2> {'x'}<2..>; @char Hex = '0'..'9' | 'a'..'f';";
  const g = modulesOf(source);
  expectReprints(g, "abc-12xx\nabc-12-34xxxx -> abc-12-34xx");
  for (const length of [3, 4, 6, 9]) {
    expect(failureOf(() => g.print({ $type: "S", d: Array(length).fill("a") }))).toMatch("no arm of S fits");
  }
  expect(new Set(samplesOf(source).map((text) => text.replace(/x+$/, "").length))).toEqual(new Set([6, 9]));
});

test("a large count is not unrolled, and one that no string could hold has no sample", () => {
  const source = "@no_skip_ws S = {d:/[ab]/}<5000> {'.'}<5000>;";
  const [text] = samplesOf(source, 1);
  const g = modulesOf(source);
  expect(text).toHaveLength(10_000);
  expect(g.print(g.parse(text))).toBe(text);
  const sizeOf = ({ files }) => files.find(({ path }) => path === "g.print.ts").text.length;
  expect(sizeOf(g) - sizeOf(modulesOf(source.replaceAll("5000", "500")))).toBeLessThan(100);
  expect(() => samplesOf("S = {{'a'}<1000000>}<1000000>;", 1)).toThrow("found no sentence");
});

test("separated lists, texts and untagged unions", () => {
  const g = modulesOf(`S = '[' {items:Item %% ','} ']' n:@text('-' D '.' D);
    @untagged Item = @:Bare | @:Quoted | @:List | @:Tag;
    List = '(' {@:Item % ','} ')'; Tag = '#' a:Bare; Bare = /[a-z]+/; D = /\\d/;
    @no_skip_ws Quoted = '"' @:/[^"]*/ '"';`);
  expectReprints(g, `["a","b c",(d,()),#e,]- 1.2 -> [a, "b c", (d, ()), #e] - 1.2`);
});

test("the same text is written again, in each of the rules that nest, and shrinks with its source", () => {
  const source = `@no_skip_ws E = '<' tag:/[a-z]+/ '>' {children:(E | Raw)} '</' @same(tag) '>';
    @no_skip_ws Raw = fence:/#+/ ':' text:@text({!@same(fence) char}) @same(fence) ';';`;
  const g = modulesOf(source, { emit: ALL_MODULES });
  expectReprints(g, "<a><bc></bc>##:x#y##;<d></d></a>");
  const raw = { $type: "Raw", fence: "#", text: "x#y" };
  expect(failureOf(() => g.print(raw))).toMatch("does not parse");
  const isFlat = fc.property(g.arbitrary(), ({ children }) => children.every(({ $type }) => $type !== "E"));
  expect(g.print(fc.check(isFlat, { seed: 1 }).counterexample[0])).toBe("<a><a></a></a>");
});

test("spaces follow the whitespace of the place", () => {
  const source = `S = 'use' path:Path list:List; Path = @skip(None, {parts:Name % '+'}+);
    List = '[' @skip(Lines, {items:Name} ']'); Name = /[a-z]+/; None = /~*/; Lines = /\\n*/;`;
  const g = modulesOf(source);
  expect(g.print(g.parse("use a~+b [c\n\nd\n]"))).toBe("use a+b[c\nd]");
  for (const text of samplesOf(source)) expect(g.Grammar.tryParse(text).error, text).toBeUndefined();
});

test.each([
  ["a rule that skips", "Hole = '#{' e:Sum '}';"],
  ["one that does not", "@no_skip_ws Hole = '#{' e:Sum '}';"],
])("no space goes before the hole of an interpolated string, in %s", (_, hole) => {
  const g = modulesOf(`@no_skip_ws Text = '"' {parts:(Chars | Hole)} '"'; Chars = /[^"#\\n]+/; ${hole}
    Sum = {terms:(Name | Text) % '+'}+; Name = /[a-z]+/;`);
  expectReprints(g, '"#{ a+b}#{c} d#{"#{e}f"+g}" -> "#{a + b}#{c} d#{"#{e}f" + g}"');
});

test("no sample ends in a final error, which a lookahead only takes for a failure", () => {
  const source = "S = {@:Let | @:Probe | @:Word}+; Let = 'a' ~ 'b'; Probe = '?' !Let 'a'; Word = /[ac]/;";
  const { Grammar } = modulesOf(source, { emit: [] });
  const texts = samplesOf(source);
  for (const text of texts) expect(Grammar.tryParse(text).error, text).toBeUndefined();
  expect(texts.join()).toMatch("? a");
});

test("a lookahead that leads back to its own rule does not keep the sampler from ending", () => {
  expect(() => samplesOf("A = &B /[a-z]+/; B = 'q' 'q' A;", 1)).toThrow("found no sentence");
});

test("an action with steps needs a hook to be printed", () => {
  const source = "extern var log : (str) -> int; type T; case C : (text: str) -> T; S = w:/a+/ => (log(w); C(w));";
  expect(compile(source, { emit: ["print"] }).diagnostics.map(({ message }) => message)).toEqual([
    "S cannot be printed without a hook, as an action has steps with effects",
  ]);
});

test("TypeScript needs a hook to be printed, and its tests and failures reject samples", () => {
  const source = `S = {items:Item % ','}+; Item = @:Even | @:Short;
    Even = n:/\\d/ => %{ Number(n) % 2 ? fail("odd") : Number(n) %};
    Short = word:/[a-z]+/ &%{ word.length === 2 %};`;
  expect(compile(source, { emit: ["print"] }).diagnostics.map(({ message }) => message)).toEqual([
    "Even cannot be printed without a hook, as an action is TypeScript",
  ]);
  const g = modulesOf(source, { emit: ALL_MODULES });
  const texts = fc.sample(g.arbitraryText(), { numRuns: 30, seed: 1 });
  for (const text of texts) expect(g.print(g.parse(text), { rules: { Even: String } })).toBe(text);
  expect(texts.join()).toMatch(/(\b[a-z]{2}\b.*[2468])/);
  const types = [];
  g.walk(g.parse("2, ab"), { "*": ({ $type }) => void types.push($type) });
  expect(types).toEqual(["S", "Even", "Short"]);
});
