import { analyze, createSyntaxParser, Reporter } from "@tbnf/core";
import { interpret, randomGrammarWithForms } from "@tbnf/core/testing";
import fc from "fast-check";

// For a longer search: RUNS=5000 SEED=7 vitest run workbench
export const RUNS = { numRuns: Number(process.env.RUNS ?? 40), seed: Number(process.env.SEED ?? 1) };

export const analysisOf = (file) => analyze(file, {}, new Reporter());

const NAMES = ["p", "q", "r", "s"];
const several = (part, maxLength, minLength = 1) => fc.array(part, { minLength, maxLength });
const joined = (part, separator, maxLength, minLength) =>
  several(part, maxLength, minLength).map((texts) => texts.join(separator));
const rarely = (text, odds = 6) => fc.nat(odds).map((draw) => (draw === odds ? text : ""));

/** Short rules over two letters, so that arms often overlap and rules often match nothing. */
function bodies(terminals, wrappers) {
  const leaf = fc.oneof(fc.constantFrom(...terminals), fc.constantFrom(...terminals), fc.constantFrom(...NAMES));
  const choiceOf = (item) => joined(fc.oneof(joined(item, " ", 3), joined(item, " ", 1, 0)), " | ", 3);
  const itemAt = (depth) => {
    if (depth === 0) return leaf;
    const wrapped = fc.tuple(fc.constantFrom(...wrappers), fc.oneof(leaf, choiceOf(itemAt(depth - 1))));
    return fc.oneof(
      { arbitrary: leaf, weight: 2 },
      wrapped.map(([form, text]) => form.replace("_", () => text)),
    );
  };
  return fc.oneof(
    { arbitrary: choiceOf(itemAt(2)), weight: 5 },
    leaf.map((text) => `${text} |`),
  );
}

const rulesOf = (rule) => fc.tuple(...NAMES.map(rule)).map((texts) => texts.join("\n"));

const ebnfBody = bodies(
  ["'a'", "'b'", "'ab'", "'a'..'b'", "' '", "char", "$"],
  ["(_)", "(_)", "[_]", "[_]", "{_}", "{_}+", "!(_)", "&(_)", "x:(_)"],
);
const ebnf = fc
  .tuple(
    rulesOf((name) =>
      fc
        .tuple(rarely("@no_skip_ws "), rarely("@string ", 9), ebnfBody)
        .map(([tight, text, body]) => `@leftrec ${tight}${text}${name} = ${body};`),
    ),
    rarely("\n@word @char w = 'a'..'b';"),
    rarely("\n@no_skip_ws Whitespace = [' '];", 9),
  )
  .map((parts) => ({ path: "g.ebnf", text: `start = p q | r;\n${parts.join("")}` }));

const antlrBody = bodies(["'a'", "B", "'ab'"], ["(_)", "(_)", "(_)?", "(_)?", "(_)*", "(_)+", "(_)??"]);
const antlr = rulesOf((name) => antlrBody.map((body) => `${name} : ${body} ;`)).map((rules) => ({
  path: "g.g4",
  text: `grammar g;\nstart : (p q | r) EOF ;\n${rules}\nB : 'b' ;\nSPACE : ' ' -> skip ;`,
}));

const production = several(fc.constantFrom('"a"', '"a"', "<B>", "<B>", '"ab"', ...NAMES), 3, 0).map((symbols) => {
  const values = symbols.map((symbol, at) => (NAMES.includes(symbol) ? `$${at + 1}` : `Leaf($${at + 1}.text)`));
  return `${symbols.join(" ")} { Branch([${values.join(", ")}]) }`;
});
const tbnf = rulesOf((name) => joined(production, " | ", 3).map((body) => `${name} : ${body}`)).map((rules) => ({
  path: "g.tbnf",
  text: `type Tree\ncase Leaf : str -> Tree\ncase Branch : list<Tree> -> Tree
start : p q { Branch([$1, $2]) } | r { $1 }\n${rules}\nB = ("b") ;\nSPACE = " " ;\nignore SPACE`,
}));

export const GRAMMARS = Object.fromEntries(
  Object.entries({ ebnf, antlr, tbnf }).map(([notation, files]) => [
    notation,
    fc.noBias(files).filter((file) => analysisOf(file) !== null),
  ]),
);

let withForms = null;
/** These are slow to make, so the properties share them. */
export const FORMS = fc.noBias(fc.nat(RUNS.numRuns - 1)).map((index) => {
  withForms ??= fc.sample(randomGrammarWithForms(), RUNS);
  return { path: "g.ebnf", text: withForms[index] };
});

export const TEXTS = [""];
for (const text of TEXTS) if (text.length < 4) TEXTS.push(...["a", "b", " "].map((char) => text + char));

/** What a grammar over characters makes of a text. Null if that takes too long. */
export function tryToInterpret(analysis, text, options = {}) {
  try {
    return interpret(analysis, text, options);
  } catch (error) {
    if (error.message === "budget") return null;
    throw error;
  }
}

/** The short texts that the grammar accepts. */
export function languageOf(analysis) {
  const parser = analysis.grammar.lexer && createSyntaxParser(analysis);
  return TEXTS.filter((text) => {
    if (parser) return parser.parse(analysis.grammar.start, text).ok;
    const result = tryToInterpret(analysis, text);
    fc.pre(result !== null);
    return "value" in result;
  });
}

/** The grammar's model, without its places in the source. */
export function meaningOf(analysis) {
  return JSON.stringify(analysis.written, (key, value) => (/span$/i.test(key) ? undefined : value));
}
