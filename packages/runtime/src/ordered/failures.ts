import type { Failure } from "../errors.ts";

// Only a call to `Symbol` by that very name makes a unique symbol, and a grammar may give the name to a rule.
declare const FAILED: unique symbol;
export type Failed = typeof FAILED;

/** What a rule returns when it does not match. */
export const FAIL: Failed = Symbol("no match") as Failed;

/** An offset that no input reaches. Failures are not recorded while listening starts there. */
export const SILENT = 0x3fffffff;

/** The failure to report, given for each group of expectations the farthest offset at which it was missed. */
export function farthestFailure(
  missedAt: readonly number[],
  groups: readonly (readonly string[])[],
  matchEnd: number,
): Failure {
  let offset = 0;
  for (const at of missedAt) offset = Math.max(offset, at);
  const wanted: string[] = [];
  // What must not come is only worth saying when nothing else is known.
  const unwanted: string[] = [];
  for (let group = 0; group < missedAt.length; group++) {
    if (missedAt[group] !== offset) continue;
    for (const label of groups[group] ?? []) {
      const labels = label.startsWith("anything but ") ? unwanted : wanted;
      if (!labels.includes(label)) labels.push(label);
    }
  }
  const expected = wanted.length > 0 ? wanted : unwanted;
  expected.sort();
  return { code: "syntax", offset, expected, leftOver: offset === matchEnd };
}
