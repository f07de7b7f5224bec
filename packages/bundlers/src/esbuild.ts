import type { Plugin } from "esbuild";
import type { PluginOptions } from "./options.ts";
import { plugin } from "./plugin.ts";

export type { PluginOptions };

/** Lets esbuild import `.ebnf`, `.tbnf` and `.g4` grammars as parsers. */
export function tbnf(options?: PluginOptions): Plugin {
  return plugin.esbuild(options);
}

export default tbnf;
