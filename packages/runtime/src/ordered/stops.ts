import type { Failure } from "../errors.ts";
import type { Outcome } from "../parser.ts";
import { input, missedAt } from "./driver.ts";
import { FAIL, type Failed, farthestFailure } from "./failures.ts";

/** A final error on its way out of the parser. It is no `Error`, so that it costs no stack trace. */
class Stop {
  readonly offset: number;
  readonly expected: number;
  readonly label: string;

  constructor(offset: number, expected: number, label: string) {
    this.offset = offset;
    this.expected = expected;
    this.label = label;
  }
}

// Ends the parse, unless a lookahead is open. With an empty label, the message is the usual one.
export const stopAt = (looking: number, pos: number, expected: number, label: string): void => {
  if (looking === 0) throw new Stop(pos, expected, label);
};

/** Gives a final error as the result. `parse` records failures from the offset that it is given. */
export function catchingStops<Value>(
  parse: (from: number) => Outcome<Value>,
  expectations: readonly (readonly string[])[],
  from: number,
): Outcome<Value> {
  try {
    return parse(from);
  } catch (stop) {
    if (!(stop instanceof Stop)) throw stop;
    const { offset, label } = stop;
    if (!label && from > offset) return catchingStops(parse, expectations, offset);
    return failureOfStop(offset, stop.expected, label, expectations);
  }
}

export function failureOfStop(
  offset: number,
  list: number,
  label: string,
  expectations: readonly (readonly string[])[],
): Failure {
  const expected = (expectations[list] ?? []).slice();
  if (label) return { code: "syntax", offset, expected, label, reason: label };
  const farthest = farthestFailure(missedAt, expectations, -1);
  // Nothing is recorded within whitespace.
  const isRecorded = farthest.offset > offset || (farthest.offset === offset && farthest.expected.length > 0);
  return isRecorded ? farthest : { code: "syntax", offset, expected };
}

/** What a `@check` function returns. `{ error }` ends the parse with that message. */
export type CheckResult = boolean | { error: string };

export const isRejection = (result: CheckResult): result is { error: string } =>
  typeof result === "object" && typeof result?.error === "string";

/** What `fail` throws in an action. */
class Refusal {
  readonly reason: string;
  readonly offset: number;

  constructor(reason: string, offset: number) {
    this.reason = reason;
    this.offset = offset;
  }
}

// What the last action to fail gave to `fail`. Its offset is -1 unless it named one within the input.
export var refusalReason = "";
export var refusalOffset = -1;

export function refuseValue(reason: string, offset = -1): never {
  throw new Refusal(String(reason), Number.isInteger(offset) && offset <= input.length ? offset : -1);
}

export function asRefusal(thrown: unknown): Failed {
  if (!(thrown instanceof Refusal)) throw thrown;
  refusalReason = thrown.reason;
  refusalOffset = thrown.offset;
  return FAIL;
}
