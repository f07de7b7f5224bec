import {
  allStepsOf,
  BEYOND_ONE_UNIT,
  type CharSet,
  overlaps,
  type Step,
  splitGuard,
  subtract,
  union,
} from "@tbnf/core";
import type { Statement } from "../context.ts";
import { assign, define, defineMutable, effect, type Flow, giveBack, jump, onlyIf, UNIT_IN_SCAN } from "./flow.ts";
import type { ParserParts } from "./parser-parts.ts";
import { declareParsingFunction } from "./procedures.ts";
import { StepWriter } from "./steps.ts";

/** How the rounds of a skip start. */
interface Starts {
  /** The units that are a round on their own. */
  readonly blanks: CharSet;
  /** Those that may start anything else, such as a comment. */
  readonly others: CharSet;
}

/**
 * Each optional or operator that is not there skips the same whitespace again, so the last skip is remembered.
 * Blanks get a loop of their own, which is small enough to be inlined.
 */
export function declareSkip(parts: ParserParts): Statement[] {
  const { skip } = parts.plan;
  for (const name of ["skippedFrom", "skippedTo", "ahead"]) parts.state.set(name, { type: "number", idle: "-1" });
  const starts = startsOf(skip);
  const body = [
    ...onlyIf("pos === skippedFrom", [giveBack("skippedTo")]),
    define("start", "pos"),
    ...(starts ? skipBlanks(starts, parts) : [...skipAnything(skip, parts), effect("ahead = unitAt(pos);")]),
    effect("skippedFrom = start;"),
    effect("skippedTo = pos;"),
    giveBack("pos"),
  ];
  const comment = ["// The offset past any whitespace. Leaves the unit there in `ahead`."];
  const further = starts?.others.length
    ? [declareParsingFunction("skipFurther", "number", [...skipAnything(skip, parts), giveBack("pos")], [])]
    : [];
  return [declareParsingFunction("skip", "number", body, comment), ...further];
}

function startsOf(step: Step): Starts | null {
  if (step.kind !== "repeat" || step.memoized) return null;
  const single: CharSet[] = [];
  const longer: CharSet[] = [];
  for (const arm of step.body.kind === "choice" ? step.body.arms : [step.body]) {
    const [guard, rest] = splitGuard(arm);
    if (!guard) return null;
    const isOneChar = rest.kind === "chars" && rest.sets.length === 1 && rest.notBefore.length === 0;
    (isOneChar && !overlaps(guard.units, BEYOND_ONE_UNIT) ? single : longer).push(guard.units);
  }
  const others = union(longer);
  const blanks = subtract(union(single), others);
  return blanks.length > 0 ? { blanks, others } : null;
}

function skipBlanks({ blanks, others }: Starts, parts: ParserParts): Flow[] {
  const round = [
    define("c", UNIT_IN_SCAN),
    ...onlyIf(parts.tests.test(blanks, "c", "unit", false), [assign("next", "c"), jump("break", "loop")]),
    effect("pos++;"),
  ];
  return [
    defineMutable("next", "-1"),
    { kind: "loop", label: "loop", scans: true, body: round },
    ...onlyIf(parts.tests.test(others, "next", "unit", true), [
      assign("pos", "skipFurther(pos)"),
      assign("next", "unitAt(pos)"),
    ]),
    effect("ahead = next;"),
  ];
}

function skipAnything(step: Step, parts: ParserParts): Flow[] {
  const writer = new StepWriter(parts);
  const [mute, unmute] = allStepsOf(step).some(({ kind }) => kind === "call") ? writer.muting() : [[], []];
  return [...mute, ...writer.writeApart(step, writer.failing()), ...unmute];
}
