import query from "@tbnf/examples/antlr-query/Query.g4?raw";
import calculator from "@tbnf/examples/calculator/calc.ebnf?raw";
import json from "@tbnf/examples/json/json.ebnf?raw";
import jsonActions from "@tbnf/examples/json-actions/json.tbnf?raw";
import lua from "@tbnf/examples/lua/lua.tbnf?raw";
import tiny from "@tbnf/examples/tiny-language/tiny.ebnf?raw";
import type { State } from "../state.ts";
import script from "./script.ebnf?raw";

const JSON_INPUT = '{\n  "name": "tbnf",\n  "tags": ["typed", "fast"],\n  "parent": null\n}\n';
const TINY_INPUT =
  'fn fibonacci(n) {\n  if n < 2 { return n; }\n  return fibonacci(n - 1) + fibonacci(n - 2);\n}\nprint("hi");\n';
const SCRIPT_INPUT = `area = 3.14 * radius ** 2
if area > 10:
    paint(#ff8800, "it's large",
  -area)
else:
    canvas.clear()
`;
const LUA_INPUT = 'local function greet(name)\n  return "Hello, " .. name\nend\n\nprint(greet("Lua"))\n';
const QUERY_INPUT = "SELECT name, price * 1.2 AS gross\nFROM products\nWHERE stock > 0\nORDER BY price DESC\n";

function example(path: string, text: string, input: string): State {
  return { files: [{ path, text }], input, rule: null };
}

export const FIRST_EXAMPLE: State = example("calc.ebnf", calculator, "2 * (3 + 4) - 10 ^ 2");

export const EXAMPLES: ReadonlyMap<string, State> = new Map([
  ["Calculator (EBNF)", FIRST_EXAMPLE],
  ["JSON (EBNF)", example("json.ebnf", json, JSON_INPUT)],
  ["A tiny language (EBNF)", example("tiny.ebnf", tiny, TINY_INPUT)],
  ["Indentation and operators (EBNF)", example("script.ebnf", script, SCRIPT_INPUT)],
  ["JSON with actions (Typed BNF)", example("json.tbnf", jsonActions, JSON_INPUT)],
  ["Lua 5.4 (Typed BNF)", example("lua.tbnf", lua, LUA_INPUT)],
  ["SQL queries (ANTLR)", example("Query.g4", query, QUERY_INPUT)],
]);
