import type { Plugin } from "esbuild";
import { esbuildHooks } from "./esbuild-hooks.ts";
import { GrammarLoader } from "./grammar-loader.ts";
import type { PluginOptions } from "./options.ts";

export type { PluginOptions };

/** Lets esbuild import `.ebnf`, `.tbnf` and `.g4` grammars as parsers. */
export function tbnf(options?: PluginOptions): Plugin {
  return esbuildHooks(new GrammarLoader(options));
}

export default tbnf;
