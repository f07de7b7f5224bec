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
  const labels: string[] = [];
  for (let group = 0; group < missedAt.length; group++) {
    if (missedAt[group] !== offset) continue;
    for (const label of groups[group] ?? []) if (!labels.includes(label)) labels.push(label);
  }
  labels.sort();
  return { code: "syntax", offset, expected: worthSaying(labels), leftOver: offset === matchEnd };
}

/** What must not come is only worth saying when nothing else is known. */
export function worthSaying(labels: readonly string[]): string[] {
  const wanted: string[] = [];
  for (const label of labels) if (!label.startsWith("anything but ")) wanted.push(label);
  return wanted.length > 0 ? wanted : labels.slice();
}
