import { analysisOf, everyTextUpTo, randomGrammarWithForms, randomWordGrammar, sampleInput } from "@tbnf/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { planRuntimeGrammar } from "../src/plan/grammar.ts";
import { numberOfRule } from "../src/runtime/grammar.ts";
import { Matcher } from "../src/runtime/matcher.ts";
import { modulesOf } from "./support.ts";

/** Where the start rule's match of each text ends, by the matcher and by the generated parser. */
function endsOf(source, texts) {
  const { grammar } = planRuntimeGrammar(analysisOf(source).analysis);
  const rule = numberOfRule(grammar, grammar.start);
  const { Grammar } = modulesOf(source, { emit: [] });
  return {
    matched: texts.map((text) => new Matcher(grammar, text, null, false).enter(rule)),
    parsed: texts.map((text) => Grammar.tryParse(text, { partial: true }).end ?? -1),
  };
}

test.each([
  ["skips before each terminal", "A = 'a' x:'b'..'c' $;", [" a b ", "ab", "a d"], [5, 2, -1]],
  ["skips nothing in a tight rule", "A = B; @no_skip_ws B = 'a' 'b';", [" ab", "a b"], [3, -1]],
  ["ends words", "A = 'if' | '+'; @word @char L = 'a'..'z';", ["if", "if(", "iffy", "+a"], [2, 2, -1, 1]],
  ["ends no word in a tight rule", "@no_skip_ws A = 'if'; @word @char L = 'a'..'z';", ["iffy"], [2]],
  [
    "enters a left cycle",
    "S = l:E '+' 'n'; @leftrec E = @:S | @:D | 'n'; D = l:E '!';",
    ["n", " n+n+n", "n!+n!"],
    [-1, 6, 4],
  ],
  ["folds case", "A = i'sk𐐨.';", ["SK𐐀.", "ſ\u212a𐐨.", "sk𐐨x", "s"], [5, 5, -1, -1]],
])("the matcher %s", (_, source, texts, ends) => {
  expect(endsOf(source, texts)).toEqual({ matched: ends, parsed: ends });
});

test("the matcher follows margins, whitespaces, remembered texts and final errors as the parser does", () => {
  const [numRuns, seed] = [Number(process.env.RUNS ?? 8), Number(process.env.SEED ?? 1)];
  const draws = fc.sample(fc.noBias(fc.array(fc.nat(999), { minLength: 30, maxLength: 30 })), { numRuns: 40, seed });
  for (const drawn of fc.sample(randomGrammarWithForms({ code: false }), { numRuns, seed })) {
    const source = drawn.replaceAll("@check(isShort)", "").replace("@extern(digits) Ext;", "Ext = '1';");
    const { grammar } = analysisOf(source).analysis;
    const texts = draws.map((it) => sampleInput(grammar, it));
    const { matched, parsed } = endsOf(source, texts);
    const differing = texts.filter((_, at) => matched[at] !== parsed[at]);
    expect(differing, source).toEqual([]);
  }
});

test("the matcher ends where the parser does, in random grammars", () => {
  for (const source of fc.sample(randomWordGrammar, { numRuns: 10, seed: 1 })) {
    const { matched, parsed } = endsOf(source, everyTextUpTo(3));
    expect(matched, source).toEqual(parsed);
  }
});
