import type { Failure } from "../errors.ts";

// Only a call to `Symbol` by that very name makes a unique symbol, and a grammar may give the name to a rule.
declare const FAILED: unique symbol;
export type Failed = typeof FAILED;

/** What a rule returns when it does not match. */
export const FAIL: Failed = Symbol("no match") as Failed;

/** An offset that no input reaches. Failures are not recorded while listening starts there. */
export const SILENT = 0x3fffffff;

/** The failure to report, given for each group of expectations the farthest offset at which it was missed. */
export function farthestFailure(missedAt: number[], groups: readonly (readonly string[])[], matchEnd: number): Failure {
  const offset = missedAt.reduce((farthest, at) => Math.max(farthest, at), 0);
  const labels = [...new Set(groups.filter((_, group) => missedAt[group] === offset).flat())].sort();
  // What must not come is only worth saying when nothing else is known.
  const wanted = labels.filter((label) => !label.startsWith("anything but "));
  return { code: "syntax", offset, expected: wanted.length ? wanted : labels, leftOver: offset === matchEnd };
}
