import type { CompileOptions } from "@tbnf/codegen/options";

/** The options of the bundler plugins. Those that `compile` has too mean the same there. */
export interface PluginOptions
  extends Pick<
    CompileOptions,
    | "notation"
    | "positions"
    | "trace"
    | "memoize"
    | "runtime"
    | "adtEncoding"
    | "numberedFields"
    | "lib"
    | "caseInsensitive"
  > {
  /** The modules that can be imported beside each parser, as `./calc.walk.ebnf`. A function is given the grammar's path. */
  emit?: readonly string[] | ((path: string) => readonly string[]) | undefined;
  /** The rule that `Grammar` parses. A function is given the grammar's path, and may return nothing. */
  start?: string | ((path: string) => string | undefined) | undefined;
  /** Writes each grammar's types beside it, for `tsc` and editors. Default: true. */
  declarations?: boolean | undefined;
  /** Of the grammars that are neither UTF-8 nor UTF-16, such as `windows-1252`. */
  encoding?: string | undefined;
}
