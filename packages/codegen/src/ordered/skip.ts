import { INT } from "../schema/types.ts";
import { assign, bind, call, compare, declare, jump, not, operation, returning, when } from "../tree/build.ts";
import { Label, Routine, type Statement, Variable } from "../tree/tree.ts";
import { isInSet } from "./char-tests.ts";
import type { ParserParts } from "./parser-parts.ts";
import { AHEAD, NEXT_UNIT, POS, SKIPPED_FROM, SKIPPED_TO, silenced } from "./state.ts";
import { makesCalls, StepWriter } from "./steps.ts";
import { advance } from "./terminals.ts";

/**
 * Each optional or operator that is not there skips the same whitespace again, so the last skip is remembered.
 * Blanks get a loop of their own, which is small enough to be inlined.
 */
export function defineSkip(parts: ParserParts): void {
  const body = when(compare(POS, "==", SKIPPED_FROM), [returning(SKIPPED_TO)]);
  const start = bind("start", POS, body);
  const further = new Routine("skipFurther", INT);
  const skip =
    parts.plan.skip.blanks.length > 0 ? skipBlanks(further, parts) : [...skipAnything(parts), assign(AHEAD, NEXT_UNIT)];
  parts.skip.comment = "The offset past any whitespace. Leaves the unit there in `ahead`.";
  parts.define(parts.skip, [...body, ...skip, assign(SKIPPED_FROM, start), assign(SKIPPED_TO, POS), returning(POS)]);
  if (parts.plan.skip.others.length > 0) parts.define(further, [...skipAnything(parts), returning(POS)]);
}

function skipBlanks(further: Routine, parts: ParserParts): Statement[] {
  const { blanks, others } = parts.plan.skip;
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

function skipAnything(parts: ParserParts): Statement[] {
  const { whole } = parts.plan.skip;
  const writer = new StepWriter(parts);
  const body = writer.write(whole, writer.failing());
  if (!makesCalls(whole)) return body;
  const out: Statement[] = [];
  silenced(body, out);
  return out;
}
