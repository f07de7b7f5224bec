/** What the function of an `@extern` rule returns. `error` says what it expected. */
export type ExternResult<Value> = { value: Value; end: number; error?: undefined } | { error: string };

// A type guard, since the test alone narrows nothing without `strictNullChecks`.
export const externFailed = (result: ExternResult<unknown>): result is { error: string } => result.error !== undefined;

/** The type that a `@check` function gives its context, or unknown if it takes none. */
export type CheckContext<Check> = Check extends (value: never, context: infer Context) => unknown ? Context : unknown;

export type ExternContext<Extern> = Extern extends (input: never, offset: never, context: infer Context) => unknown
  ? Context
  : unknown;

/** An extern type, checked against the fields that the grammar declares for it. */
export type Conforming<Extern extends Fields, Fields> = Extern;

/** A wrong end would otherwise surface far from its cause, or as a parse that never finishes. */
export function checkedEnd(end: number, offset: number, input: string, name: string): number {
  if (Number.isInteger(end) && end >= offset && end <= input.length) return end;
  throw new TypeError(`${name} returned the end ${end}, which is not an offset from ${offset} to ${input.length}`);
}
