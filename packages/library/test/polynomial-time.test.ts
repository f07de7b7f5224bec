import { analysisOf } from "@tbnf/core/testing";
import { parserOf } from "@tbnf/typescript/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { filesOf } from "./support/compile.ts";

const numRuns = Number(process.env.RUNS ?? 12);
const seed = Number(process.env.SEED ?? 1);

/** Whether the parser is done within so many reads of a character, which each of its steps makes. */
function endsWithin(reads, parser, input) {
  const { charCodeAt } = String.prototype;
  const tooMany = Symbol();
  let left = reads;
  String.prototype.charCodeAt = function (index) {
    if (left-- === 0) throw tooMany;
    return charCodeAt.call(this, index);
  };
  try {
    parser.tryParse(input);
    return true;
  } catch (thrown) {
    if (thrown !== tooMany) throw thrown;
    return false;
  } finally {
    String.prototype.charCodeAt = charCodeAt;
  }
}

const boundFor = (input) => 200 * input.length ** 2;

const call = fc.constantFrom("A", "B", "C");
const mark = fc.constantFrom("'('", "'('", "'('", "')'", "'a'", "'!'", "char");
const spaced = (...parts) => fc.tuple(...parts).map((texts) => texts.join(" "));
const nesting = spaced(mark, call, fc.oneof(mark, fc.constant("")));
const item = fc.oneof(
  { arbitrary: nesting, weight: 4 },
  mark,
  call,
  ...["[#]", "{#}", "{# | char}", "&(#)", "!(#)"].map((form) => nesting.map((body) => form.replace("#", body))),
);
const arms = fc.array(fc.oneof(item, spaced(item, item)), { minLength: 1, maxLength: 3 }).map((it) => it.join(" | "));
const directive = fc.constantFrom("", "", "", "@no_skip_ws", "@string", '@name("n")');
const whitespace = fc.constantFrom("", "", "@no_skip_ws Whitespace = {' ' | '!' A ')'};");
const nestingGrammar = fc
  .noBias(
    spaced(
      ...["A", "B", "C"].map((name) =>
        spaced(directive, fc.constant(`@leftrec ${name} =`), arms, fc.constant("| 'a';")),
      ),
      whitespace,
    ),
  )
  .filter((source) => analysisOf(source).analysis !== null);

const DEEP_INPUTS = ["(", "(a", "a(", "!(", "!"].flatMap((opening) =>
  ["", ")"].map((closing) => `${opening.repeat(36)}a${closing.repeat(36)}`),
);

test("the steps of any parser are bounded by a polynomial", { timeout: 0 }, () => {
  let saved = 0;
  const property = fc.property(nestingGrammar, fc.constantFrom({}, {}, { memoize: "all" }), (source, settings) => {
    const { analysis } = analysisOf(source);
    const parser = parserOf(analysis, settings);
    for (const input of DEEP_INPUTS) expect(endsWithin(boundFor(input), parser, input), input).toBe(true);
    if (saved >= 2) return;
    const plain = parserOf(analysis, { optimize: false });
    saved += Number(DEEP_INPUTS.some((input) => !endsWithin(boundFor(input), plain, input)));
  });
  fc.assert(property, { numRuns, seed, includeErrorInReport: true, endOnFailure: true });
  expect(saved, "grammars that go past the bound without the planner's help").toBe(2);
});

const chain = Array.from({ length: 40 }, (_, at) => `L${at} = L${at + 1} 'x' | L${at + 1} 'y';`).join(" ");

test.each([
  [
    "a nested comment that is left open",
    "S = {'a'}; @no_skip_ws Whitespace = {' ' | Note}; @no_skip_ws Note = '(*' {Note | !'*)' char} '*)';",
    `a ${"(* ".repeat(100)}`,
  ],
  [
    "an operand that each prefix operator tries again",
    "@operators(A) E = @left Sum('+') | @prefix Not('!'); A = @:/a/ | '!' @:E | '(' @:E ')';",
    "!!a+(".repeat(40),
  ],
  ["arms that multiply without recursion", `${chain} L40 = 'a';`, `a${"y".repeat(40)}`],
])("%s takes few steps", (_, source, input) => {
  expect(endsWithin(boundFor(input) * 4, parserOf(analysisOf(source).analysis), input)).toBe(true);
});

test("results that are remembered late give the same value and error as those that always are", () => {
  const source = "T = '(' inner:T ')' bang:'!' | '(' inner:T ')' | name:'x';";
  const [late, always] = [source, `@memoize ${source}`].map((it) => parserOf(analysisOf(it).analysis));
  for (const closers of [")".repeat(40), ")!)".repeat(20), `${")".repeat(39)}?`]) {
    const input = `${"(".repeat(40)}x${closers}`;
    expect(late.tryParse(input)).toEqual(always.tryParse(input));
  }
});

test("a recursion that the next character decides has no table", () => {
  const textOf = (source) => filesOf(source)[0].text;
  expect(textOf("V = '[' {items:V % ','} ']' | 'x';")).not.toContain("class Memo");
  expect(textOf("V = '[' {items:V % ','} ']' | '[' items:V ')' | 'x';")).toContain("class Memo");
});
