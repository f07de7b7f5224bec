import { expect, test } from "vitest";
import { checkGrammar } from "../src/lints/check.ts";

const RULES = "\nA = 'a';\nB = 'b';\nC = 'c';\n";
const errorsOf = (text) => checkGrammar({ path: "g.ebnf", text }).findings.filter((it) => it.severity === "error");

/** `«` marks the place of the one error. */
test.each([
  ["S = A => «%{ 1;", "end the TypeScript with %}"],
  ["«%{ import x from 'x';\nS = A;", "end the TypeScript with %}"],
  ["S = A => «%{ 1 };\nT = B => %{ 2 %};", "end the TypeScript with %}"],
  ["S = '%{' # %{\n /%\\{/ &«%{ true;", "end the TypeScript with %}"],
  ["S = «/[a-z]+;", "end it with /"],
  ["S = '/' /a/ x:«/b\\/;", "end it with /"],
  ["S = «/[a-z/;", "close the ["],
  ["S = 'a' «/ 'b';", "a choice is written with |"],
  ["S = 'a'\n  «/ 'b'\n  / 'c';", "a choice is written with |"],
  ["S = A «/\n  B;", "a choice is written with |"],
  ["S = A«/B;", "a choice is written with |"],
  ["S = 'a' «/ 'b' / 'c';", "a choice is written with |"],
  ["S = 'a'«/'b'/'c';", "a choice is written with |"],
  ["S = A«/B/C;", "a choice is written with |"],
  ["S = A «/ B / C / 'd' / 'e';", "a choice is written with |"],
  ["S = (x:A «/ y:B* C / z:C);", "a choice is written with |"],
  ["S = [a«-z];", "/[a-z]/"],
  ["S = A [0«-9_]+;", "/[0-9_]+/"],
  ["S = [«abc];", "/[abc]/"],
  [`S = '"' [«^"]* '"';`, `/[^"]*/`],
  ["S = [ «\\t\\]];", "/[ \\t\\]]/"],
  ["S = [«+-] A;", "/[+-]/"],
  ["S = [A«*];", "{a} for zero or more"],
  ["S = [«Missing];", "define it"],
  ["S = !A «. B;", "any character is written char"],
  ["S = A «.", "a rule ends with `;`"],
  ["S = {A}{«3};", "{a}<3>"],
  ["S = A{1«,3};", "{a}<1..3>"],
  ["S = {A}<1«,3>;", "{a}<1..3>"],
  ["S = 'a'«<3>;", "{a}<3>"],
  ["S = A|1«..3|;", "{a}<1..3>"],
  ["S = A «** B;", "{a % b}"],
  ["S = x:A { return x«; };", "=> %{"],
  ["S = 'a'«i;", "i'text'"],
  ["S = A; «// Why.", "a comment starts with #"],
  ["S = A /«* Why. */;", "a comment starts with #"],
])("%s gets the hint %s", (source, hint) => {
  expect(errorsOf(source.replace("«", "") + RULES)).toMatchObject([
    { start: source.indexOf("«"), hint: expect.stringContaining(hint) },
  ]);
});

test.each([
  "S = A / +/ B;",
  "S = A / *= */ B;",
  "S = A / and / B;",
  "S = A /B/ C;",
  "S = A /'b'/ C;",
  "S = A (/ 'b' /) C;",
  "S = / B /;",
  `S = '"'/[^"]*/'"';`,
  "S = '<'/[A]/'>';",
  "S = A/b/i;",
  "S = A => %{ '=> %{' /* ; %{ */ %};",
])("%s is legal", (source) => {
  expect(errorsOf(source + RULES)).toEqual([]);
});

test("the rules after an unclosed pattern are still read", () => {
  expect(errorsOf("S = /a;\nT = 'a' / 'b';\nU = .;").map(({ line }) => line)).toEqual([1, 2, 3]);
});
