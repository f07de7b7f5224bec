import type { Extern, ValueType } from "@tbnf/codegen";
import {
  builtInFieldsOf,
  type Expression,
  type ExpressionOf,
  hasEffects,
  type Type,
  type Variable,
  VOID,
} from "@tbnf/native";
import { isUnion, shown } from "@tbnf/native/nominal";
import { remembered } from "@tbnf/runtime";
import type { Conversions } from "./conversions.ts";
import { printPrimitive } from "./primitives.ts";
import {
  addressOf,
  atom,
  binary,
  bracketed,
  CASES,
  cast,
  invoke,
  keyed,
  literal,
  loose,
  NIL,
  type Printed,
  quote,
  select,
  show,
  unary,
} from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

/** How a function refers to what is outside its expressions. */
export interface LocalScope {
  readonly types: TypePrinter;
  readonly conversions: Conversions;
  /** The name of the parser. */
  readonly pass: Printed;
  /** The functions of `@extern` rules that give values of several types. */
  readonly genericRules: ReadonlySet<string>;
  variable(variable: Variable): Printed;
  lambda(value: ExpressionOf<"lambda">): Printed;
}

const ESCAPES: Readonly<Record<number, string>> = { 9: "\\t", 10: "\\n", 13: "\\r", 39: "\\'", 92: "\\\\" };

/** The value at the type that its place has. */
export function printAs(value: Expression | undefined, wanted: Type, scope: LocalScope): Printed {
  if (!value) return NIL;
  const { conversions, types } = scope;
  const [own, to] = [shown(value.type), shown(wanted)];
  // A case is built with the type arguments of its union, some of which it does not know itself.
  if (value.kind === "build" && own.kind === "named" && isUnion(to) && to.args.length > 0) {
    const leaf = types.subtypes.leavesOf(to).find(({ definition }) => definition === own.definition);
    if (leaf) return loose(printBuild(leaf, value.operands, scope));
  }
  return conversions.convert(printExpression(value, scope), own, to);
}

export function printExpression(value: Expression | undefined, scope: LocalScope): Printed {
  if (!value) return NIL;
  const { types, conversions } = scope;
  const { names } = types;
  const { operands, type } = value;
  const [first] = operands;
  switch (value.kind) {
    case "constant":
      return printConstant(value.value, types.of(type));
    case "char": {
      const { code } = value;
      if (code < 0) return printConstant(code, "int");
      const shown = ESCAPES[code] ?? (code >= 32 && code < 127 ? String.fromCharCode(code) : null);
      return loose(atom(shown ? `'${shown}'` : `0x${code.toString(16).toUpperCase()}`));
    }
    case "variable":
      return conversions.convert(scope.variable(value.variable), value.variable.type, type);
    case "extern":
      return conversions.convert(...printExtern(value, scope), type);
    case "operator":
      return printOperator(value, scope);
    case "inSet":
      return invoke(`${names.of(value.set)}.has`, printExpression(first, scope));
    case "primitive":
      return printPrimitive(value, scope, (it, wanted) =>
        wanted ? printAs(it, wanted, scope) : printExpression(it, scope),
      );
    case "call": {
      const { routine } = value;
      const args = routine.parameters.map((it, at) => printAs(operands[at], it.type, scope));
      const object = routine.owner === "parser" ? scope.pass : routine.owner && args.shift();
      const called = invoke(object ? select(object, names.of(routine)) : names.of(routine), ...args);
      return conversions.convert(called, routine.returns, type);
    }
    case "apply":
      return printApplication(value, scope);
    case "build":
      return printBuild(shown(type), operands, scope);
    case "field":
      return conversions.field(printExpression(first, scope), first?.type ?? type, value.name, type);
    case "member":
      return select(printExpression(first, scope), names.of(value.field));
    case "convert":
      if (value.how !== "matched" || first?.type.kind !== "result") return printAs(first, type, scope);
      return conversions.convert(
        conversions.matched(printExpression(first, scope), first.type),
        first.type.value,
        type,
      );
    case "lambda":
      return scope.lambda(value);
  }
}

function printConstant(value: number | string | boolean, type: string): Printed {
  if (typeof value !== "number") return atom(typeof value === "string" ? quote(value) : `${value}`);
  if (!Number.isFinite(value)) return cast(type, invoke("_infinity", atom(value < 0 ? "-1" : "1")));
  // Go's constants have no negative zero.
  if (Object.is(value, -0) && type.startsWith("float"))
    return cast(type, invoke("math.Copysign", atom("0"), atom("-1")));
  const digits = atom(`${Math.abs(value)}`);
  const number = value < 0 ? unary("-", digits) : digits;
  return type === "int" ? number : loose(number);
}

