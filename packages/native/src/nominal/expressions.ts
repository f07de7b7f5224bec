import { STR, type ValueType } from "@tbnf/codegen";
import type { Expression, ExpressionOf } from "../ir/ir.ts";
import { INT, type Type } from "../ir/types.ts";
import type { NominalConversions } from "./conversions.ts";
import { bound, type Printed, primary, printCall, printOperation } from "./printed.ts";
import { type NominalTypes, shown } from "./types.ts";

/** The kinds that each language writes in its own way. */
export type OwnExpression = Exclude<
  Expression,
  { kind: "extern" | "operator" | "apply" | "build" | "field" | "convert" }
>;

/** The method that an expression is in. */
export interface ExpressionScope {
  readonly types: NominalTypes;
  readonly conversions: NominalConversions;
  fresh(wish: string): string;
  own(value: OwnExpression): Printed;
  /** Null where C's operator serves. */
  operator(value: ExpressionOf<"operator">): Printed | null;
  /** The method of an extern that is a function, and the value of any other. */
  extern(value: ExpressionOf<"extern">, typeArguments: readonly ValueType[]): string;
}

/** The value at the type that its place has. */
export function printAs(value: Expression | undefined, wanted: Type, scope: ExpressionScope): Printed {
  if (!value) return scope.conversions.unset(wanted);
  const [own, type] = [shown(value.type), shown(wanted)];
  if (value.kind === "build") {
    if (own.kind === type.kind && ["optional", "list", "vector", "tuple"].includes(own.kind))
      return printBuild(type, value.operands, scope);
    // A case gets the type arguments that its fields do not tell from its type.
    if (own.kind === "named" && type.kind === "named" && type.args.length > 0) {
      const built = { ...own, args: type.args };
      return scope.conversions.convert(printBuild(built, value.operands, scope), built, type);
    }
  }
  return scope.conversions.convert(printExpression(value, scope), own, type);
}

/** What a dot or a call may follow. Some expressions have a type only where one is wanted. */
export function printSubject(value: Expression | undefined, scope: ExpressionScope): Printed {
  if (!value) return scope.conversions.unset(INT);
  const isOpen = (it: Expression): boolean =>
    it.kind === "lambda" ||
    (it.kind === "extern" && it.type.kind === "function") ||
    (it.kind === "build" && ["tuple", "optional"].includes(shown(it.type).kind)) ||
    (it.kind === "convert" && it.how === "widen" && it.operands.some(isOpen));
  const printed = printExpression(value, scope);
  return isOpen(value) ? scope.conversions.cast(printed, value.type) : printed;
}

export function printExpression(value: Expression, scope: ExpressionScope): Printed {
  const { conversions } = scope;
  const { operands, type } = value;
  const [first] = operands;
  const subject = (): Printed => printSubject(first, scope);
  switch (value.kind) {
    case "constant":
    case "char":
    case "variable":
    case "inSet":
    case "primitive":
    case "call":
    case "member":
    case "lambda":
      return scope.own(value);
    case "extern": {
      const [[name, own], wanted] = [externOf(value, scope), shown(type)];
      if (own.kind !== "function" || wanted.kind !== "function") return conversions.convert(primary(name), own, wanted);
      const callee = isMethod(value) ? name : conversions.callee(primary(name), own);
      return conversions.lambda(callee, own, wanted, () => scope.fresh("arg"));
    }
    case "operator": {
      const print = (it: Expression, at: number): Printed =>
        value.operator === "if" && at > 0 ? printAs(it, type, scope) : printExpression(it, scope);
      return scope.operator(value) ?? printOperation(value.operator, operands.map(print));
    }
    case "apply": {
      const known = first?.kind === "extern" && isMethod(first) ? externOf(first, scope) : null;
      const signature = known?.[1] ?? shown(first?.type ?? type);
      const inputs = signature.kind === "function" ? signature.parameters : [];
      const called = printCall(
        known?.[0] ?? (signature.kind === "function" ? conversions.callee(subject(), signature) : bound(subject())),
        operands.slice(1).map((it, at) => printAs(it, inputs[at]?.type ?? it.type, scope)),
      );
      // A value that is dropped needs no conversion.
      const isUsed = signature.kind === "function" && type.kind !== "void";
      return isUsed ? conversions.convert(called, signature.result, type) : called;
    }
    case "build":
      return printBuild(shown(type), operands, scope);
    case "field":
      return conversions.field(subject(), first?.type ?? type, value.name, type);
    case "convert":
      if (value.how !== "matched" || first?.type.kind !== "result") return printAs(first, type, scope);
      return conversions.convert(conversions.matched(subject(), first.type), first.type.value, type);
  }
}

function printBuild(type: Type, operands: readonly Expression[], scope: ExpressionScope): Printed {
  const { types, conversions } = scope;
  const at = (index: number, wanted: Type): string => printAs(operands[index], wanted, scope)[0];
  if (type.kind === "optional") return conversions.absent(type);
  if (type.kind === "tuple") return conversions.tuple(type, (item, index) => at(index, item));
  if (type.kind === "named") return conversions.record(type, (field, _, index) => at(index, field));
  if (type.kind === "list" || type.kind === "vector")
    return conversions.list(
      type,
      operands.map((_, index) => at(index, type.item)),
    );
  // The parts of a token or a position are numbers or text.
  const wanted = (it: Expression, index: number): Type =>
    type.kind === "object"
      ? (type.class.fields[index]?.type ?? it.type)
      : types.of(it.type) === types.of(STR)
        ? STR
        : INT;
  return conversions.construct(
    type,
    operands.map((it, index) => printAs(it, wanted(it, index), scope)),
  );
}

function isMethod({ extern: { signature } }: ExpressionOf<"extern">): boolean {
  return signature.kind !== "value" || (signature.type.kind === "function" && !signature.generic);
}

/** Its name, and the type that it has here. Only an action's has one. */
function externOf(value: ExpressionOf<"extern">, scope: ExpressionScope): [string, Type] {
  const { signature } = value.extern;
  if (signature.kind !== "value") return [scope.extern(value, value.typeArguments), value.type];
  const own: { type: ValueType; typeParameters: readonly string[] } = signature.generic ?? signature;
  const args = signature.generic?.typeArguments ?? value.typeArguments;
  return [scope.extern(value, args), shown(scope.types.instantiated(own.type, own.typeParameters, args))];
}
