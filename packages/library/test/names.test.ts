import { typeErrors } from "@tbnf/testing";
import { evaluate } from "@tbnf/typescript";
import { importerOf } from "@tbnf/typescript/testing";
import { expect, test } from "vitest";
import { filesOf } from "./support/compile.ts";

const ORDERED = "@export @leftrec S = @:T | @:W; T = s:S '+' {w:W}; @check(isFine) @memoize @string W = {'a'..'z'}+;";
const codeOf = (source, options) =>
  filesOf(source, options)[0].text.replace(/\/\/.*|\/\*[\s\S]*?\*\/|"(?:[^"\\\n]|\\.)*"/g, "");
const NOT_FREE =
  /^([STW]|isFine|Whitespace|char|position|more|start|import|extern|type|case|true|false|let|in|var|token|list)$/;
// Every word of a parser over characters, and the types, classes, globals and functions of one over tokens.
const NAMES = [
  ...new Set([
    ...codeOf(ORDERED, { trace: true }).match(/\b[A-Za-z]\w*/g),
    ...codeOf('start : "a" { $1 }', { path: "g.tbnf" }).match(/\b[A-Z][a-z]\w*|(?<=^function |^const )[a-z]\w*/gm),
    ...["tokens", "Object", "exports", "require", "constructor", "then"],
  ]),
].filter((name) => !NOT_FREE.test(name));
const EXTERNS = { path: "externs.ts", text: "export const isFine = (_value: unknown): boolean => true;" };
const each = (write, separator = "\n") => NAMES.map(write).join(separator);

const GRAMMARS = {
  "rules and fields": [
    "g.ebnf",
    `@export S = ${each((name, index) => `'<${index}>' x:${name}`, " | ")};
     @check(isFine) @memoize @string W = {'a'..'z'}+;
     ${each((name) => `@export ${name} = ${name}:W [',' more:W];`)}`,
    (name, index) => [`<${index}>ab`, { $type: "S", x: { $type: name, more: null, [name]: "ab" } }],
  ],
  "constructors over tokens": [
    "g.tbnf",
    `type T
     ${each((name) => `case ${name} : (${name}: str) -> T`)}
     start : ${each((name, index) => `"<${index}>" <W> { ${name}($2.text) }`, " | ")}
     W = [a-z]+ ;`,
    (name, index) => [`<${index}>ab`, { $type: name, [name]: "ab" }],
  ],
};

test.each([
  ["rules and fields", { trace: true }],
  ["rules and fields", { runtime: "import", positions: true }],
  ["constructors over tokens", {}],
  ["constructors over tokens", { runtime: "import", adtEncoding: "case-class" }],
])("%s may have any name that a module has a use for, with %o", (title, options) => {
  const [path, source, example] = GRAMMARS[title];
  const files = [...filesOf(source, { path, externs: "./externs.js", ...options }), EXTERNS];
  expect(NAMES).toEqual(expect.arrayContaining(["input", "pos", "Object", "Derivation", "externs"]));
  expect(typeErrors(files)).toBe("");
  const { Grammar_: parser } = importerOf(files, {}, evaluate)("./g.js");
  for (const [input, value] of NAMES.map(example)) expect(parser.parse(input, { trace() {} })).toMatchObject(value);
});

test("an extern or a field may have the name that one of ours is moved to", () => {
  const source = `extern var rules : str -> str;
    @export S = input_:{'a'}+ $ => rules(input_);
    @export input = 'b';`;
  const own = { path: "externs.ts", text: "export const rules = (text: string): string => text + text;" };
  const files = [...filesOf(source, { externs: "./externs.js", emit: ["print"] }), own];
  expect(typeErrors(files)).toBe("");
  expect(importerOf(files, {}, evaluate)("./grammar.js").Grammar.parse("a")).toBe("aa");
});
