import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import * as acorn from "acorn";
import * as meriyah from "meriyah";
import { generatedParser } from "../generated.ts";
import { fill } from "../random.ts";
import type { Suite } from "../suite.ts";
import { outlineOf } from "./outline.ts";

export const JAVASCRIPT_GRAMMAR = "examples/javascript/javascript.ebnf";

/** Real scripts from the peers' packages, one of them minified. Each is whole, so a size is rounded up. */
function javaScriptInput(size: number): string {
  const { resolve } = createRequire(import.meta.url);
  const ofMeriyah = ["meriyah.umd.js", "meriyah.umd.min.js"].map((name) => join(dirname(resolve("meriyah")), name));
  const paths = [resolve("luaparse"), resolve("acorn"), ...ofMeriyah];
  let count = 0;
  const script = (): string => readFileSync(paths[count++ % paths.length] ?? "", "utf8");
  return fill(size, () => `(function () {\n${script()}\n})();\n`).join("");
}

const normalize = (tree: unknown): string[] => outlineOf(tree, true);

/** Every node has its offsets, as acorn's always do. */
export const JAVASCRIPT: Suite = {
  name: "javascript",
  input: javaScriptInput,
  contenders: [
    { name: "acorn", prepare: () => (text) => acorn.parse(text, { ecmaVersion: 2022 }), normalize },
    {
      name: "tbnf",
      prepare: async () => (await generatedParser(JAVASCRIPT_GRAMMAR, { positions: true })).parse,
      normalize,
    },
    {
      name: "meriyah",
      prepare: () => (text) => meriyah.parseScript(text, { ranges: true, webcompat: true }),
      normalize,
    },
  ],
};
