import { mapChildren, Reporter, wordsOf } from "@tbnf/core";
import { EXTERNS, sampleInput } from "@tbnf/core/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatGrammar } from "../src/format/index.ts";
import { describeGrammar } from "../src/info/index.ts";
import { checkGrammar, fixGrammar } from "../src/lints/check.ts";
import { lintContextOf } from "../src/lints/ordered/context.ts";
import { Coverage } from "../src/lints/ordered/coverage.ts";
import { shadowsOf } from "../src/lints/ordered/shadowed-arms.ts";
import { refactorGrammar, typeChangesOf } from "../src/refactor/index.ts";
import { documentOf } from "../src/syntax/trees.ts";
import { analysisOf, FORMS, GRAMMARS, languageOf, meaningOf, RUNS, TEXTS, tryToInterpret } from "./support.ts";

/** `check` returns whether the case had anything to test, which a fair share must have. */
function holds(arbitrary, share, check) {
  let telling = 0;
  const property = fc.property(arbitrary, (sample) => {
    if (check(sample)) telling++;
  });
  fc.assert(property, { ...RUNS, includeErrorInReport: true });
  expect(telling).toBeGreaterThan(RUNS.numRuns * share);
}

const draws = fc.sample(fc.array(fc.nat(999), { minLength: 9, maxLength: 9 }), { seed: 1, numRuns: 12 });
const samplesOf = ({ grammar }) => draws.map((it) => sampleInput(grammar, it));

test.each([
  ["plain grammars", GRAMMARS.ebnf, 0.3, () => TEXTS],
  ["grammars with every form", FORMS, 0.1, samplesOf],
])("in %s, an arm that is called shadowed never matches", { timeout: 0 }, (_, grammars, share, textsFor) => {
  holds(grammars, share, (file) => {
    const analysis = analysisOf(file);
    const dead = new Set(shadowsOf(lintContextOf(analysis)).map(({ arm }) => arm));
    const withProbes = (expr) => {
      const inner = mapChildren(expr, withProbes);
      const probe = { kind: "extern", parser: { path: ["probe"] }, span: expr.span };
      return dead.has(expr) ? { kind: "sequence", items: [inner, probe], span: expr.span } : inner;
    };
    const rules = analysis.grammar.rules.map((rule) => ({ ...rule, body: withProbes(rule.body) }));
    const probed = { written: { ...analysis.grammar, rules } };
    for (const text of dead.size > 0 ? textsFor(analysis) : []) {
      const probe = () => expect.unreachable(`it matches in "${text}"`);
      tryToInterpret(probed, text, { externs: { ...EXTERNS, probe } });
    }
    return dead.size > 0;
  });
});

test("a rule that is said to cover another matches wherever that one does", { timeout: 0 }, () => {
  holds(GRAMMARS.ebnf, 0.1, (file) => {
    const analysis = analysisOf(file);
    const context = lintContextOf(analysis);
    const [owner, ...rules] = analysis.grammar.rules;
    const call = ({ name, span }) => ({ expr: { kind: "call", rule: name, args: [], span }, skips: false });
    const matches = (rule, text) => {
      const start = { ...owner, body: call(rule).expr, skipsWhitespace: false };
      const grammar = { ...analysis.grammar, rules: [start, ...rules] };
      const result = tryToInterpret({ written: grammar }, text, { partial: true });
      fc.pre(result !== null);
      return "value" in result;
    };
    const claims = rules
      .filter((goal) => !context.cannotFail(goal.body))
      .flatMap((goal) => rules.flatMap((given) => (goal === given ? [] : [[goal, given]])))
      .filter(([goal, given]) => new Coverage(context).covers(call(goal), [call(given)], owner));
    for (const [goal, given] of claims) {
      const counterexample = TEXTS.slice(0, 40).find((text) => matches(given, text) && !matches(goal, text));
      expect(counterexample, `${goal.name} covers ${given.name}`).toBeUndefined();
    }
    return claims.length > 0;
  });
});

describe.each(Object.entries(GRAMMARS))("%s", { timeout: 0 }, (notation, grammars) => {
  test("fixes keep the language and the types, and leave nothing to fix", () => {
    holds(grammars, 0.3, (file) => {
      const { changed, analysis, findings } = fixGrammar(file);
      if (changed.length === 0) return false;
      expect(languageOf(analysis), changed[0].text).toEqual(languageOf(analysisOf(file)));
      expect(typeChangesOf(analysisOf(file), analysis), changed[0].text).toEqual([]);
      expect(findings.filter(({ fix }) => fix)).toEqual([]);
      return true;
    });
  });

  test.each([
    [{ kind: "hoist-optional", rules: [] }, 0.1],
    [{ kind: "inline-optional", rules: [] }, 0.02],
    [{ kind: "remove-unused", rules: [] }, 0.05],
    [{ kind: "rename", from: "p", to: "renamed" }, 0.9],
  ])("%o keeps the language", (refactoring, share) => {
    holds(grammars, share, (file) => {
      const { changed, refusals } = refactorGrammar(file, refactoring, {}, new Reporter());
      expect(refusals.filter(({ reason }) => /error: expected/.test(reason))).toEqual([]);
      if (changed.length > 0)
        expect(languageOf(analysisOf(changed[0])), changed[0].text).toEqual(languageOf(analysisOf(file)));
      return changed.length > 0;
    });
  });

  test("fixes and rewrites keep every comment, and a damaged grammar gets diagnostics", () => {
    const mark = (number) => (notation === "ebnf" ? ` # c${number}\n` : ` /* c${number} */`);
    const marksIn = ({ text }) => text.match(/c\d+/g) ?? [];
    const places = fc.noBias(fc.array(fc.nat(), { minLength: 12, maxLength: 12 }));
    holds(fc.tuple(grammars, places), 0.3, ([{ path, text }, [damaged, ...marked]]) => {
      const words = wordsOf(documentOf({ path, text }, notation)).map((word) => word.text);
      for (const [number, place] of marked.entries()) words[place % words.length] += mark(number);
      if (damaged % 3 === 0) words.splice(damaged % words.length, 1);
      const file = { path, text: words.join(" ") };
      const report = new Reporter();
      const hoisted = refactorGrammar(file, { kind: "hoist-optional", rules: [] }, {}, report);
      expect(report.hasErrors).toBe(hoisted === null);
      const results = [...fixGrammar(file).changed, ...(hoisted?.changed ?? [])];
      for (const result of results) expect(marksIn(result), result.text).toEqual(expect.arrayContaining(marksIn(file)));
      return results.length > 0;
    });
  });
});

