import type { Plugin } from "rollup";
import { GrammarLoader } from "./grammar-loader.ts";
import type { PluginOptions } from "./options.ts";
import { rollupHooks } from "./rollup-hooks.ts";

export type { PluginOptions };

/** Lets Rollup import `.ebnf`, `.tbnf` and `.g4` grammars as parsers. */
export function tbnf(options?: PluginOptions): Plugin {
  return rollupHooks(new GrammarLoader(options));
}

export default tbnf;
