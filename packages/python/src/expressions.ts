import { expanded, typesWithin } from "@tbnf/codegen";
import {
  type Expression,
  type ExpressionOf,
  isComparison,
  isSamePlace,
  isValueType,
  listed,
  type Operator,
  type Type,
  type Variable,
} from "@tbnf/native";
import type { Names } from "./names.ts";
import { quote } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

/** How a function refers to what is outside its expressions. */
export interface LocalScope {
  readonly names: Names;
  readonly types: TypePrinter;
  variable(variable: Variable): string;
  /** Defines the function before the statement, and gives its name. */
  lambda(value: ExpressionOf<"lambda">): string;
}

// How tightly an expression binds.
const LOOSEST = 0;
const NOT = 3;
const COMPARISON = 4;
const SUM = 9;
const PRODUCT = 10;
const UNARY = 11;
export const PRIMARY = 12;

const BINDING: Partial<Record<Operator, number>> = {
  ...{ or: 1, and: 2, "|": 5, "^": 6, "&": 7, "<<": 8, ">>": 8 },
  ...{ "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "%": PRODUCT },
};

type Printed = readonly [text: string, binds: number];

/** The expression, in parentheses unless it binds at least as tightly as `needed`. */
export function printExpression(value: Expression | undefined, scope: LocalScope, needed: number = LOOSEST): string {
  const [text, binds] = value ? print(value, scope) : ["None", PRIMARY];
  return binds < needed ? `(${text})` : text;
}

function print(value: Expression, scope: LocalScope): Printed {
  const printed = printUnmapped(value, scope);
  const isOurNumber =
    value.kind === "constant" || (value.kind === "field" && value.operands[0]?.type.kind === "primitive");
  return isOurNumber && scope.names.mapped(value.type)
    ? [`${scope.types.of(value.type)}(${printed[0]})`, PRIMARY]
    : printed;
}

function printUnmapped(value: Expression, scope: LocalScope): Printed {
  const { names, types } = scope;
  const { operands, type } = value;
  const [first] = operands;
  const all = (from = 0): string[] => operands.slice(from).map((it) => printExpression(it, scope));
  const subject = (): string => printExpression(first, scope, PRIMARY);
  switch (value.kind) {
    case "constant":
      return printConstant(value.value, type);
    case "char":
      return [value.code > 255 ? `0x${value.code.toString(16).toUpperCase()}` : `${value.code}`, UNARY];
    case "variable":
      return [scope.variable(value.variable), PRIMARY];
    case "extern":
      return [`externs.${names.extern(value.extern)}`, PRIMARY];
    case "operator":
      return printOperator(value, scope);
    case "inSet":
      return [`${printExpression(first, scope, COMPARISON + 1)} in ${names.of(value.set)}`, COMPARISON];
    case "primitive":
      return printPrimitive(value, scope);
    case "call": {
      const { routine } = value;
      const name = names.of(routine);
      if (routine.access === "property") return [`${subject()}.${name}`, PRIMARY];
      if (routine.owner === null) return [listed(`${name}(`, all(), ")"), PRIMARY];
      return [
        routine.owner === "parser" ? listed(`self.${name}(`, all(), ")") : listed(`${subject()}.${name}(`, all(1), ")"),
        PRIMARY,
      ];
    }
    case "apply":
      return [listed(`${subject()}(`, all(1), ")"), PRIMARY];
    case "build": {
      const parts = all();
      if (type.kind === "optional") return ["None", PRIMARY];
      if (type.kind === "tuple") return [parts.length === 1 ? `(${parts[0]},)` : listed("(", parts, ")"), PRIMARY];
      if (type.kind === "list" || type.kind === "vector") return [listed("[", parts, "]"), PRIMARY];
      return [
        listed(`${type.kind === "named" ? types.definition(type.definition) : types.of(type)}(`, parts, ")"),
        PRIMARY,
      ];
    }
    case "field": {
      const owner = first?.type ?? type;
      const isResult = owner.kind === "support" && (owner.name === "CheckResult" || owner.name === "ExternResult");
      if (isResult)
        return [subject() + (value.name === "error" ? "" : value.name === "value" ? "[0]" : "[1]"), PRIMARY];
      return [
        typeof value.name === "number"
          ? `${subject()}[${value.name}]`
          : `${subject()}.${names.field(owner, value.name)}`,
        PRIMARY,
      ];
    }
    case "member":
      return [`${subject()}.${names.of(value.field)}`, PRIMARY];
    case "convert": {
      if (!first) return ["None", PRIMARY];
      // A test narrows a result or an optional. Nothing narrows a union by level, and lists are invariant.
      const isCast =
        value.how === "narrow"
          ? first.type.kind !== "optional"
          : value.how === "widen" && changesList(first.type, type);
      return isCast ? [`typing.cast(${quote(types.of(type))}, ${all()})`, PRIMARY] : print(first, scope);
    }
    case "lambda":
      return [scope.lambda(value), PRIMARY];
  }
}

/** Whether the conversion reaches into a list or a generic class. */
function changesList(from: Type, to: Type): boolean {
  const [a, b] = [from, to].map((it) => (it.kind === "result" ? it.value : it));
  if (!a || !b || !isValueType(a) || !isValueType(b)) return false;
  const isInvariant = (it: Type): boolean => it.kind === "list" || (it.kind === "named" && it.args.length > 0);
  const shown = expanded(b);
  return typesWithin(expanded(a)).some(isInvariant) && !(shown.kind === "optional" && shown.item === a);
}

function printConstant(value: number | string | boolean, type: Type): Printed {
  if (typeof value === "string") return [quote(value), PRIMARY];
  if (typeof value === "boolean") return [value ? "True" : "False", PRIMARY];
  if (!Number.isFinite(value)) return [`float("${value < 0 ? "-" : ""}inf")`, PRIMARY];
  if (type.kind !== "primitive" || type.name !== "float") return [`${BigInt(value)}`, UNARY];
  const text = Object.is(value, -0) ? "-0" : `${value}`;
  return [/[.e]/.test(text) ? text : `${text}.0`, UNARY];
}

function printOperator({ operator, operands }: ExpressionOf<"operator">, scope: LocalScope): Printed {
  const at = (index: number, needed: number): string => printExpression(operands[index], scope, needed);
  const [first, second] = operands;
  if (operator === "if") return [`${at(1, 1)} if ${at(0, 1)} else ${at(2, LOOSEST)}`, LOOSEST];
  if (operator === "negate" || operator === "~") return [`${operator === "~" ? "~" : "-"}${at(0, UNARY)}`, UNARY];
  if (operator === ">>>") return [`(${at(0, 7)} & 0xFFFFFFFF) >> ${at(1, SUM)}`, 8];
  if (isComparison(operator)) return [`${at(0, COMPARISON + 1)} ${operator} ${at(1, COMPARISON + 1)}`, COMPARISON];
  if (operator === "not") {
    const negated = printNegated(first, scope);
    return negated ? [negated, COMPARISON] : [`not ${at(0, NOT)}`, NOT];
  }
  if (
    operator === "and" &&
    operands.length === 2 &&
    isBound(first, ">=") &&
    isBound(second, "<=") &&
    isSamePlace(first?.operands[0], second?.operands[0])
  )
    return [
      [first?.operands[1], first?.operands[0], second?.operands[1]]
        .map((it) => printExpression(it, scope, SUM))
        .join(" <= "),
      COMPARISON,
    ];
  const binds = BINDING[operator] ?? LOOSEST;
  const isLogical = operator === "and" || operator === "or";
  const parts = operands.map((_, index) => at(index, isLogical ? NOT : binds + Math.min(index, 1)));
  return [parts.join(` ${operator === "/" ? "//" : operator} `), binds];
}

function isBound(value: Expression | undefined, operator: Operator): boolean {
  return value?.kind === "operator" && value.operator === operator;
}

/** The negation of a test that Python has an operator for. */
function printNegated(value: Expression | undefined, scope: LocalScope): string | null {
  const at = (index: number): string => printExpression(value?.operands[index], scope, COMPARISON + 1);
  if (value?.kind === "inSet") return `${at(0)} not in ${scope.names.of(value.set)}`;
  if (value?.kind !== "primitive") return null;
  if (value.primitive === "includes") return `${at(1)} not in ${at(0)}`;
  return value.primitive === "isNull"
    ? `${at(0)} is not None`
    : value.primitive === "failed"
      ? `${at(0)} is not _FAIL`
      : null;
}

function printPrimitive({ primitive, operands }: ExpressionOf<"primitive">, scope: LocalScope): Printed {
  const at = (index: number, needed = LOOSEST): string => printExpression(operands[index], scope, needed);
  const subject = (): string => at(0, PRIMARY);
  const rest = (): string =>
    operands
      .slice(1)
      .map((it) => printExpression(it, scope))
      .join(", ");
  const primary = (text: string): Printed => [text, PRIMARY];
  switch (primitive) {
    case "min":
    case "max":
      return primary(`${primitive}(${at(0)}, ${at(1)})`);
    case "wrappingProduct":
      return [`${at(0, PRODUCT)} * ${at(1, UNARY)}`, PRODUCT];
    case "length":
    case "textLength":
      return primary(`len(${at(0)})`);
    case "itemAt":
      return primary(`${subject()}[${at(1)}]`);
    case "setItem":
      return [`${subject()}[${at(1)}] = ${at(2)}`, LOOSEST];
    case "push":
      return primary(`${subject()}.append(${at(1)})`);
    case "appended":
      return primary(`[*${subject()}, ${at(1)}]`);
    case "pop":
    case "reverse":
    case "sort":
      return primary(`${subject()}.${primitive}()`);
    case "truncate":
      return [`del ${subject()}[${at(1)}:]`, LOOSEST];
    case "includes":
      return [`${at(1, COMPARISON + 1)} in ${subject()}`, COMPARISON];
    case "indexOf":
      return primary(`_index_of(${at(0)}, ${at(1)})`);
    case "sliceItems":
    case "textSlice":
      return primary(`${subject()}[${at(1)}:${at(2)}]`);
    case "join":
      return primary(`${at(1, PRIMARY)}.join(${at(0)})`);
    case "fill":
      return [`${subject()}[${at(2)}:${at(3)}] = [${at(1)}] * (${at(3, SUM)} - ${at(2, PRODUCT)})`, LOOSEST];
    case "newBuffer":
      return [`[0] * ${at(0, UNARY)}`, PRODUCT];
    case "copyNumbers":
      return [
        `${at(3, PRIMARY)}[${at(4)} : ${at(4, SUM)} + ${at(2, PRODUCT)} - ${at(1, PRODUCT)}] = ${subject()}[${at(1)}:${at(2)}]`,
        LOOSEST,
      ];
    case "textUnit":
    case "textPoint":
      return primary(`ord(${subject()}[${at(1)}])`);
    case "textStartsWith":
      return primary(`${subject()}.startswith(${rest()})`);
    case "textIndexOf":
      return primary(`${subject()}.find(${rest()})`);
    case "repeat":
      return [`${at(0, PRODUCT)} * ${at(1, UNARY)}`, PRODUCT];
    case "concat":
      return [operands.map((_, index) => at(index, PRODUCT)).join(" + "), SUM];
    case "decimal":
      return primary(`str(${at(0)})`);
    case "hexadecimal":
      return primary(`format(${at(0)}, "x")`);
    case "input":
      return primary("self.text");
    case "inputLength":
      return primary("self.length");
    case "unitAt":
    case "pointAt":
    case "unitInScan":
      return primary(`self.units[${at(0)}]`);
    case "startsWith":
      return primary(`self.text.startswith(${at(0)}, ${at(1)})`);
    case "slice":
      return primary(`self.text[${at(0)}:${at(1)}]`);
    case "isNull":
      return [`${at(0, COMPARISON + 1)} is None`, COMPARISON];
    case "noMatch":
      return primary("_FAIL");
    case "failed":
      return [`${at(0, COMPARISON + 1)} is _FAIL`, COMPARISON];
    case "noResult":
      return primary("_RuleResult()");
    case "isRejection":
    case "externFailed":
      return primary(`isinstance(${at(0)}, str)`);
    case "checkFailed":
      return [`not ${at(0, NOT)}`, NOT];
    case "misuse":
      return [`raise builtins.ValueError(${at(0)})`, LOOSEST];
  }
}
