import type { Procedure } from "@tbnf/core";
import { INT } from "../schema/types.ts";
import { assign, call, compare, expression, plus, returning, when } from "../tree/build.ts";
import { type Routine, type Statement, Variable } from "../tree/tree.ts";
import { recalling } from "./layers.ts";
import type { ParserParts } from "./parser-parts.ts";
import { POS } from "./state.ts";

/** Ordinary backtracking stays below this, and so needs no table. */
const MOST_RETRIES = 32;

/**
 * What starts the `body` of a procedure that limits its retries. It counts the calls since the one that started
 * farthest, and past the limit sends them through the table, so it runs at most that many times for each offset.
 * Until then it takes no frame of the stack.
 */
export function limitRetries(procedure: Procedure, body: Routine, parts: ParserParts): Statement[] {
  const { rule, mode } = procedure;
  const suffix = mode === "value" ? "" : "Match";
  const farthest = new Variable(`farthest${suffix} ${rule.name}`, INT, "state", expression(-1));
  const retries = new Variable(`retries${suffix} ${rule.name}`, INT, "state", expression(0));
  const retry = parts.routineOf(rule.name, mode, `retry${suffix}`);
  retry.comment = `${rule.tag} has been retried too often, so its results are remembered.`;
  const letsOneThrough = assign(retries, MOST_RETRIES - 1);
  parts.define(retry, [
    assign(retries, MOST_RETRIES),
    ...recalling({ ...procedure, remembers: "all" }, body, parts, [letsOneThrough]),
  ]);
  return [
    ...when(compare(POS, ">", farthest), [assign(farthest, POS), assign(retries, 0)]),
    assign(retries, plus(retries, 1)),
    ...when(compare(retries, ">", MOST_RETRIES), [returning(call(retry, POS))]),
  ];
}
