import { type Expression, type ExpressionOf, INT, isComparison, type Operator, type Type } from "@tbnf/native";
import { bound, type Printed, primary, shown } from "@tbnf/native/nominal";
import { printPrimitive } from "./primitives.ts";
import { isByte, localListOf } from "./rewrites.ts";
import type { LocalScope, Module } from "./scopes.ts";
import {
  annotated,
  applied,
  collection,
  fitsOnLine,
  float,
  IF,
  infix,
  integer,
  lambda,
  NONE,
  quote,
  record,
  selected,
  tuple,
  UNIT,
} from "./syntax.ts";
import { spelledFieldsOf } from "./types.ts";

/** A set of more ranges is a table. */
const MOST_RANGES = 3;
/** The compiler's time is quadratic in the number of values that are computed before an array is built from them. */
const CHUNK = 32;

const SIGNS: Partial<Record<Operator, string>> = {
  ...{ and: "&&", or: "||", "==": "=", "!=": "<>", "%": "mod" },
  ...{ "&": "land", "|": "lor", "^": "lxor", "<<": "lsl", ">>": "asr" },
};

/** The value at the type that its place has. */
export function printAs(value: Expression | undefined, wanted: Type, scope: LocalScope): Printed {
  if (!value) return UNIT;
  const [own, type] = [shown(value.type), shown(wanted)];
  const { types, conversions } = scope.module;
  if (value.kind === "primitive" && value.primitive === "noMatch") return NONE;
  // A result that is handed on as it is needs no second `Some`.
  const [inner] = value.kind === "convert" && value.how === "widen" ? value.operands : [];
  const [result] = inner?.kind === "convert" && inner.how === "matched" ? inner.operands : [];
  if (result && types.identityOf(result.type) === types.identityOf(type)) return printExpression(result, scope);
  if (value.kind !== "build") return conversions.convert(printExpression(value, scope), own, type);
  const isSameKind = own.kind === type.kind && own.kind !== "named" && own.kind !== "primitive";
  // A case gets the type arguments that its fields do not tell from its type.
  const isCase = own.kind === "named" && type.kind === "named" && type.args.length > 0;
  const built = isSameKind ? type : isCase ? { ...own, args: type.args } : own;
  return conversions.convert(printBuild(built, value.operands, scope), built, type);
}

/** What a field can be read from. Records share the names of fields, so the checker must know its type. */
export function printSubject(value: Expression, scope: LocalScope): Printed {
  const printed = printExpression(value, scope);
  return hasKnownType(value) ? printed : annotated(printed, scope.module.types.of(value.type));
}

export function hasKnownType(value: Expression): boolean {
  const [first] = value.operands;
  if (value.kind === "build") return value.type.kind === "object" || shown(value.type).kind === "named";
  const isRead =
    value.kind === "convert"
      ? value.how !== "widen"
      : value.kind === "primitive" && /^(itemAt|pop)$/.test(value.primitive);
  return isRead && first ? hasKnownType(first) : ["variable", "member", "field", "call"].includes(value.kind);
}

/** A list with its last item first, as a local holds it while it grows. What `truncate` goes back to is such a list. */
export function printReversed(value: Expression, type: Type, scope: LocalScope): Printed {
  const [first, second] = value.operands;
  const [list, own] = [localListOf(value), shown(type)];
  if (list && scope.locals.isReversed(list)) return scope.locals.read(list);
  if (value.kind === "primitive" && first && second && "item" in own) {
    if (value.primitive === "truncate") return printExpression(second, scope);
    if (value.primitive === "appended")
      return infix("::", printAs(second, own.item, scope), printReversed(first, type, scope));
  }
  const printed = printAs(value, type, scope);
  return value.kind === "build" && !second ? printed : applied("List.rev", printed);
}

