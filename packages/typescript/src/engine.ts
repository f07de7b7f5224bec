import type { TopLevel } from "./module/structures.ts";

/** What ties the functions of a parser to the runtime. */
export interface Engine {
  readonly statements: readonly TopLevel[];
  /** Code for a `(text: string, options: ParseOptions<Context>) => ParseResult<Value>` that runs an entry rule. */
  entry(rule: string): string;
}
