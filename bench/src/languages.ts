import { expressionsInput } from "./expressions/input.ts";
import { jsonInput } from "./json/input.ts";
import { luaInput } from "./lua/input.ts";

export interface Language {
  readonly name: string;
  readonly grammar: string;
  input(size: number): string;
}

export const JSON_GRAMMAR = "examples/json/json.ebnf";
export const EXPRESSIONS_GRAMMAR = "bench/src/expressions/expressions.ebnf";
export const LUA_GRAMMAR = "bench/src/lua/lua.ebnf";

export const LANGUAGES: readonly Language[] = [
  { name: "json", grammar: JSON_GRAMMAR, input: jsonInput },
  { name: "expressions", grammar: EXPRESSIONS_GRAMMAR, input: expressionsInput },
  { name: "lua", grammar: LUA_GRAMMAR, input: luaInput },
];
