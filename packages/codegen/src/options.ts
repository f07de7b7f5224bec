import type { Config } from "./config.ts";

/** The options of one compilation, checked and with defaults filled in. */
export interface Settings {
  /** The grammar's path, as given. */
  readonly path: string;
  /** The base name of the output files. */
  readonly name: string;
  /** The specifier of the externs module. */
  readonly externs: string;
  readonly runtime: "inline" | "import";
  readonly memoize: "marked" | "all";
  readonly trace: boolean;
  readonly adtEncoding: "tagged-union" | "case-class";
  readonly config: Config;
  /** Off only in tests, which compare optimised parsers with plain ones. */
  readonly optimize: boolean;
}
