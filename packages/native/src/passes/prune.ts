import { evaluate, when } from "../ir/build.ts";
import type { Expression, Statement, Variable } from "../ir/ir.ts";
import { expressionsWithin, hasEffects, mapBodies, statementsWithin } from "../ir/traverse.ts";

/** Drops the locals that nothing reads and the calls that do nothing, which leaving out a part of the engine makes. */
export function prune(body: readonly Statement[]): readonly Statement[] {
  for (let before = body; ; ) {
    const read = new Set(expressionsWithin(before).flatMap((it) => (it.kind === "variable" ? [it.variable] : [])));
    const after = without(before, (variable) => variable.storage === "local" && !read.has(variable));
    if (statementsWithin(after).length === statementsWithin(before).length) return after;
    before = after;
  }
}

function without(body: readonly Statement[], isDead: (variable: Variable) => boolean): Statement[] {
  return body.flatMap((statement): Statement[] => {
    if (statement.kind === "evaluate") return effectsOf(statement.value);
    if (statement.kind === "declare" && isDead(statement.variable))
      return statement.value ? effectsOf(statement.value) : [];
    if (statement.kind === "assign" && statement.place.kind === "variable" && isDead(statement.place.variable))
      return effectsOf(statement.value);
    const kept = mapBodies(statement, (inner) => without(inner, isDead));
    if (kept.kind !== "if") return [kept];
    return kept.body.length + kept.otherwise.length > 0
      ? [when(kept.test, kept.body, kept.otherwise)]
      : effectsOf(kept.test);
  });
}

function effectsOf(value: Expression): Statement[] {
  const isIdle =
    value.kind === "call" &&
    value.routine.body.every((it) => it.kind === "evaluate" && effectsOf(it.value).length === 0);
  return isIdle ? value.operands.flatMap(effectsOf) : hasEffects(value) ? [evaluate(value)] : [];
}
