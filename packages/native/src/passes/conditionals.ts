import { assign, bind, declare, expression, jump, junction, not, read, when } from "../ir/build.ts";
import { type Expression, type Statement, Variable } from "../ir/ir.ts";
import { hasEffects, mapBodies, mapExpressions, subexpressionsOf } from "../ir/traverse.ts";

/** What a language leaves to these passes. Go has no `?:`, and C has no order among the calls in an expression. */
type Lack = "conditionals" | "order of calls";

/**
 * For a language that has no conditional expression, or that orders calls but not the reads between them. Afterwards
 * no operator is `if`, and no operand reads what a later one may change: it is a local that was given its value before.
 * The program must be linked, so that it is known what is ever assigned.
 */
export function withoutConditionals(body: readonly Statement[]): Statement[] {
  return lowerBody(body, "conditionals");
}

/**
 * For C and C++, which evaluate operands in any order. Afterwards every order gives the same result. A conditional
 * stays, unless a branch needs statements. The program must be linked.
 */
export function inSequence(body: readonly Statement[]): Statement[] {
  return lowerBody(body, "order of calls");
}

function lowerBody(body: readonly Statement[], lack: Lack): Statement[] {
  const inner = (statements: readonly Statement[]): Statement[] => lowerBody(statements, lack);
  return body.flatMap((it) => lowerStatement(mapBodies(it, inner), lack));
}

function lowerStatement(statement: Statement, lack: Lack): Statement[] {
  const out: Statement[] = [];
  if (statement.kind === "loop" && statement.head.kind === "while") {
    const test = lower(statement.head.test, out, lack);
    if (out.length === 0) return [{ ...statement, head: { kind: "while", test } }];
    const leave = when(not(test), [jump("break", statement.label)]);
    return [{ ...statement, head: { kind: "forever" }, body: [...out, leave, ...statement.body] }];
  }
  if (statement.kind === "declare" && statement.value && needsBranches(statement.value, lack))
    return [declare(statement.variable, null), ...lowerStatement(assign(statement.variable, statement.value), lack)];
  const canBranch = statement.kind === "return" || (statement.kind === "assign" && statement.place.kind === "variable");
  if (canBranch && statement.value && needsBranches(statement.value, lack)) {
    const [test = expression(true), ...values] = statement.value.operands;
    const [yes = [], no = []] = values.map((value) => lowerStatement({ ...statement, value }, lack));
    const holds = lower(test, out, lack);
    return [...out, ...(statement.kind === "return" ? [when(holds, yes), ...no] : [when(holds, yes, no)])];
  }
  if (statement.kind === "assign" && statement.place.kind === "member") {
    const [object = statement.value, value = object] = inOrder(
      [...statement.place.operands, statement.value],
      out,
      lack,
    );
    return [...out, assign({ ...statement.place, operands: [object] }, value)];
  }
  const own = mapExpressions(statement, (value) => lower(value, out, lack));
  return [...out, own];
}

/** What is left of the value once the statements that it adds to `out` have run. */
function lower(value: Expression, out: Statement[], lack: Lack): Expression {
  if (value.kind === "lambda") return { ...value, body: lowerBody(value.body, lack) };
  if (value.operands.length === 0) return value;
  if (needsBranches(value, lack)) {
    const chosen = new Variable("chosen", value.type);
    out.push(...lowerStatement(declare(chosen, value), lack));
    return read(chosen);
  }
  if (isConditional(value))
    return { ...value, operands: value.operands.map((it, at) => (at === 0 ? lower(it, out, lack) : it)) };
  if (value.kind === "operator" && (value.operator === "and" || value.operator === "or"))
    return lowerJunction(value.operator, value.operands, out, lack);
  const [items, ...rest] = value.operands;
  if (value.kind !== "primitive" || (items?.type.kind !== "list" && items?.type.kind !== "vector"))
    return { ...value, operands: inOrder(value.operands, out, lack) };
  // The other operands may move the items, so they are complete before those are looked at.
  const isShared = items.type.kind === "vector" || canChange(items);
  const [subject = items, ...others] =
    items.type.kind === "list" && !hasEffects(items)
      ? [lower(items, out, lack), ...inOrder(rest, out, lack)]
      : inOrder(value.operands, out, lack);
  const last = isShared ? others.findLastIndex(hasEffects) : -1;
  return { ...value, operands: [subject, ...others.map((it, at) => (at <= last ? settled(it, out) : it))] };
}

function lowerJunction(name: "and" | "or", operands: readonly Expression[], out: Statement[], lack: Lack): Expression {
  let tests: Expression[] = [];
  for (const operand of operands) {
    const before: Statement[] = [];
    const test = lower(operand, tests.length > 0 ? before : out, lack);
    if (before.length === 0) tests.push(test);
    else {
      const holds = bind("holds", junction(name, tests), out);
      out.push(when(name === "and" ? holds : not(holds), [...before, assign(holds, test)]));
      tests = [holds];
    }
  }
  return junction(name, tests);
}

function inOrder(operands: readonly Expression[], out: Statement[], lack: Lack): Expression[] {
  const values: Expression[] = [];
  const isAtRisk = (it: Expression): boolean => canChange(it) || (lack === "order of calls" && hasEffects(it));
  // Those before it are settled.
  let from = 0;
  for (const operand of operands) {
    const before: Statement[] = [];
    const value = lower(operand, before, lack);
    const open = values.slice(from);
    const readsTooEarly = lack === "order of calls" && canChange(value) && open.some(hasEffects);
    if (before.length > 0 || readsTooEarly || (hasEffects(operand) && open.some(isAtRisk))) {
      for (const [at, it] of values.entries()) if (at >= from) values[at] = settled(it, out);
      from = values.length;
    }
    out.push(...before);
    values.push(value);
  }
  return values;
}

function settled(value: Expression, out: Statement[]): Expression {
  const name = value.kind === "member" ? value.field.name : value.kind === "variable" ? value.variable.name : "operand";
  return canChange(value) || hasEffects(value) ? bind(name, value, out) : value;
}

function isConditional(value: Expression): boolean {
  return value.kind === "operator" && value.operator === "if";
}

/** Remembered, since a chain of conditionals would double the work at each link. */
const branching = new WeakMap<Expression, boolean>();

function needsBranches(value: Expression, lack: Lack): boolean {
  if (!isConditional(value) || lack === "conditionals") return isConditional(value);
  const needsLowering = (branch: Expression): boolean => {
    const before: Statement[] = [];
    lower(branch, before, lack);
    return before.length > 0 || subexpressionsOf(branch).some(({ kind }) => kind === "lambda");
  };
  const needs = branching.get(value) ?? value.operands.slice(1).some(needsLowering);
  branching.set(value, needs);
  return needs;
}

/** Whether it reads, outside any call of its own, what a call can change. No function assigns another's locals. */
function canChange(value: Expression): boolean {
  if (value.kind === "call" || value.kind === "apply") return false;
  if (value.kind === "variable") {
    const { storage, isAssigned, type } = value.variable;
    return storage === "state" && (isAssigned || type.kind === "list" || type.kind === "support");
  }
  const kind = value.operands[0]?.type.kind;
  const readsItems = value.kind === "primitive" && (kind === "vector" || kind === "buffer");
  return readsItems || (value.kind === "member" && value.field.isAssigned) || value.operands.some(canChange);
}
