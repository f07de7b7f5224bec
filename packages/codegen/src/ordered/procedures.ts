import { type Procedure, textOf } from "@tbnf/core";
import { assign, call, operation, returning, routineValue, when } from "../tree/build.ts";
import type { Routine, Statement } from "../tree/tree.ts";
import { lowerBody } from "./bodies.ts";
import { isTraced, layersOf } from "./layers.ts";
import type { ParserParts } from "./parser-parts.ts";
import { limitRetries } from "./retries.ts";
import { answerWithSeed } from "./seeds.ts";
import { POS } from "./state.ts";

/** The functions of one rule in one mode: the one that is called, and those that it wraps. */
export function defineProcedure(procedure: Procedure, parts: ParserParts): void {
  const { rule, mode } = procedure;
  const trace = isTraced(rule, parts);
  const layers = layersOf(procedure, trace);
  const routineAt = (index: number): Routine => {
    const purpose = layers[index]?.[0] ?? "read";
    return index === 0
      ? parts.routineOf(rule.name, mode)
      : parts.routineOf(rule.name, mode, mode === "value" ? purpose : `${purpose}Match`);
  };
  const first = routineAt(trace ? 1 : 0);
  parts.current = rule;
  routineAt(0).comment = textOf(rule.span) || rule.name;
  for (let index = 0; index <= layers.length; index++) {
    const routine = routineAt(index);
    const body = layers[index]?.[1](procedure, routineAt(index + 1), parts) ?? [
      ...(procedure.limitsRetries ? limitRetries(procedure, routine, parts) : []),
      ...lowerBody(procedure, parts),
    ];
    parts.define(routine, routine === first ? [...prologueOf(procedure, routine, parts), ...body] : body);
  }
}

function prologueOf(procedure: Procedure, self: Routine, parts: ParserParts): Statement[] {
  const { labels, skipsOnEntry, startsPastSkip, leadsEntry } = procedure;
  const seed = leadsEntry ? answerWithSeed(procedure, self, parts) : [];
  const skipped = call(parts.skip, POS);
  const out = skipsOnEntry ? [assign(POS, skipped)] : [];
  if (labels === null) return [...out, ...seed];
  const named = operation(
    "named",
    self.returns,
    POS,
    parts.placeOfMiss(startsPastSkip ? skipped : POS),
    parts.expectation(labels),
    routineValue(self),
  );
  return [...out, ...when(parts.isListening, [returning(named)]), ...seed];
}
