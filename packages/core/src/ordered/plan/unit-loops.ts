import { type CharSet, intersect, isSubset, subtract, union } from "../../model/char-set.ts";
import type { Encoding } from "../encoding.ts";
import { choice, type Step, type StepOf, sequence, splitGuard, stepArmsOf } from "./steps.ts";

/** The units that a loop can step over one by one. One that takes every wide character need not tell where they end. */
export function plainUnitsOf(taken: CharSet, { units, wide }: Encoding): CharSet {
  return isSubset(wide, taken) ? intersect(taken, units) : subtract(taken, wide);
}

/**
 * Most rounds of a loop over text take one ordinary character. Unless guards already tell those apart, they get a loop
 * of their own, before the first round and after each, which tests nothing else and calls nothing.
 */
export function withPlainRuns(loop: StepOf<"repeat">, taken: CharSet, encoding: Encoding): Step {
  const units = plainUnitsOf(taken, encoding);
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
