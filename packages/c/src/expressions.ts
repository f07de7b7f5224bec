import {
  type Expression,
  type ExpressionOf,
  INT,
  LONGEST_LITERAL,
  stringLiteral,
  type Type,
  utf8Of,
  type Variable,
} from "@tbnf/native";
import {
  bound,
  charLiteral,
  type ExpressionScope,
  type OwnExpression,
  PRIMARY,
  type Printed,
  primary,
  printAs,
  printCall,
  printExpression,
  shown,
  UNARY,
} from "@tbnf/native/nominal";
import { type Conversions, cast, compound, STATE } from "./conversions.ts";
import type { Helpers } from "./helpers.ts";
import { printPrimitive, unsigned } from "./primitives.ts";
import type { TypePrinter } from "./types.ts";

/** How a function refers to what is outside its expressions. */
export interface LocalScope extends ExpressionScope {
  readonly types: TypePrinter;
  readonly conversions: Conversions;
  readonly helpers: Helpers;
  variable(variable: Variable): string;
  lambda(value: ExpressionOf<"lambda">): Printed;
}

export function printOwn(value: OwnExpression, scope: LocalScope): Printed {
  const { types, conversions, helpers } = scope;
  const { operands, type } = value;
  const print = (it: Expression | undefined, wanted: Type = it?.type ?? INT): Printed => printAs(it, wanted, scope);
  switch (value.kind) {
    case "constant":
      return printConstant(value.value, shown(type), scope);
    case "char":
      return [charLiteral(value.code), UNARY];
    case "variable":
      return primary(scope.variable(value.variable));
    case "inSet":
      return printCall("is_in_set", [primary(`&${helpers.set(value.set)}`), print(operands[0])]);
    case "primitive":
      return printPrimitive(value, scope, print);
    case "call": {
      const { routine } = value;
      const args = routine.parameters.map((it, at) => print(operands[at], it.type));
      const called = printCall(types.names.of(routine), [STATE, ...args]);
      return type.kind === "void" ? called : conversions.convert(called, routine.returns, type);
    }
    case "member":
      return primary(`${bound(print(operands[0]))}->${types.names.of(value.field)}`);
    case "lambda":
      return scope.lambda(value);
  }
}

/** Null where C's own operator serves. */
export function printOperator({ operator, operands }: ExpressionOf<"operator">, scope: LocalScope): Printed | null {
  const [left, right] = operands;
  if (!left) return null;
  const print = (it: Expression): Printed => printExpression(it, scope);
  if (operator === "not") {
    const [operand] = left.operands;
    const isTest = left.kind === "primitive" && (left.primitive === "isNull" || left.primitive === "failed");
    return isTest && operand ? scope.conversions[left.primitive](print(operand), operand.type, false) : null;
  }
  if (!right) return null;
  if (operator === "<<" || operator === ">>>") return unsigned(print(left), operator.slice(0, 2), print(right));
  if ((operator !== "==" && operator !== "!=") || !scope.types.isText(left.type)) return null;
  return [`${operator === "!=" ? "!" : ""}${printCall("same_text", [print(left), print(right)])[0]}`, UNARY];
}

function printConstant(value: number | string | boolean, type: Type, { types, helpers }: LocalScope): Printed {
  if (typeof value === "boolean") return primary(`${value}`);
  if (typeof value === "string") {
    const isShort = utf8Of(value).length <= LONGEST_LITERAL;
    return isShort
      ? primary(`STR(${stringLiteral(value)})`)
      : compound(types.names.fixed("Str"), [helpers.textParts(value)]);
  }
  const name = types.of(type);
  const isReal = name === "double" || name === "float" || !Number.isSafeInteger(value);
  const digits = isReal
    ? `${Math.abs(value)}`.replace(/^\d+$/, "$&.0").replace("Infinity", "HUGE_VAL")
    : `${Math.abs(value)}`;
  const printed: Printed = value < 0 || Object.is(value, -0) ? [`-${digits}`, UNARY] : [digits, PRIMARY];
  return type.kind === "int" || name === (isReal ? "double" : "int64_t") ? printed : cast(name, printed);
}
