import type { Plugin } from "rollup";
import type { PluginOptions } from "./options.ts";
import { plugin } from "./plugin.ts";

export type { PluginOptions };

/** Lets Rollup import `.ebnf`, `.tbnf` and `.g4` grammars as parsers. */
export function tbnf(options?: PluginOptions): Plugin {
  return plugin.rollup(options);
}

export default tbnf;
