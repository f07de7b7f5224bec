import { remembered } from "@tbnf/runtime";
import { any, evaluate, not } from "./build.ts";
import {
  areAlike,
  bodiesOf,
  expressionsOf,
  mapBodies,
  ownEffectOf,
  statementsWithin,
  subexpressionsOf,
  variablesIn,
  withValues,
} from "./traverse.ts";
import type { Expression, Jump, Label, Statement, Variable } from "./tree.ts";

/** The body without what is unreachable or unused. That keeps the lowering simple, and strict compilers refuse both. */
export function simplify(body: readonly Statement[]): Statement[] {
  for (let before = body; ; ) {
    const reachable = tidy(before, []);
    const after = withoutDeadStores(liveVariablesOf(reachable), reachable);
    if (areAlike(before, after)) return after;
    before = after;
  }
}

function isJump(statement: Statement | undefined): statement is Jump {
  return statement?.kind === "break" || statement?.kind === "continue";
}

function breaksTo(label: Label, body: readonly Statement[]): number {
  let count = 0;
  for (const statement of body) {
    if (statement.kind === "break" && statement.label === label) count++;
    for (const inner of bodiesOf(statement)) count += breaksTo(label, inner);
  }
  return count;
}

/** Whether control can pass the end of the statements. They must hold no unreachable ones. */
export function completes(body: readonly Statement[]): boolean {
  const last = body.at(-1);
  if (last?.kind === "switch") return bodiesOf(last).some(completes);
  if (last?.kind !== "block" && last?.kind !== "loop") return last?.kind !== "return" && !isJump(last);
  return (
    (last.kind === "block" ? completes(last.body) : last.head.kind !== "forever") || breaksTo(last.label, last.body) > 0
  );
}

/** Drops what cannot be reached, and jumps to where control would go anyway, which `onward` lists. */
function tidy(body: readonly Statement[], onward: readonly Jump[]): Statement[] {
  const kept: Statement[] = [];
  for (const [index, statement] of body.entries()) {
    const following = body[index + 1];
    const next = !following ? onward : isJump(following) ? [following] : [];
    if (isJump(statement) && onward.some(({ kind, label }) => kind === statement.kind && label === statement.label))
      break;
    if (statement.kind === "if") {
      const inner = tidy(statement.body, next);
      if (inner.length > 0) append(kept, { ...statement, body: inner });
      else kept.push(...effectsOf(statement.test));
    } else if (statement.kind === "block") {
      const inner = tidy(statement.body, [...next, { kind: "break", label: statement.label }]);
      for (const each of unlabelled(statement.label, inner, body.slice(index + 1, index + 5))) kept.push(each);
    } else {
      const within: Jump[] = statement.kind === "loop" ? [{ kind: "continue", label: statement.label }] : [];
      append(
        kept,
        mapBodies(statement, (inner) => tidy(inner, within)),
      );
    }
    if (!completes(kept)) break;
  }
  return kept;
}

/** Joins the statement to the one before it, where one can do the work of both. */
function append(kept: Statement[], statement: Statement): void {
  const last = kept.at(-1);
  if (
    last?.kind === "if" &&
    statement.kind === "if" &&
    !completes(statement.body) &&
    areAlike(last.body, statement.body)
  ) {
    kept.splice(-1, 1, { ...statement, test: any([last.test, statement.test]) });
  } else if (last?.kind === "assign" && statement.kind === "assign" && passesOn(last.variable, statement)) {
    kept.splice(-1, 1, { ...statement, value: withValues(statement.value, new Map([[last.variable, last.value]])) });
  } else kept.push(statement);
}

/** Whether the assignment is `variable = routine(variable)`, of a local. */
function passesOn(local: Variable, { variable, value }: Statement & { kind: "assign" }): boolean {
  const [callee, argument, another] = value.operands;
  const isOnlyArgument = argument?.kind === "variable" && argument.variable === local && !another;
  return variable === local && local.storage === "mutable" && callee?.kind === "routine" && isOnlyArgument;
}

/** The block without its label, if its breaks can be put in another way. `after` is what follows it. */
function unlabelled(label: Label, body: readonly Statement[], after: readonly Statement[]): readonly Statement[] {
  const breaks = breaksTo(label, body);
  if (breaks === 0) return body;
  const exit = after.slice(0, after.findIndex((it) => isJump(it) || it.kind === "return") + 1);
  const isStraight = exit.every((it) => bodiesOf(it).length === 0 && it.kind !== "declare");
  if (exit.length > 0 && isStraight && (exit.length === 1 || (breaks === 1 && !completes(body))))
    return replaceBreaks(label, body, exit);
  const index = body.findIndex((it) => it.kind === "if" && isJump(it.body[0]) && breaksTo(label, it.body) === 1);
  const guard = body[index];
  if (breaks > 1 || guard?.kind !== "if") return [{ kind: "block", label, body }];
  return [...body.slice(0, index), { kind: "if", test: not(guard.test), body: body.slice(index + 1) }];
}

function replaceBreaks(label: Label, body: readonly Statement[], exit: readonly Statement[]): Statement[] {
  return body.flatMap((statement) =>
    statement.kind === "break" && statement.label === label
      ? exit
      : mapBodies(statement, (inner) => replaceBreaks(label, inner, exit)),
  );
}

/** What has to run although the value is dropped. */
function effectsOf(value: Expression | null): Statement[] {
  if (!value) return [];
  const effects = ownEffectOf(value) === "writes" ? [evaluate(value)] : value.operands.flatMap(effectsOf);
  // An operator may leave some of its operands alone.
  return value.kind === "operator" && effects.length > 0 ? [evaluate(value)] : effects;
}

function isLocalStore(statement: Statement): statement is Statement & { kind: "declare" | "assign" } {
  return statement.kind === "declare" || (statement.kind === "assign" && statement.variable.storage === "mutable");
}

/** Those that something other than a store to a dead one reads. */
function liveVariablesOf(body: readonly Statement[]): Set<Variable> {
  const roots: Expression[] = [];
  const sources = new Map<Variable, Expression[]>();
  for (const statement of statementsWithin(body)) {
    const isStore = isLocalStore(statement);
    const certain = isStore ? effectsOf(statement.value) : [statement];
    for (const value of certain.flatMap(expressionsOf)) subexpressionsOf(value, roots);
    if (isStore && statement.value)
      subexpressionsOf(
        statement.value,
        remembered(sources, statement.variable, () => []),
      );
  }
  const live = new Set(variablesIn(roots));
  for (const variable of live) for (const source of variablesIn(sources.get(variable) ?? [])) live.add(source);
  return live;
}

function withoutDeadStores(live: ReadonlySet<Variable>, body: readonly Statement[]): Statement[] {
  const kept = body.flatMap((statement) =>
    isLocalStore(statement) && !live.has(statement.variable)
      ? effectsOf(statement.value)
      : mapBodies(statement, (inner) => withoutDeadStores(live, inner)),
  );
  // An array that has grown has room for seventeen items, and this one stays in the tree.
  return kept.slice();
}
