import type { Analysis, Rule } from "@tbnf/core";
import type { ModuleContext } from "./context.ts";

/** A module that `--emit <key>` writes beside the parser, as `<name>.<key>.ts`. */
export interface Companion {
  write(context: ModuleContext): string;
  /** Whether it imports `$rules`, with which the parser module parses from any rule. */
  importsRules(analysis: Analysis): boolean;
  /** Whether it imports `$code`, which has the grammar's tests and actions as functions. */
  importsCode?(analysis: Analysis): boolean;
  /** The rules whose actions it needs in `$actions`. */
  importsActions?(analysis: Analysis): readonly Rule[];
}
