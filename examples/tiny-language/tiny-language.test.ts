import { typeErrors } from "@tbnf/testing";
import { expect, test } from "vitest";
import { openExample } from "../open-example.ts";

const { files, read, require } = openExample("tiny-language", "tiny.ebnf");
const { Program } = require("./tiny.js");

test("parses the sample, with positions that leave out comments", () => {
  const text = read("sample.tiny");
  const { statements } = Program.parse(text);
  expect(statements.map(({ $type }) => $type)).toEqual(["Function", "Let", "While"]);
  const [call, assignment] = statements[2].body.statements;
  expect(assignment).toMatchObject({ $type: "Assign", name: { value: "letters" } });
  expect(call.value.args[0]).toEqual({ $type: "Text", value: "a ` in a text" });
  expect(text.slice(call.value.position.start, call.value.position.end)).toBe(
    "print(``a ` in a text``, fibonacci(letters))",
  );
});

test("has texts in double quotes, which need no extern", () => {
  const [{ value }] = Program.parse('print("hi \\" // there");').statements;
  expect(value.args).toEqual([{ $type: "Quoted", value: '"hi \\" // there"' }]);
});

test.each([
  ["let if = 1;", '1:5: expected a name, found "if"'],
  ["let x = ;", '1:9: expected an expression, found ";"'],
  ["while x { /* a */ ) }", '1:19: expected "}" or a statement, found ")"'],
  ["f(99999999999999999999);", '1:3: expected ")" or an expression, found "99999999999999999999"'],
])("says what is wrong with %s", (text, message) => {
  expect(Program.tryParse(text).error.message).toBe(message);
});

test("passes strict TypeScript", () => {
  expect(typeErrors(files)).toBe("");
});
