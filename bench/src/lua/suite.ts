import luaparse from "luaparse";
import { tbnfContenders } from "../generated.ts";
import { LUA_GRAMMAR } from "../languages.ts";
import { antlrContender } from "../peers/antlr.ts";
import { type Convert, lezerContender } from "../peers/lezer.ts";
import { collecting } from "../peers/numbers.ts";
import { ohmContender } from "../peers/ohm.ts";
import { peggyContender } from "../peers/peggy.ts";
import { tspegContender } from "../peers/tspeg.ts";
import type { Suite } from "../suite.ts";
import { luaByChevrotain } from "./chevrotain.ts";
import { luaInput } from "./input.ts";
import { LUA_FROM_OHM } from "./ohm.ts";

/** The keys under which either tree holds the source text of a name, a literal or an operator. */
const TEXT_KEYS = /^(name|names|path|method|parameters|label|raw|value|text|op|operator)$/;

/**
 * The two trees have nodes of the same grain under other names, so they are compared by outline: the names and
 * literals in order, with each operator and the extent of its operands.
 */
function outlineOf(tree: unknown): string {
  if (typeof tree === "string") return tree;
  if (typeof tree !== "object" || tree === null) return "";
  const entries: [string, unknown][] = Object.entries(tree).filter(([key]) => !(key === "value" && "raw" in tree));
  const isOperator = ([key]: [string, unknown]): boolean => key === "op" || key === "operator";
  const kept = entries.filter(
    ([key, value]) => typeof value === "object" || Array.isArray(tree) || TEXT_KEYS.test(key),
  );
  const rank = (entry: [string, unknown]): number => (isOperator(entry) ? 0 : entry[0] === "base" ? 1 : 2);
  const parts = kept.toSorted((a, b) => rank(a) - rank(b)).map(([, value]) => outlineOf(value));
  const text = parts.filter(Boolean).join(" ");
  return kept.some(isOperator) ? `(${text})` : text;
}

const numerals = collecting((node) => (node.type === "NumericLiteral" ? node.raw : undefined));

const numeralsFromLezer: Convert = (name, text, children) => (name === "Numeral" ? [text] : children.flat().sort());

export const LUA: Suite = {
  name: "lua-ebnf",
  input: luaInput,
  contenders: [
    {
      name: "luaparse",
      prepare: () => (text) => luaparse.parse(text, { luaVersion: "5.3", comments: false }),
      normalize: outlineOf,
    },
    ...[
      ...tbnfContenders(LUA_GRAMMAR),
      { name: "Chevrotain", prepare: luaByChevrotain },
      peggyContender("bench/src/lua/lua.peggy"),
      tspegContender("bench/src/lua/lua.tspeg"),
      ohmContender("bench/src/lua/lua.ohm", LUA_FROM_OHM),
    ].map((contender) => ({ ...contender, normalize: outlineOf })),
    { ...lezerContender("bench/src/editor/lua.lezer", numeralsFromLezer), expected: numerals },
    { ...antlrContender("bench/src/lua/Lua.g4", "chunk", "NUMBER", String), expected: numerals },
  ],
};
