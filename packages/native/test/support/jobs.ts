import { existsSync, readFileSync } from "node:fs";
import { settingsOf } from "@tbnf/codegen";
import { analyze, analyzeGrammar, mapChildren, Reporter } from "@tbnf/core";
import {
  analysisOf,
  grammars,
  randomGrammar,
  randomGrammarWithActions,
  randomGrammarWithForms,
  sampleInput,
  show,
  textsUpTo,
} from "@tbnf/core/testing";
import { readCases } from "@tbnf/testing";
import { parserOf } from "@tbnf/typescript/testing";
import fc from "fast-check";

// A job is `{ title, analysis, options, externs, parses }`. Its parses are `{ input, value }` or `{ input, error }`.

const isWellFormed = ({ input }) => !/\p{Cs}/u.test(input);

/** Externs in the target's language, or undefined for the skeleton. */
function externsAt(toolchain, title) {
  const file = new URL(
    `${title.toLowerCase().replace(/\W+/g, "-").slice(0, 60)}.${toolchain.extension}`,
    toolchain.externs,
  );
  return existsSync(file) ? readFileSync(file, "utf8") : undefined;
}

/** One for each entry point of each case. Of those without externs of their own, it takes one in `stride`. */
export function jobsOfCases(toolchain, stride) {
  return readCases().flatMap(({ title, source, options, parses, externs: typescript }, index) => {
    const externs = externsAt(toolchain, title.replace(/^.*?: /, ""));
    if (source.includes("%{") || options.trace || (index % stride > 0 && externs === undefined)) return [];
    const from = (start = options.start) =>
      analyze({ path: options.path, text: source }, { ...options, start }, new Reporter());
    const runs = typescript && externs === undefined ? [] : parses.filter(isWellFormed);
    return [...new Set(parses.map(({ rule }) => rule))].map((start) => ({
      title: `${title}, from ${start ?? "the start"}`,
      // Unless a rule has that name, `Grammar` is the start.
      analysis: from(start ?? options.start) ?? from(options.start),
      options: { config: options.config, memoize: options.memoize },
      externs,
      parses: runs.filter(({ rule }) => rule === start),
    }));
  });
}

/** What the file `random` among each target's externs does. */
const RANDOM_EXTERNS = {
  accept: () => true,
  refuse: () => false,
  reject: () => ({ error: "rejected" }),
  digits(input, offset) {
    const [text] = /^1*/.exec(input.slice(offset));
    return text || input[offset] === ")" ? { value: text, end: offset + text.length } : { error: "ones" };
  },
  any: () => "any",
  size: () => 3,
  map: (items, change) => items.map((item) => change(item)),
  seven: 7,
};

/** TypeScript's parser gives the results. Other tests hold that to the oracles. */
function jobOf(title, analysis, options, inputs, externs) {
  const parser = parserOf(analysis, options, RANDOM_EXTERNS);
  const parses = [...new Set(inputs)].map((input) => {
    const { value, error } = parser.tryParse(input);
    return error ? { input, error: error.message } : { input, value };
  });
  return { title, analysis, options, externs, parses: parses.filter(isWellFormed) };
}

export function jobsOfOrderedGrammars(toolchain, numRuns, seed) {
  const draws = fc.sample(fc.array(fc.nat(999), { minLength: 9, maxLength: 9 }), { seed, numRuns: 25 });
  const kinds = [randomGrammar, randomGrammarWithActions, randomGrammarWithForms({ code: false })];
  return kinds
    .flatMap((kind) => fc.sample(kind, { numRuns, seed }))
    .map((written, index) => {
      let count = index;
      const source = written.replace(/isFine|isShort/g, () => ["accept", "refuse", "accept", "reject"][count++ % 4]);
      const { analysis } = analysisOf(source, { positions: index % 4 === 1 });
      const inputs = draws.map((it) => sampleInput(analysis.grammar, it));
      return jobOf(
        source,
        analysis,
        { memoize: index % 3 === 2 ? "all" : "marked" },
        inputs,
        externsAt(toolchain, "random"),
      );
    });
}

