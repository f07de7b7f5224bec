import { allStepsOf, BEYOND_ONE_UNIT, type CharSet, overlaps, type Step } from "@tbnf/core";
import type { Statement } from "../context.ts";
import { assign, define, defineMutable, effect, type Flow, giveBack, jump, onlyIf } from "./flow.ts";
import type { ParserParts } from "./parser-parts.ts";
import { declareParsingFunction } from "./procedures.ts";
import { StepWriter } from "./steps.ts";

/** Each optional or operator that is not there skips the same whitespace again, so the last skip is remembered. */
export function declareSkip(parts: ParserParts): Statement {
  const { skip } = parts.plan;
  for (const name of ["skippedFrom", "skippedTo", "ahead"]) parts.state.set(name, { type: "number", idle: "-1" });
  const set = soleSetOf(skip);
  const body = [
    ...onlyIf("pos === skippedFrom", [giveBack("skippedTo")]),
    define("start", "pos"),
    ...(set ? skipUnits(set, parts) : skipAnything(skip, parts)),
    effect("skippedFrom = start;"),
    effect("skippedTo = pos;"),
    giveBack("pos"),
  ];
  return declareParsingFunction("skip", "number", body, [
    "// The offset past any whitespace. Leaves the unit there in `ahead`.",
  ]);
}

function soleSetOf(step: Step): CharSet | null {
  if (step.kind !== "repeat" || step.memoized) return null;
  const [only, other] = allStepsOf(step.body).filter(({ kind }) => kind !== "sequence" && kind !== "guard");
  const [set, second] = only?.kind === "chars" && !other ? only.sets : [];
  return set && !second && !overlaps(set, BEYOND_ONE_UNIT) ? set : null;
}

function skipUnits(set: CharSet, parts: ParserParts): Flow[] {
  const stop = onlyIf(parts.tests.test(set, "c", "unit", false), [jump("break", "loop")]);
  const round = [...stop, assign("c", "unitAt(++pos)")];
  return [defineMutable("c", "unitAt(pos)"), { kind: "loop", label: "loop", body: round }, effect("ahead = c;")];
}

function skipAnything(step: Step, parts: ParserParts): Flow[] {
  const writer = new StepWriter(parts);
  const [mute, unmute] = allStepsOf(step).some(({ kind }) => kind === "call") ? writer.muting() : [[], []];
  return [...mute, ...writer.writeApart(step, writer.failing()), ...unmute, effect("ahead = unitAt(pos);")];
}
