import { typeErrors } from "@tbnf/testing";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { openExample } from "../open-example.ts";

const emit = ["print", "arbitraries", "editor"];
const { files, read, require } = openExample("indented-language", "indented.ebnf", { emit }, { "fast-check": fc });
const { Program } = require("./indented.js");
const { isSameTree, print } = require("./indented.print.js");
const { arbitraryText } = require("./indented.arbitraries.js");
const { open } = require("./indented.editor.js");
const { run } = require("./interpreter.js");

const sample = read("sample.txt");
const [numRuns, seed] = [Number(process.env.RUNS ?? 100), Number(process.env.SEED ?? 1)];

test.each([
  ["LF", sample],
  ["CRLF", sample.replaceAll("\n", "\r\n")],
])("runs the sample, with lines that end in %s", (_, text) => {
  expect(run(text)).toEqual([
    "4 numbers: <fizz>, <4>, <buzz>, <fizzbuzz>",
    "Braces stay {as they are},\n  and so does deeper indentation.",
  ]);
});

test.each([
  ["print(-2 ** 2, 2 ** -1, 2 ** 3 ** 2, 8 - 2 - 1)", "-4 0.5 512 5"],
  ["print(not 1 > 2 and 3, none or [1] + [2], false and unknown)", "3 [1, 2] false"],
  ["print(1 if false else 2 if false else 3)", "3"],
  [String.raw`print("\{a} \"{"b{1 + 1}"}\"\t.")`, '{a} "b2"\t.'],
  ["def adder(a): return fn(b) -> a + b\nprint(adder(1)(2))", "3"],
  ["def f():\n  return\n  1\nprint(f())", "none"],
  ["f = print\nf\n(1)\nf(2)", "2"],
  ["if true:\n  if false: print(1)\nelse: print(2)\nprint(3)", "3"],
  ["n = 0\nwhile true:\n\tn = n + 1\n\tif n == 3:\n\t\tprint(n)\n\t\treturn", "3"],
  ["iffy = 1\nif iffy:\n  print(<<A\nAB\nA + <<B\n#c\nB)", "AB#c"],
])("%j prints %j", (text, printed) => {
  expect(run(text)).toEqual([printed]);
});

test("says where a program goes wrong as it runs", () => {
  expect(() => run("a = 1\nprint(a + b)")).toThrow(expect.objectContaining({ message: "b has no value", offset: 16 }));
  expect(() => run('x = 2 * "a"')).toThrow(expect.objectContaining({ message: "a is not a number", offset: 4 }));
});

test.each([
  ["def (x): 1", "1:5: a function needs a name"],
  ["while a b", "1:9: a colon must come before the block"],
  ["if a:\nb", '2:1: expected an indented block, found "b"'],
  ["if a:\n    b\n  c", "3:3: the indentation of this line fits no open block"],
  ["if a:\n\tb\n c", "3:2: the indentation of this line has tabs where that of its block has spaces, or the reverse"],
  ["x = 1 +\n2", '2:1: expected an expression, found "2" (the line is not indented enough to continue the one before)'],
  ["a < b == c", "1:7: these operators cannot be chained; add parentheses"],
  ["a if b", "1:7: a conditional expression needs an else"],
  ['"abc\nd"', "1:5: this string is not closed on its line"],
  ['"{}"', "1:3: an expression must stand between the braces"],
  ["x = <<END\n  ENDING\n", "3:1: this text needs a line that starts with its tag"],
  ["for if in a: b", '1:5: expected a name, found "if"'],
])("says what is wrong with %j", (text, message) => {
  expect(Program.tryParse(text).error.message).toBe(message);
});

test("prints a program with its indentation, and only the parentheses that it needs", () => {
  expect(print(Program.parse('if (a): x = (1+2)*(-3)\n        f("{ (x) }!")\nelse:\n\t(fn()->1)()'))).toBe(
    'if a:\n  x = (1 + 2) * -3\n  f("{x}!")\nelse:\n  (fn () -> 1)()',
  );
  expect(run(print(Program.parse(sample)))).toEqual(run(sample));
});

test("random programs round-trip", () => {
  const roundTrips = (text) => isSameTree(Program.parse(print(Program.parse(text))), Program.parse(text));
  fc.assert(fc.property(arbitraryText(), roundTrips), { numRuns, seed });
});

const outlineOf = ({ kind, field, start, end, isMissing, children }) =>
  `(${field} ${kind} ${start} ${end} ${isMissing} ${children.map(outlineOf).join("")})`;
const stateOf = ({ tree, errors }) => [outlineOf(tree), ...errors.map((it) => `${it.start} ${it.end} ${it.message}`)];

test("after any edits, a document is what opening its text gives, and has errors only if parse has one", () => {
  const pieces = ["", " ", "  ", "\t", "\n", "\n  ", "x", "if a:", "else:", "END", "<<END\n", ...'"{}()[]:,<#'];
  const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 2, 9), fc.constantFrom(...pieces), fc.boolean());
  const property = fc.property(fc.noBias(fc.array(edit, { minLength: 1, maxLength: 5 })), (edits) => {
    const document = open(sample);
    const apply = (change) => {
      document.edit(change);
      expect(stateOf(document)).toEqual(stateOf(open(document.text)));
      expect(document.errors.length === 0).toBe(Program.tryParse(document.text).ok);
    };
    for (const [place, length, text, isUndone] of edits) {
      const start = place % (document.text.length + 1);
      const removed = document.text.slice(start, start + length);
      apply({ start, end: start + removed.length, text });
      if (isUndone) apply({ start, end: start + text.length, text: removed });
    }
  });
  fc.assert(property, { numRuns: Math.ceil(numRuns / 4), seed });
});

test("passes strict TypeScript", () => {
  expect(typeErrors(files.filter(({ path }) => !path.includes("arbitraries")))).toBe("");
});
