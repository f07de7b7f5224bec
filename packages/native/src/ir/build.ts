import { BOOL, type Comparison, type Label, OPPOSITES, STR } from "@tbnf/codegen";
import {
  type Expression,
  type ExpressionOf,
  type Guard,
  type Jump,
  type Operator,
  type Place,
  type Routine,
  type Statement,
  Variable,
} from "./ir.ts";
import type { Primitive } from "./primitives.ts";
import { type Field, INT, type Type } from "./types.ts";

/** A variable stands for a read of it, and a number, text or truth value for the constant. */
export type Operand = Expression | Variable | number | string | boolean;

export function read(variable: Variable): ExpressionOf<"variable"> {
  return { kind: "variable", variable, type: variable.type, operands: [] };
}

export function expression(operand: Operand): Expression {
  if (operand instanceof Variable) return read(operand);
  if (typeof operand === "object") return operand;
  const type = typeof operand === "string" ? STR : typeof operand === "number" ? INT : BOOL;
  return { kind: "constant", value: operand, type, operands: [] };
}

export function call(routine: Routine, ...args: Operand[]): Expression {
  return { kind: "call", routine, type: routine.returns, operands: args.map(expression) };
}

export function primitive(name: Primitive, type: Type, ...operands: Operand[]): Expression {
  return { kind: "primitive", primitive: name, type, operands: operands.map(expression) };
}

export function operator(name: Operator, type: Type, ...operands: Operand[]): Expression {
  return { kind: "operator", operator: name, type, operands: operands.map(expression) };
}

export function build(type: Type, parts: readonly Operand[] = []): Expression {
  return { kind: "build", type, operands: parts.map(expression) };
}

export function member(object: Operand, field: Field): ExpressionOf<"member"> {
  return { kind: "member", field, type: field.type, operands: [expression(object)] };
}

export function convert(how: ExpressionOf<"convert">["how"], value: Operand, type: Type): Expression {
  return { kind: "convert", how, type, operands: [expression(value)] };
}

export const compare = (left: Operand, how: Comparison, right: Operand): Expression => operator(how, BOOL, left, right);

export function guard(kind: Guard, operands: readonly Expression[]): Expression {
  return { kind: "operator", operator: ">", guard: kind, type: BOOL, operands };
}

export function conditional(test: Expression, yes: Operand, no: Operand): Expression {
  return operator("if", expression(yes).type, test, yes, no);
}

export function junction(name: "and" | "or", tests: readonly Expression[]): Expression {
  const flat = tests.flatMap((test) => (test.kind === "operator" && test.operator === name ? test.operands : [test]));
  return operator(name, BOOL, ...flat);
}

export function isComparison(name: Operator): name is Comparison {
  return name in OPPOSITES;
}

export function not(test: Expression): Expression {
  if (test.kind === "constant") return expression(!test.value);
  if (test.kind !== "operator") return operator("not", BOOL, test);
  const { operator: name, operands } = test;
  if (name === "and" || name === "or") return junction(name === "and" ? "or" : "and", operands.map(not));
  if (name === "not" && operands[0]) return operands[0];
  return isComparison(name) ? operator(OPPOSITES[name], BOOL, ...operands) : operator("not", BOOL, test);
}

export function declare(variable: Variable, value: Operand | null): Statement {
  return { kind: "declare", variable, value: value === null ? null : expression(value) };
}

/** Declares a local at the end of `out`. */
export function bind(name: string, operand: Operand, out: Statement[]): ExpressionOf<"variable"> {
  const variable = new Variable(name, expression(operand).type);
  out.push(declare(variable, operand));
  return read(variable);
}

export function assign(target: Place | Variable, value: Operand): Statement {
  const place = target instanceof Variable ? read(target) : target;
  return { kind: "assign", place, value: expression(value) };
}

export const evaluate = (value: Expression): Statement => ({ kind: "evaluate", value });
export const returning = (value: Operand): Statement => ({ kind: "return", value: expression(value) });
export const jump = (kind: Jump["kind"], label: Label): Jump => ({ kind, label });

export function when(test: Expression, body: readonly Statement[], otherwise: readonly Statement[] = []): Statement {
  return body.length === 0 && otherwise.length > 0 ? when(not(test), otherwise) : { kind: "if", test, body, otherwise };
}

/** Runs the body whose index the subject is. */
export function dispatch(subject: Operand, bodies: Iterable<readonly [number, readonly Statement[]]>): Statement[] {
  const cases = Array.from(bodies, ([number, body]) => ({ numbers: [number], body }));
  return cases.length > 1 ? [{ kind: "switch", subject: expression(subject), cases }] : [...(cases[0]?.body ?? [])];
}
