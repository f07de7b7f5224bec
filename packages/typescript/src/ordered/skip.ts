import { allStepsOf, type Plan, type Step } from "@tbnf/core";
import type { Statement } from "../context.ts";
import { assign, define, defineMutable, effect, type Flow, giveBack, jump, onlyIf, UNIT_IN_SCAN } from "./flow.ts";
import type { ParserParts } from "./parser-parts.ts";
import { declareParsingFunction } from "./procedures.ts";
import { StepWriter } from "./steps.ts";

/**
 * Each optional or operator that is not there skips the same whitespace again, so the last skip is remembered.
 * Blanks get a loop of their own, which is small enough to be inlined.
 */
export function declareSkip(parts: ParserParts): Statement[] {
  const { skip } = parts.plan;
  for (const name of ["skippedFrom", "skippedTo", "ahead"]) parts.state.set(name, { type: "number", idle: "-1" });
  const body = [
    ...onlyIf("pos === skippedFrom", [giveBack("skippedTo")]),
    define("start", "pos"),
    ...(skip.blanks.length > 0
      ? skipBlanks(skip, parts)
      : [...skipAnything(skip.whole, parts), effect("ahead = unitAt(pos);")]),
    effect("skippedFrom = start;"),
    effect("skippedTo = pos;"),
    giveBack("pos"),
  ];
  const comment = ["// The offset past any whitespace. Leaves the unit there in `ahead`."];
  const further =
    skip.others.length > 0
      ? [declareParsingFunction("skipFurther", "number", [...skipAnything(skip.whole, parts), giveBack("pos")], [])]
      : [];
  return [declareParsingFunction("skip", "number", body, comment), ...further];
}

function skipBlanks({ blanks, others }: Plan["skip"], parts: ParserParts): Flow[] {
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
