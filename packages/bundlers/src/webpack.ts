import type { WebpackPluginInstance } from "webpack";
import type { PluginOptions } from "./options.ts";
import { plugin } from "./plugin.ts";

export type { PluginOptions };

/** Lets webpack import `.ebnf`, `.tbnf` and `.g4` grammars as parsers. */
export function tbnf(options?: PluginOptions): WebpackPluginInstance {
  return plugin.webpack(options);
}

export default tbnf;