export function jobsOfTokenGrammars(numRuns, seed) {
  const withFields = (expr) => {
    const name =
      expr.kind === "call" ? expr.rule : expr.kind === "token" && expr.kinds.length === 1 ? expr.kinds[0] : null;
    return name ? { kind: "field", name, body: expr, collects: false, span: expr.span } : mapChildren(expr, withFields);
  };
  return fc.sample(grammars, { numRuns, seed }).map((plain, index) => {
    const grammar = { ...plain, rules: plain.rules.map((rule) => ({ ...rule, body: withFields(rule.body) })) };
    const analysis = analyzeGrammar(grammar, { positions: index % 2 === 0 }, new Reporter());
    return jobOf(show(plain), analysis, {}, textsUpTo(4));
  });
}

function jobOfSource(title, path, text, inputs) {
  const report = new Reporter();
  const analysis = analyze({ path, text }, { path }, report);
  if (!analysis) throw new Error(`${title}: ${report.diagnostics[0].message}`);
  return jobOf(title, analysis, {}, inputs);
}

/** The parts of the engine that few grammars come to. */
export function jobsOfRarePaths() {
  const nested = (depth) => `a ${"/*é".repeat(depth)}${"*/".repeat(depth)} b`;
  const letters = (count) => Array.from({ length: count }, (_, at) => "ab"[(at * at) % 7 < 3 ? 0 : 1]).join("");
  return [
    jobOfSource(
      "a recursive lexer rule, modes and more",
      "g.g4",
      `grammar g; s : (W | Q)* EOF ; W : [a-z😀]+ ; C : '/*' (C | .)*? '*/' -> skip ; S : ' ' -> skip ; Q : '"' .*? '"' ;`,
      [nested(1), nested(40), "a /* /* */", 'x "é\n" 😀', "\u200b", "\u{e000}", "a\r\n\u0001"],
    ),
    jobOfSource(
      "a DFA past its budget",
      "g.g4",
      `grammar g; s : T* EOF ; T : [ab]* 'a' ${"[ab] ".repeat(14)} ; S : ' ' -> skip ;`,
      [`${letters(90)}a${letters(14)} a${letters(14)}`, letters(9)],
    ),
    jobOfSource(
      "input that the search hands to the recognizer",
      "g.g4",
      "grammar g; s : e EOF ; e : 'x' ('between' e 'and' e)? | e 'and' e | e 'or' e ; S : ' ' -> skip ;",
      [`${"x between x and x or ".repeat(110)}or`],
    ),
  ];
}

/** Names from the language and from the parser's own code, and text that could end a comment or a literal. */
export function jobsOfNames(words) {
  const isFree = (name) =>
    /^[A-Za-z]\w*$/.test(name) &&
    !/^(S|W|Whitespace|char|position|more|import|extern|type|case|true|false|let|in|var|fun)$/.test(name);
  const names = [...new Set([...words, "fooBar", "foo_bar", "FooBar", "Größe", "名前"])].filter(
    (it) => isFree(it) || /[^\0-~]/.test(it),
  );
  const text = String.raw`\" \"\"\" */ /* \\ \\u000a </summary> & < {0} %s \u2028 \u202e \0 😀`;
  const comment = `type: ignore, coding: x */ /* """ \\u000a </summary> & <a \u202e \\`;
  const source = `@export S = ${names.map((name, index) => `'<${index}>' x:${name}`).join(" | ")} | x:Odd;
    ## ${comment}
    @export Odd = "${text}" text:W;
    @string W = {'a'..'z'}+;
    ${names.map((name) => `@export ${name} = ${name}:W [',' more:W] [';' fooBar2:W foo_bar2:W];`).join("\n")}`;
  const odd = `${JSON.parse(`"${text.replace("\\0", "\\u0000")}"`)} ab`;
  return [
    jobOfSource("any name and any text", "g.ebnf", source, [...names.map((_, index) => `<${index}>ab,c`), odd, "?"]),
  ];
}

export function settingsFor({ options }, name) {
  return settingsOf({ path: "g.ebnf", language: name, emit: ["main", "walk"], ...options });
}
