import type { Failure, ParseError } from "./errors.ts";
import type { TraceEvent } from "./trace.ts";

export interface ParseOptions<Context = unknown> {
  /** Handed to checks and externs. */
  context?: Context | undefined;
  /** Names the input in errors. */
  source?: string | undefined;
  /** Allows input to be left over. */
  partial?: boolean | undefined;
  /** In a parser built with `--trace`, receives the events in place of the console. */
  trace?: ((event: TraceEvent) => void) | undefined;
}

export type ParseResult<Value> = { ok: true; value: Value; end: number } | { ok: false; error: ParseError };

/** A result whose failure is yet to be worded. */
export type Outcome<Value> = { ok: true; value: Value; end: number } | Failure;

export interface Parser<Value, Context = unknown> {
  /** Returns the value of the text, or throws a ParseError. */
  parse(text: string, options?: ParseOptions<Context>): Value;
  /** Returns the value of the text, or the ParseError. */
  tryParse(text: string, options?: ParseOptions<Context>): ParseResult<Value>;
}

export function createParser<Value, Context = unknown>(
  run: (text: string, options: ParseOptions<Context>) => ParseResult<Value>,
): Parser<Value, Context> {
  const tryParse = (text: string, options: ParseOptions<Context> = {}): ParseResult<Value> => {
    if (typeof text !== "string") throw new TypeError("the input to parse must be a string");
    return run(text, options);
  };
  return {
    tryParse,
    parse(text, options) {
      const result = tryParse(text, options);
      // Without `strictNullChecks`, only a comparison narrows it.
      if (result.ok === false) throw result.error;
      return result.value;
    },
  };
}
