import { readdirSync, readFileSync } from "node:fs";
import { compile } from "@tbnf/library";
import { typeErrors } from "@tbnf/testing";
import { filesIn, importerOf } from "@tbnf/typescript/testing";
import { describe, expect, test } from "vitest";
import { MINIATURES } from "./miniatures.ts";

const files = [
  ...readdirSync(new URL(".", import.meta.url))
    .filter((name) => /(?<!\.test|Parser|^miniatures)\.ts$/.test(name))
    .map((path) => ({ path, text: readFileSync(new URL(path, import.meta.url), "utf8") })),
  ...Object.entries(MINIATURES).flatMap(([name, [lexer, parser]]) => {
    const base = name === "Go" ? "" : `options { superClass = ${name}LexerBase; }`;
    const options = {
      path: `${name}Parser.g4`,
      emit: name === "Python" ? ["editor"] : [],
      readFile: () => `lexer grammar L; ${base} ${lexer}`,
    };
    return filesIn(compile(`parser grammar P; options { tokenVocab = L; } ${parser}`, options));
  }),
];
const require = importerOf(files);

function languageOf(name) {
  const { file, tokenize } = require(`./${name}Parser.js`);
  const visible = (text, context?) =>
    tokenize(text, { context }).filter(({ channel }) => channel.startsWith("DEFAULT"));
  return { file, visible, textsOf: (text, context?) => visible(text, context).map((it) => it.text) };
}

describe.each(["Python3", "Python"])("the indentation of %s", (name) => {
  const { file, visible } = languageOf(name);
  const MARKS = { NEWLINE: ";", INDENT: "{", DEDENT: "}" };

  test.each([
    ["", ""],
    ["a:\n  b:\n    c\nd\n", "a:;{b:;{c;}}d;"],
    ["a:\n  b:\n\t\t\tc", "a:;{b:;{c;}}"],
    ["\n# note\na:\n\n      # note\n  b # note\n \n  c\n  ", "a:;{b;c;}"],
    ["a:\n  (b\nc)\n  d", "a:;{(bc);d;}"],
  ])("lays out %j", (text, layout) => {
    expect(
      visible(text)
        .map(({ kind, text }) => MARKS[kind] ?? text)
        .join(""),
    ).toBe(layout);
  });

  test.each([
    ["a:\n    b\n  c\n", /^3:3: .* found "inconsistent indentation"/],
    ["a:\n\tb\n        c\n", /^3:9: .* found "inconsistent indentation"/],
    ["a:\nb\n", /^2:1: expected INDENT/],
    [" a\n", /^1:2: /],
    ["a:\n  (b", /^2:5: .* found end of input/],
  ])("refuses %j", (text, message) => {
    expect(() => file.parse(text)).toThrow(message);
  });
});

describe("Python's f-strings", () => {
  const { file, textsOf } = languageOf("Python");

  test.each([
    ['f"a{b}{{"', 'f" a { b } {{ "'],
    ['f"{a:=b{c}}"', 'f" { a : =b { c } } "'],
    ['f"{(a:=f"{b:c}")}"', 'f" { ( a := f" { b : c } " ) } "'],
    ['f"\\{a}"', 'f" \\ { a } "'],
  ])("%s", (text, tokens) => {
    expect([file.tryParse(text).ok, textsOf(text).join(" ").trim()]).toEqual([true, tokens]);
  });

  test("a document follows strings and indentation through edits", () => {
    const document = require("./PythonParser.editor.js").open('a:\n  f"{b}"\n  c\n');
    const errorsAfter = (start, end, text) => {
      document.edit({ start, end, text });
      return document.errors.length > 0;
    };
    expect([errorsAfter(9, 9, ":>"), errorsAfter(14, 15, ""), errorsAfter(3, 4, "")]).toEqual([false, true, false]);
  });
});

describe("JavaScript", () => {
  const { file, visible } = languageOf("JavaScript");
  const has = (kind, text) => visible(text).some((token) => token.kind === kind);

  test.each(["", "a =", "return", "if (a)", "for await (a)", "{ a }", "a: { }", "!", "`${"])(
    "a pattern can follow %j",
    (before) => expect(has("RegexLiteral", `${before} /b/`)).toBe(true),
  );

  test.each(["a", "a.return", "f(a)", "a.if(b)", "a = { }", "a = { b: { }", "a++", "`a`", '"a"', "/a/"])(
    "a slash divides after %j",
    (before) => expect(visible(`${before} /b/`).at(-1).text).toBe("/"),
  );

  test("a template's hole ends at its own brace, and an escaped backtick does not end the template", () => {
    const kinds = visible(`\`\\\`\${ {} }\`a`).map(({ kind }) => kind);
    expect(kinds.join(" ")).toBe("BackTick TemplateStringAtom Hole Mark Mark HoleEnd BackTick Name");
  });

  test.each([
    ['#!x\n"a"; "use strict"; { let', true],
    ['f() { "use strict"; let', true],
    ['f() { "use strict" } let', false],
    ['a; "use strict"; let', false],
    ['a = { "use strict": let', false],
  ])("whether %j is strict", (text, isStrict) => expect(has("Reserved", text)).toBe(isStrict));

  test("a line end stands for a semicolon, in a comment too", () => {
    const counts = ["return a", "return\na", "return /*\n*/ a", "a b"].map(
      (text) => file.tryParse(text).value?.statement.length,
    );
    expect(counts).toEqual([1, 2, 2, undefined]);
  });
});

test("TypeScript has no legacy octals in strict code", () => {
  const { file } = languageOf("TypeScript");
  expect(["of 01", "in 01", '"use strict" of 01'].map((text) => file.tryParse(text).ok)).toEqual([true, false, false]);
});

test("Go converts to no pointer type without parentheses, and only its built-ins take types", () => {
  const { file } = languageOf("Go");
  const partsOf = (text) =>
    Object.entries(file.parse(text).value).flatMap(([key, part]) => (part?.$type === key ? key : []));
  expect(file.parse("*t(x)").value.conversion).toBeNull();
  expect(["new(t)", "f(t)", "p.new(t)"].map((text) => partsOf(text).includes("type"))).toEqual([true, false, false]);
});

describe("C#", () => {
  const { file, textsOf } = languageOf("CSharp");

  test.each([
    ['$"{a:b c}\\""', '$"|a|:|b c|\\"|"'],
    ['$@"{(a:{})}\\"""', '$@"|(|a|:|{|}|)|\\|""|"'],
    ['$@"{$"\\""}"""', '$@"|$"|\\"|"|""|"'],
  ])("the string %s", (text, tokens) => expect(textsOf(text).join("|")).toBe(tokens));

  test.each([
    [[], "c d"],
    [["A"], "a d"],
    [["A", "B"], "b d"],
  ])("conditionals with the symbols %j", (symbols, names) => {
    const text = `#define C\n#if A && !(B == C)\na\n#elif false || B\n  #if X\n ?'\n#else\nb\n#endif\n#else\nc\n#endif\nd`;
    expect(textsOf(text, { symbols }).join(" ")).toBe(names);
  });

  test.each(["#endif\n", "#if (A\n#endif\n", "#if A\na", "> >"])("refuses %j", (text) => {
    expect([file.tryParse(text).ok, file.tryParse(">>").ok]).toEqual([false, true]);
  });
});

test("the bindings pass strict tsc", () => {
  expect(typeErrors(files)).toBe("");
});
