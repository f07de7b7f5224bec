import type { ExternSignature, ValueType } from "@tbnf/codegen";
import type { CharSet } from "@tbnf/core";
import { type Expression, type ExpressionOf, INT, type Type, type Variable } from "@tbnf/native";
import {
  angled,
  bound,
  charLiteral,
  type ExpressionScope,
  type OwnExpression,
  PRIMARY,
  type Printed,
  primary,
  printAs,
  printCall,
  printSubject,
  shown,
  UNARY,
} from "@tbnf/native/nominal";
import type { Conversions } from "./conversions.ts";
import { printPrimitive } from "./primitives.ts";
import { cast, quote } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

/** How a method refers to what is outside its expressions. */
export interface LocalScope extends ExpressionScope {
  readonly types: TypePrinter;
  readonly conversions: Conversions;
  /** What comes before a static member of the pass. */
  readonly pass: string;
  /** The input. */
  readonly text: string;
  variable(variable: Variable): string;
  lambda(value: ExpressionOf<"lambda">): Printed;
}

/** A set of more ranges is a table. */
export const isPattern = (set: CharSet): boolean => set.length <= 4 && set.length > 0;

export function printOwn(value: OwnExpression, scope: LocalScope): Printed {
  const { types, conversions } = scope;
  const { names } = types;
  const { operands, type } = value;
  switch (value.kind) {
    case "constant":
      return printConstant(value.value, shown(type), types);
    case "char":
      return [charLiteral(value.code), UNARY];
    case "variable":
      return primary(scope.variable(value.variable));
    case "inSet":
      return printInSet(value, scope);
    case "primitive":
      return printPrimitive(value, scope, (it, wanted) =>
        wanted ? printAs(it, wanted, scope) : printSubject(it, scope),
      );
    case "call": {
      const { routine } = value;
      const name = names.of(routine);
      const args = routine.parameters.map((it, at) => printAs(operands[at], it.type, scope));
      const [object = primary(""), ...rest] = args;
      if (routine.access === "property") return primary(`${bound(object)}.${name}`);
      const isMethod = routine.owner !== null && routine.owner !== "parser";
      const called = isMethod ? printCall(`${bound(object)}.${name}`, rest) : printCall(scope.pass + name, args);
      return conversions.convert(called, routine.returns, type);
    }
    case "member":
      return primary(`${bound(printSubject(operands[0], scope))}.${names.of(value.field)}`);
    case "lambda":
      return scope.lambda(value);
  }
}

function printConstant(value: number | string | boolean, type: Type, types: TypePrinter): Printed {
  if (typeof value !== "number") return primary(typeof value === "string" ? quote(value) : `${value}`);
  const isFloat = type.kind === "primitive" && type.name === "float";
  const digits = isFloat ? `${Object.is(value, -0) ? "-0" : value}`.replace(/^-?\d+$/, "$&.0") : `${BigInt(value)}`;
  const text = Number.isFinite(value) ? digits : `double.${value < 0 ? "Negative" : "Positive"}Infinity`;
  const [name, binds] = [types.of(type), text.startsWith("-") ? UNARY : PRIMARY];
  if (name === (isFloat ? "double" : "int")) return [text, binds];
  return name === "long" && !isFloat ? [`${text}L`, binds] : cast(name, [text, binds]);
}

/** An extern that is no function, and has one type. */
export function isProperty(signature: ExternSignature): boolean {
  return signature.kind === "value" && signature.type.kind !== "function" && !signature.generic;
}

export function printExtern(
  { extern }: ExpressionOf<"extern">,
  args: readonly ValueType[],
  types: TypePrinter,
): string {
  const own = types.names.extern(extern);
  const name = angled(
    own.includes(".") ? own : `${types.names.externs}.${own}`,
    args.map((it) => types.of(it)),
  );
  return extern.signature.kind === "value" && extern.signature.generic ? `${name}()` : name;
}

function printInSet({ set, operands: [operand] }: ExpressionOf<"inSet">, scope: LocalScope, holds = true): Printed {
  const point = printAs(operand, INT, scope);
  if (!isPattern(set)) return [`${holds ? "" : "!"}${scope.pass}${scope.types.names.of(set)}.Has(${point[0]})`, UNARY];
  const ranges = set.map(([first, last]) => {
    const range = `>= ${charLiteral(first)} and <= ${charLiteral(last)}`;
    return first === last ? charLiteral(first) : set.length > 1 ? `(${range})` : range;
  });
  const number = operand?.kind === "variable" ? point : cast("int", point);
  return [`${number[0]} is ${holds ? ranges.join(" or ") : `not (${ranges.join(" or ")})`}`, 1];
}

/** The negation of a test that C# has a form for. */
export function printNegated(test: Expression, scope: LocalScope): Printed | null {
  if (test.kind === "inSet") return printInSet(test, scope, false);
  const [operand] = test.operands;
  if (test.kind !== "primitive" || !operand || (test.primitive !== "isNull" && test.primitive !== "failed"))
    return null;
  return scope.conversions[test.primitive](printSubject(operand, scope), operand.type, false);
}
