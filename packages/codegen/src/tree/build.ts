import { memoize } from "@tbnf/core";
import { BOOL, INT, isSameType, STR, type ValueType } from "../schema/types.ts";
import type { Operation } from "./operations.ts";
import type {
  CodeType,
  Comparison,
  Expression,
  ExpressionOf,
  Jump,
  Label,
  Routine,
  Statement,
  SupportType,
} from "./tree.ts";
import { NO_OPERANDS, Variable } from "./tree.ts";

/** A variable stands for a read of it, and a number, text or truth value for the constant. */
export type Operand = Expression | Variable | number | string | boolean;

export const VOID: CodeType = { kind: "void" };

export function supportType(name: SupportType, value: ValueType | null = null): CodeType {
  return { kind: "support", name, value };
}

export function expression(operand: Operand): Expression {
  if (operand instanceof Variable) return operand.read;
  if (typeof operand === "object") return operand;
  const type = typeof operand === "string" ? STR : typeof operand === "number" ? INT : BOOL;
  return { kind: "constant", value: operand, type, operands: NO_OPERANDS };
}

export const routineValue: (routine: Routine) => Expression = memoize((routine) => ({
  kind: "routine",
  routine,
  type: VOID,
  operands: NO_OPERANDS,
}));

export function call(routine: Routine, ...args: Operand[]): Expression {
  return apply(routineValue(routine), routine.returns, args);
}

export function apply(callee: Expression, type: CodeType, args: readonly Operand[]): Expression {
  return { kind: "call", type, operands: [callee].concat(args.map(expression)) };
}

export function operation(name: Operation, type: CodeType, ...operands: Operand[]): Expression {
  return { kind: "operation", operation: name, type, operands: operands.map(expression) };
}

export function build(type: ValueType, parts: readonly Operand[] = []): Expression {
  return { kind: "build", type, operands: parts.map(expression) };
}

export function field(object: Operand, name: string | number, type: CodeType): Expression {
  return { kind: "field", name, type, operands: [expression(object)] };
}

export function convert(how: ExpressionOf<"convert">["how"], value: Operand, type: CodeType): Expression {
  return { kind: "convert", how, type, operands: [expression(value)] };
}

export function lambda(parameters: readonly Variable[], returns: ValueType, body: readonly Statement[]): Expression {
  const inputs = parameters.flatMap(({ name, type }) => (isValueType(type) ? [{ name, type }] : []));
  const type: CodeType =
    inputs.length < parameters.length ? VOID : { kind: "function", parameters: inputs, result: returns };
  return { kind: "lambda", parameters, returns, body, type, operands: NO_OPERANDS };
}

function isValueType(type: CodeType): type is ValueType {
  return type.kind !== "result" && type.kind !== "support" && type.kind !== "void";
}

/** The value at a type that holds its own. */
export function widen(operand: Operand, type: CodeType): Expression {
  const value = expression(operand);
  if (type.kind === "result" && value.type.kind !== "result") return convert("widen", widen(value, type.value), type);
  const [from, to] = [value.type, type].map((it) => (it.kind === "result" ? it.value : it));
  const differs = from && to && isValueType(from) && isValueType(to) && !isSameType(from, to);
  return differs ? convert("widen", value, type) : value;
}

function operator(
  name: ExpressionOf<"operator">["operator"],
  type: CodeType,
  operands: readonly Operand[],
): Expression {
  return { kind: "operator", operator: name, type, operands: operands.map(expression) };
}

export const compare = (left: Operand, how: Comparison, right: Operand): Expression =>
  operator(how, BOOL, [left, right]);
export const plus = (left: Operand, right: Operand): Expression => operator("+", INT, [left, right]);
export const times = (left: Operand, right: Operand): Expression => operator("*", INT, [left, right]);
export const all = (tests: readonly Expression[]): Expression => junction("and", tests);
export const any = (tests: readonly Expression[]): Expression => junction("or", tests);

export function conditional(test: Expression, yes: Operand, no: Operand): Expression {
  return operator("if", expression(yes).type, [test, yes, no]);
}

function junction(name: "and" | "or", tests: readonly Expression[]): Expression {
  const neutral = name === "and";
  const flat = tests
    .flatMap((test) => (test.kind === "operator" && test.operator === name ? test.operands : [test]))
    .filter((test) => test.kind !== "constant" || test.value !== neutral);
  // Tests have no effects, so a constant that is left decides.
  return (
    flat.find(({ kind }) => kind === "constant") ??
    (flat.length > 1 ? operator(name, BOOL, flat) : (flat[0] ?? expression(neutral)))
  );
}

export const OPPOSITES: Record<Comparison, Comparison> = {
  "==": "!=",
  "!=": "==",
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
};

export function not(operand: Operand): Expression {
  const test = expression(operand);
  if (test.kind === "constant") return expression(!test.value);
  if (test.kind === "operation" && test.operation === "failed") return { ...test, operation: "succeeded" };
  if (test.kind !== "operator") return operator("not", BOOL, [test]);
  switch (test.operator) {
    case "and":
      return any(test.operands.map(not));
    case "or":
      return all(test.operands.map(not));
    case "not":
      return all(test.operands);
    case "if":
    case "+":
    case "*":
      return operator("not", BOOL, [test]);
    default:
      return { ...test, operator: OPPOSITES[test.operator] };
  }
}

export function declare(variable: Variable, value: Operand | null): Statement {
  return { kind: "declare", variable, value: value === null ? null : widen(value, variable.type) };
}

/** Declares a constant at the end of `out`. */
export function bind(name: string, operand: Operand, out: Statement[]): Variable {
  const variable = new Variable(name, expression(operand).type);
  out.push(declare(variable, operand));
  return variable;
}

export function assign(variable: Variable, value: Operand): Statement {
  return { kind: "assign", variable, value: widen(value, variable.type) };
}

export function perform(name: Operation, ...operands: Operand[]): Statement {
  return evaluate(operation(name, VOID, ...operands));
}

export const evaluate = (value: Expression): Statement => ({ kind: "evaluate", value });
export const returning = (value: Operand): Statement => ({ kind: "return", value: expression(value) });
export const jump = (kind: Jump["kind"], label: Label): Statement => ({ kind, label });

export function when(test: Expression, body: readonly Statement[]): Statement[] {
  return test.kind !== "constant" ? [{ kind: "if", test, body }] : test.value ? [...body] : [];
}

export function setField(object: Variable, name: string, value: Operand): Statement {
  return { kind: "setField", object: expression(object), name, value: expression(value) };
}
