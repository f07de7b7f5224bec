import { settingsOf } from "@tbnf/codegen";
import { createSyntaxParser, Reporter } from "@tbnf/core";
import * as build from "@tbnf/core/testing";
import { analysisOf, earley } from "@tbnf/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { writeTreeSitter } from "../src/tree-sitter/index.ts";
import { compile, filesOf } from "./compile.ts";

/** Runs a grammar.js with functions that build this project's expressions. */
function run(text) {
  const withPrecedence = (associativity) => (level, body) => ({ ...body, precedence: `${associativity} ${level}` });
  const functions = {
    grammar: (definition) => definition,
    seq: build.sequence,
    choice: build.choice,
    blank: build.sequence,
    optional: build.optional,
    repeat: build.repeat,
    repeat1: (body) => build.repeat(body, 1),
    field: (name, body) => ({ kind: "field", name, body }),
    prec: { left: withPrecedence("left"), right: withPrecedence("right") },
  };
  const module = {};
  new Function("module", ...Object.keys(functions), text)(module, ...Object.values(functions));
  const $ = new Proxy({}, { get: (_, name) => (build.LETTERS.includes(name) ? build.token(name) : build.call(name)) });
  const { rules, conflicts, extras, word } = module.exports;
  return {
    rules: Object.fromEntries(Object.entries(rules).map(([name, body]) => [name, body($)])),
    conflicts: (conflicts?.($) ?? []).map((set) => set.map(({ rule }) => rule).join(" ")),
    extras: extras($),
    word: word?.($).rule,
  };
}

const exported = (source, path = "g.tbnf") => run(filesOf(source, { path, backend: "tree-sitter" })[0].text);

test("a random grammar keeps its language, and only its first rule can be empty", () => {
  let count = 0;
  const property = fc.property(build.grammars, (grammar) => {
    const report = new Reporter();
    const [file] = writeTreeSitter({ grammar }, settingsOf({ backend: "tree-sitter" }), report);
    if (report.hasErrors) return;
    count++;
    const rules = Object.entries(run(file.text).rules).filter(([, body]) => !(body instanceof RegExp));
    const theirs = build.grammarOf(Object.fromEntries(rules));
    const language = (of) => {
      const oracle = earley(of);
      return build.textsUpTo(3).filter((text) => oracle(text) === "accepted");
    };
    expect(language(theirs), build.show(grammar)).toEqual(language(grammar));
    for (const [start] of rules.slice(1)) expect(earley({ ...theirs, start })("")).not.toBe("accepted");
  });
  fc.assert(property, { seed: 1, numRuns: 60, endOnFailure: true });
  expect(count).toBeGreaterThan(20);
});

const patterns = fc.letrec((tie) => ({
  pattern: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('"a"', '"]"', '"a/"', "_", '!"a"', "[/-a]", '"😀"'),
    fc
      .tuple(tie("pattern"), tie("pattern"), fc.constantFrom(" ", " ", " | "))
      .map(([a, b, between]) => `(${a}${between}${b})`),
    fc
      .tuple(tie("pattern"), fc.constantFrom("*", "+", "?", "*?", "+?", "??"))
      .map(([body, operator]) => `(${body}${operator})`),
  ),
})).pattern;

