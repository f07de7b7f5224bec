import { typeErrors } from "@tbnf/testing";
import { expect, test } from "vitest";
import { openExample } from "../open-example.ts";

const { files, require } = openExample("lua", "lua.tbnf");
const module = require("./lua.js");
const kindsOf = (text) => module.Grammar.parse(text).statements.map(({ $type }) => $type);
const expressionOf = (text) => module.Grammar.parse(`return ${text}`).returns.value[0];

function grouped(node) {
  if (node.$type === "Binary") return `(${grouped(node.left)} ${node.operator} ${grouped(node.right)})`;
  return node.$type === "Unary" ? `(${node.operator} ${grouped(node.operand)})` : node.name;
}

test.each([
  [
    "a or b and c < d | e ~ f & g << h .. i + j * k",
    "(a or (b and (c < (d | (e ~ (f & (g << (h .. (i + (j * k))))))))))",
  ],
  [
    "a * b + c .. d >> e & f ~ g | h == i and j or k",
    "((((((((((a * b) + c) .. d) >> e) & f) ~ g) | h) == i) and j) or k)",
  ],
  ["a - b + c // d % e", "((a - b) + ((c // d) % e))"],
  ["a .. b .. c", "(a .. (b .. c))"],
  ["-a ^ -b ^ c * not d", "((- (a ^ (- (b ^ c)))) * (not d))"],
])("groups %s", (text, expected) => {
  expect(grouped(expressionOf(text))).toBe(expected);
});

test("reads every kind of statement", () => {
  const program = `#!/usr/bin/env lua
    local a <const>, b = 1; a.b[1], c = f:g "x" {1, k = 2; [3] = 4,}
    ::top:: goto top
    do end while a do break end repeat f() until a
    if a then elseif b then else end
    for i = 1, 2, 3 do end for k, v in f, g do end
    function a.b:c(d, ...) return ... end local function f(...) end
    f()()`;
  const kinds = "Local Empty Assign Label Goto Do While Repeat If ForRange ForIn Define LocalFunction Evaluate";
  expect(kindsOf(program).join(" ")).toBe(kinds);
});

test("a parenthesis on the next line continues a call, as in Lua", () => {
  expect(kindsOf("a = b\n(f)(x)")).toEqual(["Assign"]);
  expect(kindsOf("f()\n(g)(x)")).toEqual(["Evaluate"]);
});

test.each(["3.", ".5e-3", "0xA.8p+1", "0X.1", '"\\z \n \\x41\\65\\u{48}\\\n"', "[[a]]", "[==[ ]] ]=] ]==]"])(
  "%j is one token",
  (text) => {
    expect(expressionOf(`${text} --[[ ]] --[=[ ]==] ]=]`).text).toBe(text);
  },
);

test("a long comment ends at its bracket, and any other at the end of its line", () => {
  expect(kindsOf("--[[ a ]] f() --[=[ \n ]] ]=] g() --[ h()\n--[= i()\n--")).toEqual(["Evaluate", "Evaluate"]);
});

test.each([
  "a",
  "a + 1",
  "f() = 1",
  "(a) = 1",
  "return return",
  "x = 'a\nb'",
  "x = '\\q'",
  "x = {,}",
  "x = [=[ ]]",
  "f(a,)",
])("refuses %j", (text) => {
  expect(module.Grammar.tryParse(text).ok).toBe(false);
});

test("passes strict tsc with its externs", () => {
  expect(typeErrors(files)).toBe("");
});
