import { type CharSet, isSubset, MAX_CODE_POINT, overlaps } from "../../model/char-set.ts";
import { choice, type Step, sequence, splitGuard } from "./steps.ts";

/** The code points that take two UTF-16 units, and the units that they take. */
export const BEYOND_ONE_UNIT: CharSet = [
  [0xd800, 0xdfff],
  [0x10000, MAX_CODE_POINT],
];

/** A loop that takes every surrogate need not pair them up, since its next round takes the second half. */
export function steppingByUnits(round: Step): Step {
  const arms = round.kind === "choice" ? round.arms : [round];
  const index = arms.findIndex((arm) => overlaps(splitGuard(arm)[0]?.units ?? BEYOND_ONE_UNIT, BEYOND_ONE_UNIT));
  const [guard, rest] = splitGuard(arms[index] ?? round);
  const [set, second] = guard && rest.kind === "chars" && rest.notBefore.length === 0 ? rest.sets : [];
  return set && !second && isSubset(BEYOND_ONE_UNIT, set)
    ? choice(arms.with(index, sequence(guard, { kind: "unit" })))
    : round;
}
