import type { ValueType } from "@tbnf/codegen";
import { type Expression, type ExpressionOf, INT } from "@tbnf/native";
import {
  AND,
  bound,
  charLiteral,
  EQUALITY,
  OR,
  type OwnExpression,
  type Printed,
  primary,
  printAs,
  printCall,
  printSubject,
  shown,
  UNARY,
} from "@tbnf/native/nominal";
import type { LocalScope } from "./local-scope.ts";
import { printPrimitive } from "./primitives.ts";
import { quote } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

/** A set of more ranges is a table. */
const MOST_RANGES = 4;

export function printOwn(value: OwnExpression, scope: LocalScope): Printed {
  const { types, conversions } = scope;
  const { operands } = value;
  const type = shown(value.type);
  switch (value.kind) {
    case "constant":
      if (typeof value.value === "number")
        return conversions.number(value.value, type.kind === "primitive" && type.name === "float", type);
      return primary(typeof value.value === "string" ? quote([value.value], types.jdk("String")) : `${value.value}`);
    case "char":
      return [charLiteral(value.code), UNARY];
    case "variable":
      return primary(scope.variable(value.variable));
    case "inSet":
      return printInSet(value, scope);
    case "primitive":
      return printPrimitive(value, scope);
    case "call": {
      const { routine } = value;
      const args = routine.parameters.map((it, at) => printAs(operands[at], it.type, scope));
      const [object = primary(""), ...rest] = args;
      const called =
        routine.owner === null || routine.owner === "parser"
          ? scope.call(routine, args)
          : printCall(`${bound(object)}.${types.names.of(routine)}`, rest);
      return type.kind === "void" ? called : conversions.convert(called, routine.returns, type);
    }
    case "member":
      return primary(`${bound(printSubject(operands[0], scope))}.${types.names.of(value.field)}`);
    case "lambda":
      return scope.lambda(value);
  }
}

/** Every extern is a static method. One that is no function has no parameters. */
export function printExtern(
  { extern }: ExpressionOf<"extern">,
  args: readonly ValueType[],
  types: TypePrinter,
): string {
  const { signature } = extern;
  const own = types.names.extern(extern);
  const path = own.includes(".") ? own : `${types.names.externs}.${own}`;
  const name = args.length > 0 ? path.replace(/\w+$/, `<${args.map((it) => types.boxed(it)).join(", ")}>$&`) : path;
  if (signature.kind !== "value" || (signature.type.kind === "function" && !signature.generic)) return name;
  // A path that the configuration gives for a constant is a field, such as `Math.PI`.
  return own.includes(".") && !signature.generic ? name : `${name}()`;
}

/** Null where C's operator serves. */
export function printOperator({ operator, operands }: ExpressionOf<"operator">, scope: LocalScope): Printed | null {
  const { types, conversions } = scope;
  const [first, second] = operands;
  if (operator === "not" && first?.kind === "primitive" && /^(isNull|failed)$/.test(first.primitive))
    return conversions.isNull(printSubject(first.operands[0], scope), first.type, false);
  if ((operator !== "==" && operator !== "!=") || !first || !second) return null;
  const [one, other] = [shown(first.type), shown(second.type)];
  // Words are literals, of which the JVM keeps one copy.
  const isWord = (it: Expression): boolean => it.type.kind === "word" || it.kind === "constant";
  const isShared = /^(object|vector|buffer)$/.test((one.kind === "optional" ? one.item : one).kind);
  if (isShared || (isWord(first) && isWord(second))) return null;
  const [left, right] = [printSubject(first, scope), printSubject(second, scope)];
  if (types.isPrimitive(one) && types.isPrimitive(other)) {
    // Of two values that may have come from boxes, one has to be unboxed.
    const isBoxed = (it: Expression): boolean => it.kind === "convert" || it.kind === "field" || it.kind === "apply";
    if (!isBoxed(first) || !isBoxed(second)) return null;
    return [`${conversions.cast(left, one)[0]} ${operator} ${bound(right, UNARY)}`, EQUALITY];
  }
  const test =
    types.isNeverNull(one) && !types.isPrimitive(one)
      ? printCall(`${bound(left)}.equals`, [right])
      : printCall(`${types.jdk("Objects")}.equals`, [left, right]);
  return operator === "==" ? test : [`!${test[0]}`, UNARY];
}

function printInSet({ set, operands: [operand] }: ExpressionOf<"inSet">, scope: LocalScope): Printed {
  const [point] = printAs(operand, INT, scope);
  if (operand?.kind !== "variable" || set.length === 0 || set.length > MOST_RANGES)
    return primary(`${scope.table(set)}.has(${point})`);
  const tests = set.map(([first, last]): Printed => {
    const [from, to] = [charLiteral(first), charLiteral(last)];
    return first === last ? [`${point} == ${from}`, EQUALITY] : [`${point} >= ${from} && ${point} <= ${to}`, AND];
  });
  const [only, another] = tests;
  return only && !another ? only : [tests.map((it) => bound(it, AND + 1)).join(" || "), OR];
}