function printOperator({ operator, operands }: ExpressionOf<"operator">, scope: LocalScope): Printed {
  const [first] = operands;
  if (operator === "not" && first?.kind === "primitive") {
    const [subject] = first.operands;
    if (first.primitive === "failed" && subject?.type.kind === "result")
      return scope.conversions.failed(printExpression(subject, scope), subject.type, false);
    if (first.primitive === "isNull" && subject)
      return binary(scope.conversions.exact(printExpression(subject, scope), subject.type), "!=", NIL);
  }
  if (operator === "and" || operator === "or") return printJunction(operator === "and" ? "&&" : "||", operands, scope);
  const [left = NIL, right = NIL] = operands.map((it) => printExpression(it, scope));
  switch (operator) {
    case "if":
      throw new Error("Go has no conditional expression");
    case "not":
      return unary("!", left);
    case "negate":
      return unary("-", left);
    case "~":
      return unary("^", left);
    case ">>>":
      return cast("int", binary(cast("uint32", left), ">>", right));
    default: {
      const whole = binary(left, operator, right);
      // The sum of a number and a character would be a rune.
      return operands.every(({ kind }) => kind === "constant" || kind === "char") ? loose(whole) : whole;
    }
  }
}

/** `go vet` refuses a test that is repeated, and one that contradicts another, as in `c == 'a' && c == 'b'`. */
function printJunction(sign: "&&" | "||", operands: readonly Expression[], scope: LocalScope): Printed {
  const [tests, subjects] = [new Set<string>(), new Map<string, number | string | boolean>()];
  const kept = operands.flatMap((it) => {
    if (hasEffects(it)) {
      tests.clear();
      subjects.clear();
      return [printExpression(it, scope)];
    }
    const [left, right] = it.kind === "operator" && it.operator === (sign === "&&" ? "==" : "!=") ? it.operands : [];
    const value = right?.kind === "char" ? right.code : right?.kind === "constant" ? right.value : null;
    const contradicts =
      value !== null && remembered(subjects, show(printExpression(left, scope)), () => value) !== value;
    const test = contradicts ? atom(`${sign === "||"}`) : printExpression(it, scope);
    const isRepeated = tests.has(show(test));
    tests.add(show(test));
    return isRepeated ? [] : [test];
  });
  return kept.reduce((whole, it) => binary(whole, sign, it));
}

/** An action's extern, and the type that it has in Go. Only a function can be generic, so a generic constant is one. */
function printExtern({ extern, typeArguments }: ExpressionOf<"extern">, { types }: LocalScope): [Printed, Type] {
  const { signature } = extern;
  if (signature.kind !== "value") return [atom(types.names.extern(extern)), VOID];
  const { type, typeParameters } = signature.generic ?? signature;
  const args = signature.generic?.typeArguments ?? typeArguments;
  const name = nameAt(extern, args, types);
  return [signature.generic ? invoke(name) : atom(name), shown(types.instantiated(type, typeParameters, args))];
}

function nameAt(extern: Extern, args: readonly ValueType[], types: TypePrinter): string {
  return bracketed(
    types.names.extern(extern),
    args.map((it) => types.of(it)),
  );
}

function printApplication({ operands: [callee, ...args], type }: ExpressionOf<"apply">, scope: LocalScope): Printed {
  const { conversions, types } = scope;
  const [head, own] =
    callee?.kind === "extern"
      ? printExtern(callee, scope)
      : [printExpression(callee, scope), shown(callee?.type ?? VOID)];
  if (own.kind === "function") {
    const given = own.parameters.map((it, at) => printAs(args[at], it.type, scope));
    return conversions.convert(invoke(head, ...given), own.result, type);
  }
  if (callee?.kind !== "extern") return conversions.convert(head, own, type);
  const { extern } = callee;
  const { signature } = extern;
  const given = args.map((it) => conversions.exact(printExpression(it, scope), it.type));
  if (signature.kind === "check") return invoke("_checked", invoke(head, ...given));
  if (signature.kind !== "rule") return invoke(head, ...given);
  const name = nameAt(extern, scope.genericRules.has(types.names.extern(extern)) ? [signature.type] : [], types);
  return invoke(`_scanned[${types.of(signature.type)}]`, invoke(name, ...given));
}

function printBuild(type: Type, parts: readonly Expression[], scope: LocalScope): Printed {
  const { types, conversions } = scope;
  const name = types.of(type);
  const itemsOf = (item: Type): Printed[] => parts.map((it) => printAs(it, item, scope));
  switch (type.kind) {
    case "optional":
      return NIL;
    case "named":
      return conversions.record(type, (wanted, _, at) => printAs(parts[at], wanted, scope));
    case "tuple":
      return conversions.tuple(type, (wanted, at) => printAs(parts[at], wanted, scope));
    case "list":
      return parts.length > 0 ? literal(name, itemsOf(type.item)) : NIL;
    case "vector":
      if (parts.length === 0) return addressOf(literal(name.slice(1), []));
      return invoke("_vectorOf", literal(`[]${types.of(type.item)}`, itemsOf(type.item)));
    case "object": {
      const pairs = type.class.fields.map(
        (it, at) => [types.names.of(it), printAs(parts[at], it.type, scope)] as const,
      );
      return addressOf(
        keyed(
          name.slice(1),
          pairs.filter(([, it]) => it !== NIL),
        ),
      );
    }
    default:
      return keyed(
        name,
        builtInFieldsOf(type).map((it, at) => [CASES.pascal(it.name), printAs(parts[at], it.type, scope)]),
      );
  }
}
