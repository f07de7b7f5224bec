import type { Analysis } from "@tbnf/core";
import { quote } from "./module/syntax.ts";
import type { ParserContext } from "./parser-module.ts";

/** A module that `--emit <key>` writes beside the parser, as `<name>.<key>.ts`. */
export interface Companion {
  /** It gets a context of its own, so its externs are its own too. */
  write(context: ParserContext): string;
  /** Whether it imports `$rules`, with which the parser module parses from any rule. */
  importsRules(analysis: Analysis): boolean;
}

/** How a companion imports the parser module, or with a key, another companion. */
export function specifierOf({ settings }: Pick<ParserContext, "settings">, key?: string): string {
  return quote(`./${settings.name.replace(/[%#?]/g, encodeURIComponent)}${key ? `.${key}` : ""}.js`);
}
