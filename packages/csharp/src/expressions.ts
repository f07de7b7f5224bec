import { type Extern, type ExternSignature, STR, type ValueType } from "@tbnf/codegen";
import type { CharSet } from "@tbnf/core";
import {
  type Expression,
  type ExpressionOf,
  INT,
  isComparison,
  listed,
  type Operator,
  type Type,
  type Variable,
} from "@tbnf/native";
import type { Conversions } from "./conversions.ts";
import { printPrimitive } from "./primitives.ts";
import {
  angled,
  bound,
  cast,
  charLiteral,
  EQUALITY,
  LOOSEST,
  PRIMARY,
  type Printed,
  primary,
  quote,
  RELATION,
  SUM,
  UNARY,
} from "./syntax.ts";
import { instantiated, shown, type TypePrinter } from "./types.ts";

/** How a method refers to what is outside its expressions. */
export interface LocalScope {
  readonly types: TypePrinter;
  readonly conversions: Conversions;
  /** What comes before a static member of the pass. */
  readonly pass: string;
  /** The input. */
  readonly text: string;
  variable(variable: Variable): string;
  fresh(wish: string): string;
  lambda(value: ExpressionOf<"lambda">): Printed;
  /** Whether the comparison is the one that ends a recursion, and so has to mind the real stack too. */
  guardOf(test: ExpressionOf<"operator">): Printed | null;
}

/** A set of more ranges is a table. */
export const isPattern = (set: CharSet): boolean => set.length <= 4 && set.length > 0;

const BINDING: Partial<Record<Operator, number>> = {
  ...{ or: 1, and: 2, "|": 3, "^": 4, "&": 5, "<<": 8, ">>": 8, ">>>": 8 },
  ...{ "+": SUM, "-": SUM, "*": 10, "/": 10, "%": 10 },
};

/** The value at the type that its place has in C#. */
export function printAs(value: Expression | undefined, wanted: Type, scope: LocalScope): Printed {
  if (!value) return primary("default!");
  const [own, type] = [shown(value.type), shown(wanted)];
  if (value.kind === "build") {
    if (own.kind === type.kind && ["optional", "list", "vector", "tuple"].includes(own.kind))
      return printBuild(type, value.operands, scope);
    // A case gets the type arguments that its fields do not tell from its type.
    if (own.kind === "named" && type.kind === "named" && type.args.length > 0)
      return printBuild({ ...own, args: type.args }, value.operands, scope);
  }
  return scope.conversions.convert(printExpression(value, scope), own, type);
}

/** What a dot or a call may follow. Some expressions have a type only where one is wanted. */
export function printSubject(value: Expression | undefined, scope: LocalScope): Printed {
  if (!value) return primary("default");
  const isOpen = (it: Expression): boolean =>
    it.kind === "lambda" ||
    (it.kind === "extern" && it.type.kind === "function") ||
    (it.kind === "build" && ["tuple", "optional"].includes(shown(it.type).kind)) ||
    (it.kind === "convert" && it.how === "widen" && it.operands.some(isOpen));
  const printed = printExpression(value, scope);
  return isOpen(value) ? cast(scope.types.of(value.type), printed) : printed;
}

export function printExpression(value: Expression, scope: LocalScope): Printed {
  const { types, conversions } = scope;
  const { names } = types;
  const { operands, type } = value;
  const [first] = operands;
  const subject = (): Printed => printSubject(first, scope);
  switch (value.kind) {
    case "constant":
      return printConstant(value.value, shown(type), types);
    case "char":
      return [charLiteral(value.code), UNARY];
    case "variable":
      return primary(scope.variable(value.variable));
    case "extern":
      return printExtern(value, scope);
    case "operator":
      return scope.guardOf(value) ?? printOperator(value, scope);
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
    case "apply": {
      const isMethod = first?.kind === "extern" && !isProperty(first.extern.signature);
      const callee = isMethod ? calleeOf(first, scope) : bound(subject());
      const signature = isMethod ? functionOf(first) : shown(first?.type ?? type);
      const inputs = signature.kind === "function" ? signature.parameters : [];
      const called = printCall(
        callee,
        operands.slice(1).map((it, at) => printAs(it, inputs[at]?.type ?? it.type, scope)),
      );
      return signature.kind === "function" ? conversions.convert(called, signature.result, type) : called;
    }
    case "build":
      return printBuild(shown(type), operands, scope);
    case "field":
      return conversions.field(subject(), first?.type ?? type, value.name, type);
    case "member":
      return primary(`${bound(subject())}.${names.of(value.field)}`);
    case "convert":
      if (value.how !== "matched" || first?.type.kind !== "result") return printAs(first, type, scope);
      return conversions.convert(conversions.matched(subject(), first.type), first.type.value, type);
    case "lambda":
      return scope.lambda(value);
  }
}