export function printExpression(value: Expression, scope: LocalScope): Printed {
  const { module } = scope;
  const { types, conversions } = module;
  const { operands, type } = value;
  const [first = value] = operands;
  switch (value.kind) {
    case "constant":
      if (typeof value.value === "number") return printNumber(value.value, shown(type), module);
      return primary(typeof value.value === "string" ? quote(value.value) : `${value.value}`);
    case "char":
      return printChar(value.code);
    case "variable": {
      const { variable } = value;
      if (variable.storage === "constant") return primary(module.constant(variable));
      if (variable.storage === "state") return scope.state(types.names.of(variable));
      return scope.locals.isReversed(variable)
        ? applied("List.rev", scope.locals.read(variable))
        : scope.locals.read(variable);
    }
    case "extern":
      return conversions.convert(...externOf(value, module), type);
    case "operator":
      return printOperator(value, scope);
    case "inSet":
      return printInSet(value, scope);
    case "primitive":
      return printPrimitive(value, scope, { printAs, printReversed });
    case "call": {
      const { routine } = value;
      const args = routine.parameters.map((it, at) => printAs(operands[at], it.type, scope));
      const called = applied(module.routine(routine), ...(routine.owner === "parser" ? [scope.state()] : []), ...args);
      return type.kind === "void" ? called : conversions.convert(called, routine.returns, type);
    }
    case "apply":
      return printApplication(first, operands.slice(1), type, scope);
    case "build":
      return printBuild(shown(type), operands, scope);
    case "field":
      return conversions.field(printSubject(first, scope), first.type, value.name, type);
    case "member":
      return selected(printSubject(first, scope), types.names.of(value.field));
    case "convert": {
      const from = shown(first.type);
      const held =
        value.how === "matched" && from.kind === "result"
          ? from.value
          : value.how === "narrow" && from.kind === "optional"
            ? from.item
            : null;
      if (!held || (value.how === "narrow" && shown(type).kind === "optional")) return printAs(first, type, scope);
      return conversions.convert(
        scope.locals.contentOf(first) ?? applied("Option.get", printExpression(first, scope)),
        held,
        type,
      );
    }
    case "lambda":
      return scope.lambda(value);
  }
}

/** Its name, and the type that it has here. Only an action's has one. */
function externOf({ extern, type, typeArguments }: ExpressionOf<"extern">, { types }: Module): [Printed, Type] {
  const [name, { signature }] = [types.names.extern(extern), extern];
  const path = primary(name.includes(".") ? name : `${types.names.externs}.${name}`);
  if (signature.kind !== "value") return [path, type];
  const { type: declared, typeParameters } = signature.generic ?? signature;
  return [path, types.instantiated(declared, typeParameters, signature.generic?.typeArguments ?? typeArguments)];
}

function printApplication(callee: Expression, args: readonly Expression[], type: Type, scope: LocalScope): Printed {
  const { module } = scope;
  const [name, own] =
    callee.kind === "extern" ? externOf(callee, module) : [printExpression(callee, scope), callee.type];
  const signature = shown(own);
  const inputs = args.map((it, at) => {
    const printed = printAs(it, (signature.kind === "function" && signature.parameters[at]?.type) || it.type, scope);
    return it.type.kind === "object" ? applied(module.handle(it.type.class), printed) : printed;
  });
  if (callee.kind === "extern" && callee.extern.signature.kind === "rule") return applied("Utf8.scan", name, ...inputs);
  const called = applied(bound(name), ...inputs);
  return signature.kind === "function" && type.kind !== "void"
    ? module.conversions.convert(called, signature.result, type)
    : called;
}

function printBuild(type: Type, operands: readonly Expression[], scope: LocalScope): Printed {
  const { types, conversions } = scope.module;
  const at = (index: number, wanted: Type): Printed => printAs(operands[index], wanted, scope);
  if (type.kind === "optional") return NONE;
  if (type.kind === "tuple") return tuple(type.items.map((item, index) => at(index, item)));
  if (type.kind === "named") return conversions.record(type, (field, _, index) => at(index, field));
  if (type.kind === "list" || type.kind === "vector") {
    const items = operands.map((_, index) => at(index, type.item));
    if (type.kind === "list") return collection("[", items);
    if (items.length === 0) return applied("Vec.create");
    if (items.length <= CHUNK || operands.every(({ kind }) => kind === "constant"))
      return applied("Vec.of_array", collection("[|", items));
    const chunks = Array.from({ length: Math.ceil(items.length / CHUNK) }, (_, index) =>
      items.slice(index * CHUNK, (index + 1) * CHUNK),
    );
    return applied(
      "Vec.of_chunks",
      collection(
        "[|",
        chunks.map((it) => lambda([], collection("[|", it))),
      ),
    );
  }
  const own =
    type.kind === "object"
      ? type.class.fields.map((it) => ({ ...it, spelling: types.names.of(it) }))
      : spelledFieldsOf(type);
  const fields = own.map((it, index) => [it.spelling, at(index, it.type)] as const);
  return fields.length > 0 ? annotated(record(fields), types.of(type)) : UNIT;
}

