import type { Plan } from "@tbnf/core";
import { INT } from "../schema/types.ts";
import {
  assign,
  bind,
  call,
  compare,
  conditional,
  declare,
  jump,
  not,
  operation,
  returning,
  when,
} from "../tree/build.ts";
import { Label, Routine, type Statement, Variable } from "../tree/tree.ts";
import { isInSet } from "./char-tests.ts";
import type { ParserParts } from "./parser-parts.ts";
import { AHEAD, LOOKING, NEXT_UNIT, POS, SKIPPED_FROM, SKIPPED_TO, silenced, WHITESPACE } from "./state.ts";
import { makesCalls, StepWriter } from "./steps.ts";
import { advance } from "./terminals.ts";

type Skip = Plan["skips"][number];

export function defineSkip(parts: ParserParts): void {
  parts.skip.comment = "The offset past any whitespace. Leaves the unit there in `ahead`.";
  for (const [number, skip] of parts.plan.skips.entries()) {
    const routine = number === 0 ? parts.skip : parts.routineOf(skip.rule.name, "match", "skip");
    const others = number > 0 ? [] : [...parts.plan.skips.entries()].slice(1);
    const dispatch = others.flatMap(([other, { rule }]) =>
      when(compare(WHITESPACE, "==", other), [returning(call(parts.routineOf(rule.name, "match", "skip"), POS))]),
    );
    defineOne(routine, skip, dispatch, parts);
  }
}

/**
 * Each optional or operator that is not there skips the same whitespace again, so the last skip is remembered.
 * Blanks get a loop of their own, which is small enough to be inlined.
 */
function defineOne(routine: Routine, skip: Skip, dispatch: readonly Statement[], parts: ParserParts): void {
  const body = [...when(compare(POS, "==", SKIPPED_FROM), [returning(SKIPPED_TO)]), ...dispatch];
  const start = bind("start", POS, body);
  const further = new Routine(routine === parts.skip ? "skipFurther" : `skipFurther ${skip.rule.name}`, INT);
  body.push(
    ...(skip.blanks.length > 0
      ? skipBlanks(skip, further, parts)
      : [...skipAnything(skip, parts), assign(AHEAD, NEXT_UNIT)]),
  );
  // A skip within a lookahead may have passed over a final error.
  const from = parts.plan.stops.inWhitespace ? conditional(compare(LOOKING, "==", 0), start, -1) : start;
  parts.define(routine, [...body, assign(SKIPPED_FROM, from), assign(SKIPPED_TO, POS), returning(POS)]);
  if (skip.others.length > 0) parts.define(further, [...skipAnything(skip, parts), returning(POS)]);
}

function skipBlanks({ blanks, others }: Skip, further: Routine, parts: ParserParts): Statement[] {
  const [next, label] = [new Variable("next", INT, "mutable"), new Label("loop")];
  const round: Statement[] = [];
  const unit = bind("c", operation("unitInScan", INT, POS), round);
  round.push(
    ...when(not(isInSet(blanks, unit, "unit", parts)), [assign(next, unit), jump("break", label)]),
    advance(1),
  );
  return [
    declare(next, -1),
    { kind: "loop", label, head: { kind: "scan", offset: POS }, body: round },
    ...when(isInSet(others, next, "unit", parts), [assign(POS, call(further, POS)), assign(next, NEXT_UNIT)]),
    assign(AHEAD, next),
  ];
}

function skipAnything({ whole }: Skip, parts: ParserParts): Statement[] {
  const writer = new StepWriter(parts);
  const body = writer.write(whole, writer.failing());
  if (!makesCalls(whole, parts)) return body;
  const out: Statement[] = [];
  silenced(body, out);
  return out;
}
