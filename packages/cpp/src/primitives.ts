import { type Expression, type ExpressionOf, INT, listed, type Type } from "@tbnf/native";
import { bound, type Printed, primary, UNARY } from "@tbnf/native/nominal";
import { shown } from "@tbnf/native/owned";
import type { TypePrinter } from "./types.ts";

export interface Operands {
  readonly types: TypePrinter;
  /** To be looked at or changed, and not taken. */
  subject(value: Expression | undefined): Printed;
  /** To be taken, with the tree's strings. */
  owned(value: Expression | undefined): Printed;
  readInto(place: string, value: Expression | undefined): string | null;
}

/** The engine's vectors and buffers have a method for each primitive in `support/engine.cpp`. */
export function printPrimitive({ primitive, operands, type }: ExpressionOf<"primitive">, printer: Operands): Printed {
  const { types } = printer;
  const [first, second] = operands;
  const holder = shown(first?.type ?? type);
  const [isList, itemType]: [boolean, Type] = [holder.kind === "list", "item" in holder ? holder.item : INT];
  const all = (from = 0): string[] => operands.slice(from).map((it) => printer.subject(it)[0]);
  const object = (): string => bound(printer.subject(first));
  const call = (name: string, args: readonly string[] = all()): Printed => primary(listed(`${name}(`, args, ")", ""));
  const method = (name: string): Printed => call(`${object()}->${name}`, all(1));
  switch (primitive) {
    case "min":
    case "max":
      return call(`std::${primitive}<int>`);
    case "wrappingProduct":
      return call("wrapping_product");
    case "length":
      return isList ? call("static_cast<int>", [`${object()}.size()`]) : method("length");
    case "itemAt":
      return isList ? primary(`${object()}[to_size(${all(1)})]`) : method("get");
    case "setItem":
      return method("set");
    case "push":
      if (!isList) return method("push");
      return primary(
        printer.readInto(object(), second) ?? call(`${object()}.push_back`, [printer.owned(second)[0]])[0],
      );
    case "pop":
      return isList ? call("pop_from") : method("pop");
    case "appended":
      return isList
        ? call(
            `appended<${types.inTree(itemType)}>`,
            operands.map((it) => printer.owned(it)[0]),
          )
        : call(`appended<${types.ofItem(itemType)}>`);
    case "truncate":
      return isList ? call("cut_to") : method("truncate");
    case "includes":
    case "reverse":
    case "sort":
    case "join":
    case "fill":
      return method(primitive);
    case "indexOf":
      return method("index_of");
    case "sliceItems":
      return method("slice");
    case "newBuffer":
      return call("zeros");
    case "copyNumbers":
      return method("copy_to");
    case "textLength":
      return call("length_of");
    case "textUnit":
      return call("unit_of");
    case "textPoint":
      return call("point_of");
    case "textSlice":
      return call("text_slice");
    case "textStartsWith":
      return call("has_at", [...all(), "0"]);
    case "textIndexOf":
      return call("find_in");
    case "repeat":
      return call("repeated");
    case "concat":
      return primary(listed("concat({", all(), "})"));
    case "decimal":
    case "hexadecimal":
      return call("digits_of", [...all(), primitive === "decimal" ? "10" : "16"]);
    case "input":
      return primary("input_");
    case "inputLength":
      return call("length_of", ["input_"]);
    case "unitAt":
      return call("unit_at");
    case "pointAt":
      return call("point_at");
    case "unitInScan":
      return call("unit_of", ["input_", ...all()]);
    case "startsWith":
      return call("has_at", ["input_", ...all()]);
    case "slice":
      return call("slice");
    case "isNull":
    case "failed":
      return [`!${object()}`, UNARY];
    case "noMatch":
    case "noResult":
      return call(types.of(type), []);
    case "isRejection":
    case "externFailed":
      return primary(`${object()}.error.has_value()`);
    case "checkFailed":
      return [`!${object()}.is_accepted`, UNARY];
    case "misuse":
      return call("misuse");
  }
}
