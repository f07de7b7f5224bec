import { type Expression, type ExpressionOf, INT, type Type } from "@tbnf/native";
import { bound, type Printed, primary, shown } from "@tbnf/native/nominal";
import { localListOf } from "./rewrites.ts";
import type { LocalScope } from "./scopes.ts";
import { applied, infix, integer, NONE, selected } from "./syntax.ts";

type Printer = (value: Expression, type: Type, scope: LocalScope) => Printed;

/** Those that are a function of their operands. */
const FUNCTIONS = {
  pop: "Vec.pop",
  sliceItems: "Vec.slice",
  newBuffer: "Ints.make",
  copyNumbers: "Ints.copy",
  textLength: "String.length",
  textUnit: "Utf8.byte",
  textPoint: "Utf8.point",
  textSlice: "Utf8.slice",
  textIndexOf: "Utf8.index_of",
  repeat: "Utf8.repeat",
  decimal: "string_of_int",
  isRejection: "Result.is_error",
  externFailed: "Result.is_error",
  misuse: "invalid_arg",
  reverse: "Vec.reverse",
  sort: "Vec.sort",
  join: "Vec.join",
} as const;

/** A list in the state is a vector. */
export function printPrimitive(
  value: ExpressionOf<"primitive">,
  scope: LocalScope,
  { printAs, printReversed }: Record<"printAs" | "printReversed", Printer>,
): Printed {
  const { primitive, operands, type } = value;
  const { module } = scope;
  const [first = value] = operands;
  const holder = shown(first.type);
  const [itemType, isBuffer] = ["item" in holder ? holder.item : INT, holder.kind === "buffer"];
  const print = (it: Expression): Printed => printAs(it, it.type, scope);
  const at = (place: number): Printed => print(operands[place] ?? value);
  const item = (place: number): Printed => printAs(operands[place] ?? value, itemType, scope);
  const calling = (name: string, ...before: Printed[]): Printed => applied(name, ...before, ...operands.map(print));
  const cell = (): Printed => primary(`${bound(at(0))}.Vec.items.(${at(1)[0]})`);
  const length = (): Printed => selected(at(0), "Vec.length");
  const text = (): Printed => scope.state("text");
  const indexOf = (): Printed =>
    applied("Vec.index_of", primary(itemType.kind === "int" ? "Int.equal" : "String.equal"), at(0), item(1));
  switch (primitive) {
    case "min":
    case "max":
      return operands.map(print).reduce((whole, it) => applied(`Int.${primitive}`, whole, it));
    case "wrappingProduct":
      return infix("*", at(0), at(1));
    case "length":
      // Of a local list, it is only asked for to go back to it, and the list itself serves for that.
      if (localListOf(first)) return printReversed(first, holder, scope);
      return isBuffer ? calling("Ints.length") : length();
    case "itemAt":
      return isBuffer ? calling("Ints.get") : module.conversions.convert(cell(), itemType, type);
    case "setItem":
      return isBuffer ? calling("Ints.set") : infix("<-", cell(), item(2));
    case "push":
      return applied(itemType.kind === "int" ? "Vec.push_int" : "Vec.push", at(0), item(1));
    case "appended":
      return applied("List.rev", printReversed(value, type, scope));
    case "truncate":
      return infix("<-", length(), at(1));
    case "includes":
      return infix(">=", indexOf(), integer(0));
    case "indexOf":
      return indexOf();
    case "fill":
      return calling(isBuffer ? "Ints.fill" : "Vec.fill");
    case "textStartsWith":
      return applied("Utf8.has_at", at(0), at(1), integer(0));
    case "concat":
      return operands.length > 1 ? infix("^", ...operands.map(print)) : operands.length > 0 ? at(0) : primary('""');
    case "hexadecimal":
      return calling("Printf.sprintf", primary('"%x"'));
    case "input":
      return text();
    case "inputLength":
      return scope.state("length");
    case "unitAt":
      return calling("Input.unit_at", scope.state());
    case "unitInScan":
      return calling("Input.unit_in_scan", scope.state());
    case "pointAt":
      return calling("Utf8.point", text());
    case "startsWith":
      return calling("Utf8.has_at", text());
    case "slice":
      return calling("Utf8.slice", text());
    case "isNull":
    case "failed":
      return applied("Option.is_none", at(0));
    case "noMatch":
      return NONE;
    case "noResult":
      return applied("Rule_result.create");
    case "checkFailed":
      return applied("not", applied("Result.value", at(0), primary("~default:false")));
    default:
      return calling(FUNCTIONS[primitive]);
  }
}
