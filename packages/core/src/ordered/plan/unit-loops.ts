import { type CharSet, isSubset, MAX_CODE_POINT, subtract, union } from "../../model/char-set.ts";
import { leadingUnitsOf } from "./first.ts";
import { choice, type Step, type StepOf, sequence, splitGuard, stepArmsOf } from "./steps.ts";

/** The code points that take two UTF-16 units, and the units that they take. */
export const BEYOND_ONE_UNIT: CharSet = [
  [0xd800, 0xdfff],
  [0x10000, MAX_CODE_POINT],
];

/** The units that a loop can step over one by one. One that takes every surrogate need not pair them up. */
export function plainUnitsOf(taken: CharSet): CharSet {
  return isSubset(BEYOND_ONE_UNIT, taken) ? leadingUnitsOf(taken) : subtract(taken, BEYOND_ONE_UNIT);
}

/**
 * Most rounds of a loop over text take one ordinary character. Unless guards already tell those apart, they get a loop
 * of their own, before the first round and after each, which tests nothing else and calls nothing.
 */
export function withPlainRuns(loop: StepOf<"repeat">, taken: CharSet): Step {
  const units = plainUnitsOf(taken);
  if (units.length === 0) return loop;
  const step: Step = { kind: "unit" };
  const arms = stepArmsOf(loop.body).map((arm) => {
    const [guard] = splitGuard(arm);
    return { arm, guard, isPlain: guard !== null && isSubset(guard.units, units) };
  });
  const covered = union(arms.map(({ guard, isPlain }) => (guard && isPlain ? guard.units : [])));
  if (isSubset(units, covered) && arms.every(({ guard }) => guard !== null))
    return { ...loop, body: choice(arms.map(({ arm, guard, isPlain }) => (isPlain ? sequence(guard, step) : arm))) };
  const body = sequence({ kind: "guard", units, expected: null }, step);
  const run: Step = { kind: "repeat", body, min: 0, mayStall: false, memoized: false };
  return sequence(loop.min === 0 ? run : null, { ...loop, body: sequence(loop.body, run) });
}
