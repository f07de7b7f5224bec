import type { ExternResult } from "@tbnf/runtime";
import type { ActionHooks } from "./values.ts";

/** The user's functions, in the order in which the tables number them. */
export interface CharHooks<Context> extends ActionHooks {
  readonly checks?: readonly ((value: never, context: Context) => boolean | { error: string })[];
  readonly externs?: readonly ((input: string, offset: number, context: Context) => ExternResult<unknown>)[];
  /** The grammar's TypeScript. Each function takes its inputs by name. Without them, tests hold and no action fails. */
  readonly code?: readonly (((inputs: never) => unknown) | undefined)[];
}
