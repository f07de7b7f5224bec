import luaparse from "luaparse";
import { tbnfContender } from "../generated.ts";
import { LUA_GRAMMAR } from "../languages.ts";
import type { Suite } from "../suite.ts";
import { luaInput } from "./input.ts";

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

export const LUA: Suite = {
  name: "lua-ebnf",
  input: luaInput,
  contenders: [
    {
      name: "luaparse",
      prepare: () => (text) => luaparse.parse(text, { luaVersion: "5.3", comments: false }),
      normalize: outlineOf,
    },
    { ...tbnfContender(LUA_GRAMMAR), normalize: outlineOf },
  ],
};
