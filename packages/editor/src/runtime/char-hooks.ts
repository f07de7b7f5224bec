import type { ExternResult, ParseOptions } from "@tbnf/runtime";

export type ValueResult = { ok: true; value: unknown; end: number } | { ok: false };

/** What is needed of a parser, which may have its own copy of the runtime. */
interface ValueParser<Context> {
  tryParse(text: string, options: ParseOptions<Context>): ValueResult;
}

/** The user's functions, in the order in which the tables number them. */
export interface CharHooks<Context> {
  readonly checks?: readonly ((value: never, context: Context) => boolean | { error: string })[];
  readonly externs?: readonly ((input: string, offset: number, context: Context) => ExternResult<unknown>)[];
  /** By rule number, the parser of each rule whose actions a check depends on. */
  readonly parsers?: Readonly<Record<number, ValueParser<Context>>>;
  /** The grammar's TypeScript. Each function takes its inputs by name. Without them, tests hold and no action fails. */
  readonly code?: readonly (((inputs: never) => unknown) | undefined)[];
}