test.each([...Object.entries(GRAMMARS), ["ebnf", FORMS]])(
  "%s: formatting keeps the grammar and every comment, wherever they stand, and is idempotent",
  { timeout: 0 },
  (notation, grammars) => {
    const comments =
      notation === "ebnf" ? ["# c\n", "## d\n"] : ["// c\n", "/* c */", "/* c\n c */", "/** d */", "/// d\n"];
    const gap = fc.oneof(
      { arbitrary: fc.constantFrom(" ", " ", " ", "\n", "\t\n\n\n"), weight: 12 },
      fc.tuple(fc.constantFrom(" ", "\n", "\n\n"), fc.constantFrom(...comments)).map((parts) => parts.join("")),
    );
    const gaps = fc.noBias(fc.array(gap, { minLength: 61, maxLength: 61 }));
    const format = (file) => formatGrammar(file, notation, new Reporter());
    const commentsOf = (file) =>
      wordsOf(documentOf(file, notation)).flatMap(({ above, beside }) => [...above, ...beside].map(({ text }) => text));
    holds(fc.tuple(grammars, gaps, fc.constantFrom(1, 12, 35)), 0.9, ([{ path, text }, gaps, nameLength]) => {
      const words = wordsOf(documentOf({ path, text }, notation)).map((word) =>
        word.text.replace(/^([pqrABC]|Word)$/, (name) =>
          notation === "ebnf" || /[pqr]/.test(name) ? name.repeat(nameLength) : name,
        ),
      );
      const file = {
        path,
        text: words
          .map((word, at) => (word === ";" ? gaps[at % gaps.length].replace("##", "#") : gaps[at % gaps.length]) + word)
          .join(""),
      };
      const formatted = { path, text: format(file) };
      expect(format(formatted)).toBe(formatted.text);
      expect(commentsOf(formatted)).toEqual(commentsOf(file));
      expect(meaningOf(analysisOf(formatted)), formatted.text).toBe(meaningOf(analysisOf(file)));
      return formatted.text !== file.text;
    });
  },
);

describe("with every form", { timeout: 0 }, () => {
  /** The value or the place of the error for each text. */
  const outcomesOf = (analysis, texts) => texts.map((text) => tryToInterpret(analysis, text, { externs: EXTERNS }));
  function expectSameOutcomes(file, changed, outcomeOf = (it) => it) {
    const texts = samplesOf(analysisOf(file));
    const [before, after] = [file, changed].map((it) => outcomesOf(analysisOf(it), texts));
    fc.pre(![...before, ...after].includes(null));
    expect(after.map(outcomeOf), changed.text).toEqual(before.map(outcomeOf));
  }

  test("no warning and no description names a rule that is made of a table", () => {
    holds(FORMS, 0.3, (file) => {
      const { analysis, findings } = checkGrammar(file);
      const hidden = analysis.grammar.rules.filter(({ name, tag, part }) => part && name !== tag);
      const shown = JSON.stringify([
        findings.map(({ hint, message }) => [hint, message.replace(/`.*?`/g, "")]),
        describeGrammar(analysis),
      ]);
      expect(hidden.filter(({ name }) => shown.includes(name))).toEqual([]);
      return hidden.length > 0;
    });
  });

  // The checks of these grammars judge a value by its length, so a new name is as long as the old.
  test.each([
    [{ kind: "remove-unused", rules: [] }, 0.5],
    [{ kind: "rename", from: "Word", to: "Term" }, 0.5],
    [{ kind: "rename", from: "P", to: "R" }, 0.1],
  ])("%o keeps the language", (refactoring, share) => {
    holds(FORMS, share, (file) => {
      const { changed } = refactorGrammar(file, refactoring, {}, new Reporter());
      if (changed.length > 0) expectSameOutcomes(file, changed[0], (it) => "value" in it);
      return changed.length > 0;
    });
  });

  test("fixes keep the values and the types, and leave nothing to fix", () => {
    holds(FORMS, 0.5, (file) => {
      const { changed, analysis, findings } = fixGrammar(file);
      if (changed.length === 0) return false;
      expectSameOutcomes(file, changed[0], (it) => it.value ?? "refused");
      expect(typeChangesOf(analysisOf(file), analysis), changed[0].text).toEqual([]);
      expect(findings.filter(({ fix }) => fix)).toEqual([]);
      return true;
    });
  });
});
