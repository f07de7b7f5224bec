import { isStackOverflow } from "../errors.ts";
import { contentStart } from "../lines.ts";
import type { Outcome, ParseOptions } from "../parser.ts";
import { FAIL, type Failed, farthestFailure, SILENT } from "./failures.ts";

// This file is only ever inlined, so each module has state of its own, and its functions can assign that.
// Functions that run for each character are constants: V8 checks at each call to a declared one that it is still there.

// The state of the parse under way. A parse saves and restores it, so one may start within another.
// It is `var` because every use of a top-level `let` costs a check that it has been set.
export var input = "";

// Where the value that a rule has just returned ends.
export var end = 0;

// Where a recursive rule was last entered, which is where the stack ran out if it does.
export var depthReached = 0;

// Failures before this offset are not recorded. The first pass records none; a second finds what to report.
export var listenFrom: number = SILENT;

// For each list of expectations, the farthest offset at which it was missed.
export var missedAt: number[] = [];

// What extern rules and `@same` expected where one last failed. It is the last of those lists.
export var externLabels: string[] = [];

// Notes that none of a list of expectations was found at an offset. It is small enough to be always inlined.
export const miss = (pos: number, expected: number): void => {
  if (pos >= listenFrom) noteMiss(pos, expected);
};

const noteMiss = (pos: number, expected: number): void => {
  missedAt[expected] = Math.max(missedAt[expected] ?? 0, pos);
};

export const missExtern = (pos: number, label: string): void => {
  if (pos < listenFrom) return;
  const farthest = missedAt[missedAt.length - 1] ?? 0;
  if (pos < farthest) return;
  if (pos > farthest) externLabels.length = 0;
  if (!externLabels.includes(label)) externLabels.push(label);
  noteMiss(pos, missedAt.length - 1);
};

// Stops listening where a rule starts whose name stands for all that is missed there. Returns where it listened from.
export const enterNamed = (pos: number, start: number, expected: number): number => {
  const outer = listenFrom;
  miss(start, expected);
  // A miss at an offside token counts just before it.
  listenFrom = Math.max(start, pos) + 1;
  return outer;
};

// Runs such a rule.
export const named = <Result>(pos: number, start: number, expected: number, rule: (pos: number) => Result): Result => {
  const outer = enterNamed(pos, start, expected);
  const result = rule(pos);
  listenFrom = outer;
  return result;
};

/** Failures are recorded from that offset on, for so many lists of expectations. */
export function startPass(from: number, listCount: number): void {
  listenFrom = from;
  missedAt = [];
  while (from < SILENT && missedAt.length < listCount) missedAt.push(-1);
}

/**
 * `skip` is null unless the rule skips whitespace, and `reset` starts the rest of the state afresh for each pass.
 * The first of `expectations` is the end of the input. Failures are recorded at first only `from` that offset.
 */
export function parseText<Value>(
  text: string,
  options: ParseOptions,
  rule: (pos: number) => Value | Failed,
  skip: ((pos: number) => number) | null,
  reset: () => void,
  expectations: readonly (readonly string[])[],
  from: number,
): Outcome<Value> {
  input = text;
  depthReached = 0;
  try {
    for (;;) {
      startPass(from, expectations.length);
      reset();
      let value = rule(skip ? skip(contentStart(text)) : contentStart(text));
      const stop = value === FAIL ? -1 : skip && !options.partial ? skip(end) : end;
      if (value !== FAIL && (options.partial || stop === text.length)) return { ok: true, value, end: stop };
      // Otherwise the collector would carry this tree through the next pass.
      value = FAIL;
      // The error is nearly always close to where the first pass ended, so the second listens only from there.
      if (from === SILENT) {
        from = Math.max(Math.max(stop, depthReached) - 4096, 0);
        continue;
      }
      miss(stop, 0);
      const failure = farthestFailure(missedAt, expectations, stop);
      if (from === 0 || failure.offset > from + 2048) return failure;
      from = 0;
    }
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    return { code: "too-deep", offset: depthReached, expected: [] };
  }
}
