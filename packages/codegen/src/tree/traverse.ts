import { expression } from "./build.ts";
import { type Effect, OPERATIONS } from "./operations.ts";
import { type Expression, Label, type Statement, Variable } from "./tree.ts";
import { type Walks, walksOf } from "./walk.ts";

/** Those that a statement holds itself, not those of the statements within it. */
export function expressionsOf(statement: Statement): readonly Expression[] {
  switch (statement.kind) {
    case "declare":
    case "assign":
    case "evaluate":
    case "return":
      return statement.value ? [statement.value] : [];
    case "setField":
      return [statement.object, statement.value];
    case "if":
      return [statement.test];
    case "switch":
      return [statement.subject];
    case "loop": {
      const { head } = statement;
      return head.kind === "forever" ? [] : [head.kind === "scan" ? expression(head.offset) : head.test];
    }
    case "break":
    case "continue":
    case "block":
      return [];
  }
}

export function bodiesOf(statement: Statement): readonly (readonly Statement[])[] {
  switch (statement.kind) {
    case "if":
    case "block":
    case "loop":
      return [statement.body];
    case "switch":
      return statement.cases.map(({ body }) => body);
    case "declare":
    case "assign":
    case "setField":
    case "evaluate":
    case "return":
    case "break":
    case "continue":
      return [];
  }
}

export function mapBodies(statement: Statement, change: (body: readonly Statement[]) => Statement[]): Statement {
  if (statement.kind === "switch")
    return { ...statement, cases: statement.cases.map(({ numbers, body }) => ({ numbers, body: change(body) })) };
  const isCompound = statement.kind === "if" || statement.kind === "block" || statement.kind === "loop";
  return isCompound ? { ...statement, body: change(statement.body) } : statement;
}

export const { statementsWithin, subexpressionsOf, expressionsWithin }: Walks<Statement, Expression> = walksOf({
  bodiesOf,
  expressionsOf,
});

export function variablesIn(expressions: readonly Expression[]): Variable[] {
  return expressions.filter((it) => it.kind === "variable").map(({ variable }) => variable);
}

/** The expression, which holds no lambda, with values in place of some variables. */
export function withValues(value: Expression, values: ReadonlyMap<Variable, Expression>): Expression {
  const replacement = value.kind === "variable" ? values.get(value.variable) : undefined;
  return replacement ?? { ...value, operands: value.operands.map((operand) => withValues(operand, values)) };
}

/** Of the expression itself, its operands aside. */
export function ownEffectOf(value: Expression): Effect {
  if (value.kind === "operation") return OPERATIONS[value.operation];
  if (value.kind === "variable") return value.variable.storage === "constant" ? "none" : "reads";
  return value.kind === "call" ? "writes" : "none";
}

/** Whether it gives the same wherever it is evaluated, and changes nothing. */
export function isStable(value: Expression): boolean {
  return ownEffectOf(value) === "none" && value.operands.every(isStable);
}

/** Whether two pieces of the tree do the same, whatever the variables and labels that each declares. */
export function areAlike(one: unknown, other: unknown, renamed: Map<unknown, unknown> = new Map()): boolean {
  if (Object.is(one, other)) return true;
  if (one instanceof Variable || one instanceof Label) return renamed.get(one) === other;
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((item, index) => areAlike(item, other[index], renamed));
  if (!isNode(one) || !isNode(other) || one.kind !== other.kind) return false;
  if (one.kind === "declare") renamed.set(one.variable, other.variable);
  if (one.kind === "block" || one.kind === "loop") renamed.set(one.label, other.label);
  for (const key in one) {
    if (key === "definition" ? one[key] !== other[key] : !areAlike(one[key], other[key], renamed)) return false;
  }
  return true;
}

function isNode(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