function printNumber(value: number, type: Type, { types }: Module): Printed {
  const name = type.kind === "primitive" && type.name === "float" ? "float" : type.kind === "foreign" ? "float" : "int";
  const module = type.kind === "primitive" ? types.names.numbers[name] : undefined;
  const plain = name === "float" ? float(value) : integer(BigInt(value));
  return module ? applied(`${module}.of_${name}`, plain) : plain;
}

/** An `int`, by its character where that reads better. */
function printChar(code: number): Printed {
  const char = code >= 0 && code < 127 ? String.fromCharCode(code) : "";
  if (!/[ -~\t\n\r]/.test(char)) return code > 9 ? primary(`0x${code.toString(16).toUpperCase()}`) : integer(code);
  return applied("Char.code", primary(char === "'" ? "'\\''" : char === '"' ? `'"'` : `'${quote(char).slice(1, -1)}'`));
}

function printInSet({ set, operands: [operand] }: ExpressionOf<"inSet">, scope: LocalScope): Printed {
  const point = printAs(operand, INT, scope);
  if (isByte(operand)) return applied("Char_set.has_byte", primary(scope.module.bytes(set)), point);
  if (operand?.kind !== "variable" || set.length === 0 || set.length > MOST_RANGES)
    return applied("Char_set.has", primary(scope.module.set(set)), point);
  const tests = set.map(([first, last]) =>
    first === last
      ? infix("=", point, printChar(first))
      : infix("&&", infix(">=", point, printChar(first)), infix("<=", point, printChar(last))),
  );
  return tests.length === 1 && tests[0] ? tests[0] : infix("||", ...tests);
}

function printOperator(value: ExpressionOf<"operator">, scope: LocalScope): Printed {
  const { operator, operands, type } = value;
  const [first = value, second = value, third] = operands;
  const print = (it: Expression): Printed => printExpression(it, scope);
  switch (operator) {
    case "if": {
      const [yes, no] = [printAs(second, type, scope), printAs(third, type, scope)];
      const parts = [`if ${print(first)[0]} then ${bound(yes, IF + 1)}`, `else ${bound(no, IF)}`];
      return [parts.join(fitsOnLine(parts.join(" ")) ? " " : "\n"), IF];
    }
    case "not":
      return first.kind === "primitive" && /^(failed|isNull)$/.test(first.primitive) && first.operands[0]
        ? applied("Option.is_some", print(first.operands[0]))
        : applied("not", print(first));
    case "negate":
      return infix("-", integer(0), print(first));
    case "~":
      return applied("lnot", print(first));
    case ">>>":
      return infix("lsr", infix("land", print(first), primary("0xFFFF_FFFF")), print(second));
    default:
      if (operator === "==" || operator === "!=") return printEquality(first, second, operator === "==", scope);
      if (operands.length === 1 && !isComparison(operator)) return print(first);
      return infix(SIGNS[operator] ?? operator, ...operands.map(print));
  }
}

/** What is shared by reference is only equal to itself. */
function printEquality(one: Expression, other: Expression, holds: boolean, scope: LocalScope): Printed {
  const type = shown((shown(other.type).kind === "optional" ? other : one).type);
  const isShared = /^(object|vector|buffer)$/.test((type.kind === "optional" ? type.item : type).kind);
  const operands = [one, other].map((it) => printAs(it, type, scope));
  if (!isShared || type.kind !== "optional")
    return infix(isShared ? (holds ? "==" : "!=") : holds ? "=" : "<>", ...operands);
  const test = applied("Option.equal", primary("( == )"), ...operands);
  return holds ? test : applied("not", test);
}