test("the longest match of a token's regular expression is the token, greedy or not", () => {
  const texts = fc.array(fc.array(fc.constantFrom("a", "a", "]", "/", "\n", "😀"), { maxLength: 6 }), {
    minLength: 20,
  });
  const property = fc.property(patterns, patterns, texts, (head, tail, inputs) => {
    const source = `start : <T> { 0 }\nT = !"]" ${head} ${tail} ;`;
    const ours = createSyntaxParser(analysisOf(source, { path: "g.tbnf" }).analysis);
    const whole = new RegExp(`^(?:${exported(source).rules.T.source})$`, "u");
    for (const chars of inputs) {
      const prefixes = [...chars.map((_, length) => chars.slice(0, length).join("")), chars.join("")];
      const [first] = ours.tokenize(chars.join(""));
      expect(
        prefixes.findLast((prefix) => whole.test(prefix)),
        source,
      ).toBe(first.kind === "T" ? first.text : undefined);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150, endOnFailure: true });
});

test("precedence, conflicts, extras and the word token are declared", () => {
  const { rules, conflicts, extras, word } = exported(
    `grammar g;
    all : statement* EOF;
    statement : kind name=ID ';' | e ';' | 'if' '(' e ')' statement ('else' statement)?;
    kind : ID ('*')*;
    e : <assoc=right> e '^' e | '-' e | e ('*' | '/') e | ID;
    ID : [a-z]+; NOTE : '/*' .*? '*/' -> channel(HIDDEN); SPACE : ' '+ -> skip;`,
    "g.g4",
  );
  expect(rules.e.arms.map(({ precedence }) => precedence)).toEqual(["right 4", "right 3", "left 2", undefined]);
  expect(rules.statement.arms[0].items[1].name).toBe("name");
  expect(conflicts).toEqual(["e kind", "statement"]);
  expect(extras.map((extra) => extra.rule ?? extra.source)).toEqual(["NOTE", " +"]);
  expect(word).toBe("ID");
});

test("patterns leave out the halves of surrogate pairs", () => {
  const { rules } = exported(
    String.raw`grammar g; all : T; T : ([a-z] | [\uD800-\uDBFF] [\uDC00-\uDFFF]) ~[!\uD800-\uDBFF];`,
    "g.g4",
  );
  expect(rules.T.source).toBe("[a-z][^!]");
});

test("a token that the end of the input may close needs no such end", () => {
  const source = "grammar g; all : NOTE; NOTE : '<' .*? ('>' | EOF);";
  expect(compile(source, { path: "g.g4", backend: "tree-sitter" }).diagnostics).toEqual([]);
  const { NOTE } = exported(source, "g.g4").rules;
  expect(["<a>b>", "<ab"].map((text) => text.replace(new RegExp(`^(?:${NOTE.source})$`), "all"))).toEqual([
    "<a>b>",
    "all",
  ]);
});

test("an item of a loop whose end one token does not tell becomes a rule", () => {
  const { rules, conflicts } = exported("grammar g; all : ('x' 'y'?)* ('y' 'z')?;", "g.g4");
  expect(Object.keys(rules)).toEqual(["all", "_all_item"]);
  expect(conflicts).toEqual(["_all_item"]);
});

test.each([
  ["g.g4", "grammar g; a : A; A : 'a' EOF;", "1:27 warning tree-sitter has no equivalent of the end of the input in A"],
  ["g.ebnf", "Top = 'a';", "1:1 error tree-sitter has no equivalent of ordered choice"],
  [
    "g.tbnf",
    'start : <N> { 0 }\nN = "(" N? ")" ;',
    "2:1 error tree-sitter has no equivalent of the recursive lexer rule N",
  ],
  [
    "g.tbnf",
    'start : a { 0 }\na : a { 0 } | "x" { 0 }',
    "2:1 error tree-sitter has no equivalent of a rule that can consist of just itself",
  ],
  [
    "g.g4",
    "grammar g; a : A; A : 'a'; B : 'b' -> more;",
    "1:39 error tree-sitter has no equivalent of the lexer command more",
  ],
  ["g.g4", "grammar g; a : b 'y'; b : 'x' | EOF;", "1:33 error tree-sitter has no equivalent of the end of the input"],
  [
    "g.g4",
    "grammar g; a : e '*' ';'; e : e '*' e | e '+' e | 'x';",
    "1:27 warning tree-sitter has no equivalent of the precedence in e",
  ],
])("says what %s has that tree-sitter lacks: %s", (path, source, expected) => {
  const { diagnostics } = compile(source, { path, backend: "tree-sitter" });
  expect(diagnostics.map((it) => `${it.line}:${it.column} ${it.severity} ${it.message}`).join("\n")).toContain(
    expected,
  );
});

test("the word token is found past a pattern on which a RegExp would backtrack for ever", () => {
  const source = `grammar G; s : 'abcdefghijklmnopqrst' SHOUT ID ; SHOUT : ((((([a-z]+)+)+)+)+)+ '!' ; ID : [a-z]+ ;`;
  expect(run(compile(source, { path: "G.g4", backend: "tree-sitter" }).files[0].text).word).toBe("ID");
});
