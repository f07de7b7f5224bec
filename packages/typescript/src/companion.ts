import type { Analysis } from "@tbnf/core";
import type { ModuleContext } from "./context.ts";
import { quote } from "./module/syntax.ts";

/** A module that `--emit <key>` writes beside the parser, as `<name>.<key>.ts`. */
export interface Companion {
  write(context: ModuleContext): string;
  /** Whether it imports `$rules`, with which the parser module parses from any rule. */
  importsRules(analysis: Analysis): boolean;
}

/** How a companion imports the parser module, or with a key, another companion. */
export function specifierOf({ settings }: Pick<ModuleContext, "settings">, key?: string): string {
  return quote(`./${settings.name.replace(/[%#?]/g, encodeURIComponent)}${key ? `.${key}` : ""}.js`);
}
