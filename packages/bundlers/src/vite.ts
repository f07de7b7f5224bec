import type { Plugin } from "vite";
import type { PluginOptions } from "./options.ts";
import { plugin } from "./plugin.ts";

export type { PluginOptions };

/** Lets Vite import `.ebnf`, `.tbnf` and `.g4` grammars as parsers. */
export function tbnf(options?: PluginOptions): Plugin {
  return plugin.vite(options);
}

export default tbnf;
