import type { Label } from "@tbnf/codegen";
import type { Expression, Statement, Variable } from "../ir/ir.ts";
import {
  bodiesOf,
  expressionsOf,
  expressionsWithin,
  isJump,
  mapBodies,
  statementsWithin,
  subexpressionsOf,
} from "../ir/traverse.ts";
import { substitutedWithin } from "../passes/rewrites.ts";

/**
 * A left-recursive loop gives what it has grown another name before it knows that the round succeeds, and that takes a
 * copy. This reads the original wherever the copy was read, so that it can be moved once the round has succeeded.
 */
export function withoutCopies(statements: readonly Statement[], isCostly: (copy: Variable) => boolean): Statement[] {
  let body = statements.map((it) => mapBodies(it, (inner) => withoutCopies(inner, isCostly)));
  for (let at = body.length - 1; at >= 0; at--) {
    const statement = body[at];
    if (statement?.kind !== "declare" || !statement.value || !isCostly(statement.variable)) continue;
    const [copy, value, rest] = [statement.variable, statement.value, body.slice(at + 1)];
    const original = localIn(value);
    if (!original || !canStandFor(original, copy, rest)) continue;
    body = [...body.slice(0, at), ...substitutedWithin(rest, (it) => (isRead(it, copy) ? value : undefined))];
  }
  return body;
}

const isRead = (value: Expression | undefined, variable: Variable): boolean =>
  value?.kind === "variable" && value.variable === variable;

/** The local that the value is, at whatever type. */
function localIn(value: Expression | undefined): Variable | null {
  if (value?.kind === "convert") return localIn(value.operands[0]);
  return value?.kind === "variable" && value.variable.storage === "local" ? value.variable : null;
}

function changes(statement: Statement, variable: Variable): boolean {
  if (statement.kind === "assign")
    return [statement.place, ...statement.place.operands].some((it) => isRead(it, variable));
  return (
    statement.kind === "evaluate" &&
    statement.value.kind === "primitive" &&
    isRead(statement.value.operands[0], variable)
  );
}

/** Whether the copy never changes, and is never read once the original may have. */
function canStandFor(original: Variable, copy: Variable, body: readonly Statement[]): boolean {
  const isAppended = (it: Expression): boolean =>
    it.kind === "primitive" && it.primitive === "appended" && isRead(it.operands[0], original);
  if (expressionsWithin(body).some((it) => it.kind === "lambda" || isAppended(it))) return false;
  const leftChanged = new Set<Label>();
  let isSafe = true;

  /** Whether the original may have changed when control passes the statement. */
  function after(hasChanged: boolean, statement: Statement): boolean {
    const isStale =
      hasChanged || (statement.kind === "loop" && statementsWithin(statement.body).some((it) => changes(it, original)));
    const readsCopy = expressionsOf(statement).some((it) => subexpressionsOf(it).some((part) => isRead(part, copy)));
    if ((isStale && readsCopy) || changes(statement, copy)) isSafe = false;
    if (isJump(statement) && isStale) leftChanged.add(statement.label);
    if (isJump(statement) || statement.kind === "return") return false;
    const ends = bodiesOf(statement).map((inner) => inner.reduce(after, isStale));
    if (statement.kind === "if" || statement.kind === "switch") return ends.includes(true);
    if (statement.kind === "block") return ends.includes(true) || leftChanged.has(statement.label);
    return isStale || changes(statement, original);
  }
  body.reduce(after, false);
  return isSafe;
}
