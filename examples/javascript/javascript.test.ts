import { typeErrors } from "@tbnf/testing";
import { expect, test } from "vitest";
import { openExample } from "../open-example.ts";

const { files, require } = openExample("javascript", "javascript.ebnf");
const { Module, Script } = require("./javascript.js");
const kindsOf = (text, goal = Script) =>
  goal
    .parse(text)
    .body.map(({ $type }) => $type.replace("ExpressionStatement", "Do"))
    .join(" ");

/** The types of the nodes, with names and operators as they are written. */
function shown(node) {
  if (Array.isArray(node)) return node.map(shown).join(" ");
  if (typeof node !== "object" || node === null) return node ?? "";
  const { $type, ...fields } = node;
  const parts = Object.values(fields).map(shown).filter(Boolean).join(" ");
  return ["Identifier", "Name", "Number", "Text"].includes($type) ? parts : `${$type}(${parts})`;
}

test.each([
  [
    "a || b && c == d + -e * f ** g",
    "Binary(a || Binary(b && Binary(c == Binary(d + Binary(Unary(- e) * Binary(f ** g))))))",
  ],
  ["a = b ? c : d = e", "Assign(a = Conditional(b c Assign(d = e)))"],
  ["a+++b", "Binary(PostfixUpdate(a ++) + b)"],
  ["a?.5:b?.[c]", "Conditional(a .5 Index(b ?. c))"],
  ["new a.b(c).d", "Member(New(Member(a b) c) d)"],
  ["a / b / /[/]/g", "Binary(Binary(a / b) / Regex(/[/]/g))"],
  ["async (a, { b = 1 }) => a", "Arrow(async a ObjectPattern(Default(b 1)) a)"],
  ["async(a, b)", "Call(async a b)"],
  ["[, a, ...b,]", "Array(Hole() a Spread(b))"],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this is the input.
  ["a`x${ `y${b}` }$`", "Tagged(a Template(x Substitution(Template(y Substitution(b))) $))"],
])("groups %s", (text, expected) => {
  expect(shown(Script.parse(text).body[0].expression)).toBe(expected);
});

test.each([
  ["a\nb", "Do Do"],
  ["a\n(b)", "Do"],
  ["a /*\n*/ ++b", "Do Do"],
  ["a /* */ ++\nb", "Do Do"],
  ["return // nothing\na", "Return Do"],
  ["do ; while (a) b", "DoWhile Do"],
  ["async\nfunction f() {}", "Do Function"],
  ["let\na\nlet = 1", "Declaration Do"],
  ["#!/bin/node\na <!-- b\n--> c\nd --> e", "Do Do"],
  ["x: for (const a of b) continue x", "Labelled"],
  ["class A { static #a = 1; get\nb() {} static {} static }", "Class"],
])("finds the statements of %j", (text, kinds) => {
  expect(kindsOf(text)).toBe(kinds);
});

test("a module has imports and exports, and no comments of HTML", () => {
  const text =
    'import a, { b as c } from "d" with { type: "json" }\nexport * as "e" from "f"\nexport const g = import.meta';
  expect(kindsOf(text, Module)).toBe("Import ExportAll ExportDeclaration");
  expect(shown(Module.parse("a <!--b").body[0].expression)).toBe("Binary(a < Unary(! PrefixUpdate(-- b)))");
});

test.each([
  ["a b", "1:3"],
  ["if (a", "1:6"],
  ["var class", "1:5"],
  ["throw\na", "2:1: no line break may follow throw"],
  ["f(`a${b`)", "1:10"],
  ["3in a", "1:2"],
])("refuses %j", (text, start) => {
  expect(Script.tryParse(text).error.message.slice(0, start.length)).toBe(start);
});

test("parentheses that might be parameters take no exponential time", () => {
  expect(Script.tryParse(`${"(a = ".repeat(100)}1${")".repeat(100)}`).ok).toBe(true);
});

test("passes strict tsc", () => {
  expect(typeErrors(files)).toBe("");
});