function printCall(callee: string, args: readonly Printed[]): Printed {
  const texts = args.map(([text]) => text);
  return primary(listed(`${callee}(`, texts, ")", ""));
}

function printBuild(type: Type, operands: readonly Expression[], scope: LocalScope): Printed {
  const { types, conversions } = scope;
  const at = (index: number, wanted: Type): string => printAs(operands[index], wanted, scope)[0];
  const name = types.of(type);
  if (type.kind === "optional") return primary(name.endsWith("?") ? "null" : `default(${name})`);
  if (type.kind === "tuple") return conversions.tuple(type, (item, index) => at(index, item));
  if (type.kind === "named") return conversions.record(type, (field, _, index) => at(index, field));
  if (type.kind === "list" || type.kind === "vector") {
    const items = operands.map((_, index) => at(index, type.item));
    if (items.length === 0) return primary(`new ${name}()`);
    return primary(
      listed(`new ${name} { `, items, " }")
        .replace(/\{ \n/, "{\n")
        .replace(/\n \}$/, "\n}"),
    );
  }
  // The parts of a token or a position are numbers or text.
  const wanted = (it: Expression, index: number): Type =>
    type.kind === "object" ? (type.class.fields[index]?.type ?? it.type) : types.of(it.type) === "string" ? STR : INT;
  return printCall(
    `new ${name}`,
    operands.map((it, index) => printAs(it, wanted(it, index), scope)),
  );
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

function nameOf(extern: Extern, { types: { names } }: LocalScope): string {
  const name = names.extern(extern);
  return name.includes(".") ? name : `${names.externs}.${name}`;
}

function calleeOf({ extern, typeArguments }: ExpressionOf<"extern">, scope: LocalScope): string {
  const args = (extern.signature.kind === "value" && extern.signature.generic?.typeArguments) || typeArguments;
  const name = angled(
    nameOf(extern, scope),
    args.map((it) => scope.types.of(it)),
  );
  return extern.signature.kind === "value" && extern.signature.generic ? `${name}()` : name;
}

/** The type that C# gives the extern here. Only an action's has one. */
function functionOf({ extern: { signature }, typeArguments, type }: ExpressionOf<"extern">): Type {
  if (signature.kind !== "value") return type;
  const own: { type: ValueType; typeParameters: readonly string[] } = signature.generic ?? signature;
  return shown(instantiated(own.type, own.typeParameters, signature.generic?.typeArguments ?? typeArguments));
}

function printExtern(value: ExpressionOf<"extern">, scope: LocalScope): Printed {
  const [callee, own, wanted] = [calleeOf(value, scope), functionOf(value), shown(value.type)];
  if (own.kind === "function" && wanted.kind === "function")
    return scope.conversions.lambda(callee, own, wanted, () => scope.fresh("arg"));
  return scope.conversions.convert(primary(callee), own, wanted);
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

function printOperator({ operator, operands, type }: ExpressionOf<"operator">, scope: LocalScope): Printed {
  const all = operands.map((it) => () => printExpression(it, scope));
  const at = (index: number, needed: number): string => bound(all[index]?.() ?? primary(""), needed);
  const [first, yes, no] = operands;
  if (operator === "if")
    return [`${at(0, 1)} ? ${bound(printAs(yes, type, scope), 1)} : ${printAs(no, type, scope)[0]}`, LOOSEST];
  if (operator === "negate" || operator === "~") return [`${operator === "~" ? "~" : "-"}${at(0, PRIMARY)}`, UNARY];
  if (operator === "not") return (first && printNegated(first, scope)) ?? [`!${at(0, UNARY)}`, UNARY];
  if (isComparison(operator))
    return [`${at(0, RELATION + 1)} ${operator} ${at(1, RELATION + 1)}`, /[<>]/.test(operator) ? RELATION : EQUALITY];
  const binds = BINDING[operator] ?? LOOSEST;
  const sign = operator === "and" ? "&&" : operator === "or" ? "||" : operator;
  // Few readers know how bitwise operators bind, or `&&` within `||`.
  const needed = (index: number): number => (binds >= SUM ? binds + Math.min(index, 1) : binds <= 2 ? 3 : UNARY);
  return [operands.map((_, index) => at(index, needed(index))).join(` ${sign} `), binds];
}

/** The negation of a test that C# has a form for. */
function printNegated(test: Expression, scope: LocalScope): Printed | null {
  if (test.kind === "inSet") return printInSet(test, scope, false);
  const [operand] = test.operands;
  if (test.kind !== "primitive" || !operand || (test.primitive !== "isNull" && test.primitive !== "failed"))
    return null;
  return scope.conversions[test.primitive](printSubject(operand, scope), operand.type, false);
}
