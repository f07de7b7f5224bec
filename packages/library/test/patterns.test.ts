import { analysisOf } from "@tbnf/core/testing";
import { parserOf } from "@tbnf/typescript/testing";
import fc from "fast-check";
import { expect, test } from "vitest";

const numRuns = Number(process.env.RUNS ?? 30) * 2;
const seed = Number(process.env.SEED ?? 1);

const ATOMS = String.raw`a a a b b c [ab] [^a] . \w \W \s \d K \u{17f} [^\W] \P{Ll} 😀 [b-😎] \ud83d [] [^]`.split(" ");
const QUANTIFIERS = [
  "",
  "",
  "",
  "?",
  "*",
  "+",
  "??",
  "*?",
  "+?",
  "{2}",
  "{0,2}",
  "{1,3}?",
  "{2,}",
  "{1,4}",
  "{0,18}",
  "{0}",
];

function regex(depth) {
  const atom = fc.constantFrom(...ATOMS);
  const inner = depth > 0 ? regex(depth - 1) : atom;
  const repeated = fc.tuple(
    fc.oneof(
      atom,
      atom,
      inner.map((it) => `(${it})`),
    ),
    fc.constantFrom(...QUANTIFIERS),
  );
  const lookahead = fc.tuple(fc.constantFrom("(?=", "(?!"), inner, fc.constant(")"));
  const item = fc.oneof({ arbitrary: repeated, weight: 9 }, lookahead).map((parts) => parts.join(""));
  const arm = fc.array(item, { maxLength: 3 }).map((items) => items.join(""));
  return fc.array(arm, { minLength: 1, maxLength: depth === 2 ? 1 : 3 }).map((arms) => arms.join("|") || "(?:)");
}

const over = (alphabet, length) =>
  length === 0 ? [""] : ["", ...over(alphabet, length - 1).flatMap((rest) => alphabet.map((char) => char + rest))];
const INPUTS = [...over(["a", "b", "c"], 5), ...over(["a", "k", "\u212a", "S", "\n", "1", "😀", "\ud83d"], 2)];

test("a pattern matches what the sticky regular expression does", { timeout: 0 }, () => {
  let refused = 0;
  const property = fc.property(fc.noBias(regex(2)), fc.constantFrom("", "", "i", "s"), (source, flags) => {
    const { analysis, diagnostics } = analysisOf(`S = /${source}/${flags};`);
    if (!analysis) {
      refused++;
      return void expect(diagnostics.map(({ message }) => message).join()).toMatch(/too many ways/);
    }
    const [parser, native] = [parserOf(analysis), new RegExp(`^(?:${source})`, `${flags}u`)];
    const differing = INPUTS.filter(
      (input) => parser.tryParse(input, { partial: true }).value !== native.exec(input)?.[0],
    );
    expect(differing).toEqual([]);
  });
  fc.assert(property, { numRuns, seed, includeErrorInReport: true });
  expect(refused).toBeLessThan(numRuns / 5);
});

test.each([
  ["(a+)+b", "a".repeat(200_000), null],
  ["(a|aa)*c", `${"a".repeat(200_000)}c`, 200_001],
  ["[a-z]([a-z-]{0,61}[a-z])?", `${"ab-".repeat(30)}`, 62],
  [".{2,200}x", `${"x".repeat(150)}${"y".repeat(100)}x`, 150],
  [String.raw`(\w+\s?)*!`, "word ".repeat(50_000), null],
  ["(.*a){12}", "ab".repeat(100_000), 199_999],
  [String.raw`\/\*[^]*?\*\/`, `/*${"* ".repeat(500_000)}*/ */`, 1_000_004],
])("/%s/ needs neither exponential time nor a stack", (source, input, end) => {
  const result = parserOf(analysisOf(`S = /${source}/;`).analysis).tryParse(input, { partial: true });
  expect(result.ok ? result.end : result.error.code).toBe(end ?? "syntax");
});
