import { type CharSet, overlaps } from "../../model/char-set.ts";
import { canFail, choice, type Expected, type Step, type StepOf, sequence, splitGuard, stepArmsOf } from "./steps.ts";

/** Arms of a choice that are tried in turn if the next unit passes one guard. */
export interface Branch {
  readonly guard: StepOf<"guard"> | null;
  readonly attempts: readonly Step[];
}

/**
 * An arm joins an earlier one with the same guard, if none between them can match where they do.
 * A list of keywords then costs a test for each first letter, not for each word.
 */
export function branchesOf(arms: readonly Step[]): Branch[] {
  const branches: { units: CharSet | null; expected: Expected[]; attempts: Step[] }[] = [];
  for (const arm of arms) {
    const [guard, rest] = splitGuard(arm);
    const rival = guard && branches.findLast(({ units }) => !units || overlaps(units, guard.units));
    if (guard && rival && `${rival.units}` === `${guard.units}`) {
      rival.expected.push(guard.expected);
      rival.attempts.push(rest);
    } else {
      branches.push({ units: guard?.units ?? null, expected: [guard?.expected ?? null], attempts: [rest] });
    }
    if (!canFail(arm)) break;
  }
  return branches.map(({ units, expected, attempts }) => ({
    guard: units && { kind: "guard", units, expected: joinExpected(expected) },
    attempts,
  }));
}

export function joinExpected(parts: readonly Expected[]): Expected {
  return parts.some((part) => part !== null) ? parts.flatMap((part) => part ?? []) : null;
}

/** If every way through the step starts with a guard: the step with those guards expecting nothing, and what they did. */
export function withQuietGuards(step: Step): { step: Step; expected: Expected } | null {
  const quiet: Step[] = [];
  const expected: Expected[] = [];
  for (const arm of stepArmsOf(step)) {
    const [guard, rest] = splitGuard(arm);
    if (!guard) return null;
    quiet.push(sequence({ ...guard, expected: null }, rest));
    expected.push(guard.expected);
  }
  return { step: choice(quiet), expected: joinExpected(expected) };
}
