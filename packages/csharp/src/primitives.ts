import { type Expression, type ExpressionOf, INT, type Type } from "@tbnf/native";
import { bound, LOOSEST, type Printed, primary, SUM, shown, UNARY } from "@tbnf/native/nominal";
import type { Conversions } from "./conversions.ts";
import { cast } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

interface Surroundings {
  readonly types: TypePrinter;
  readonly conversions: Conversions;
  readonly pass: string;
  readonly text: string;
}

/** The engine's own lists of values, which are state, are never of the user's type. */
export function isEnginesList(value: Expression | undefined): boolean {
  return value?.kind === "variable" && value.variable.storage === "state" && value.type.kind === "list";
}

export function printPrimitive(
  { primitive, operands, type }: ExpressionOf<"primitive">,
  { types, conversions, pass, text }: Surroundings,
  print: (value: Expression | undefined, wanted?: Type) => Printed,
): Printed {
  const [first] = operands;
  const own = shown(first?.type ?? type);
  const at = (index: number, needed = LOOSEST): string => bound(print(operands[index]), needed);
  const subject = (): string => bound(print(first));
  const item = (index: number): string => print(operands[index], "item" in own ? own.item : INT)[0];
  const isUsers = types.isUsersList(own) && !isEnginesList(first);
  /** The user's type of list has only to convert to a `List` that holds its items. */
  const list = (): string =>
    isUsers && "item" in own ? bound(cast(`List<${types.of(own.item)}>`, print(first))) : subject();
  const helper = (name: string, ...args: string[]): Printed => primary(`${pass}${name}(${args.join(", ")})`);
  const method = (name: string, ...args: string[]): Printed => primary(`${subject()}.${name}(${args.join(", ")})`);
  const range = (from: number): string => `${at(from, UNARY)}..${at(from + 1, UNARY)}`;
  switch (primitive) {
    case "min":
    case "max":
      return primary(`System.Math.${primitive === "min" ? "Min" : "Max"}(${at(0)}, ${at(1)})`);
    case "wrappingProduct":
      return primary(`unchecked(${at(0, UNARY)} * ${at(1, UNARY)})`);
    case "length":
      return primary(`${list()}.${own.kind === "buffer" ? "Length" : "Count"}`);
    case "itemAt":
      return conversions.convert(primary(`${list()}[${at(1)}]`), "item" in own ? own.item : INT, type);
    case "setItem":
      return [`${list()}[${at(1)}] = ${item(2)}`, LOOSEST];
    case "push":
      return method("Add", item(1));
    case "pop":
      return helper("Pop", list());
    case "appended":
      return isUsers ? cast(types.of(own), helper("Appended", list(), item(1))) : helper("Appended", list(), item(1));
    case "truncate":
      return helper("Truncate", list(), at(1));
    case "includes":
      return method("Contains", item(1));
    case "indexOf":
      return method("IndexOf", item(1));
    case "sliceItems":
    case "textSlice":
      return primary(`${subject()}[${range(1)}]`);
    case "reverse":
      return method("Reverse");
    case "sort":
      return method("Sort", "System.StringComparer.Ordinal");
    case "join":
      return primary(`string.Join(${at(1)}, ${at(0)})`);
    case "fill":
      return helper("Fill", own.kind === "buffer" ? at(0) : helper("ItemsOf", at(0))[0], at(1), at(2), at(3));
    case "newBuffer":
      return [`new int[${at(0)}]`, UNARY];
    case "copyNumbers":
      return primary(`${subject()}.AsSpan(${range(1)}).CopyTo(${bound(print(operands[3]))}.AsSpan(${at(4)}))`);
    case "textLength":
      return primary(`${subject()}.Length`);
    case "textUnit":
      return primary(`${subject()}[${at(1)}]`);
    case "textPoint":
      return helper("PointOf", at(0), at(1));
    case "textStartsWith":
      return method("StartsWith", at(1), "System.StringComparison.Ordinal");
    case "textIndexOf":
      return method("IndexOf", at(1), at(2), "System.StringComparison.Ordinal");
    case "repeat":
      return helper("Repeat", at(0), at(1));
    case "concat":
      return [operands.map((_, index) => at(index, SUM + 1)).join(" + ") || '""', SUM];
    case "decimal":
      return helper("Decimal", at(0));
    case "hexadecimal":
      return helper("Hexadecimal", at(0));
    case "input":
      return primary(text);
    case "inputLength":
      return primary(`${text}.Length`);
    case "unitAt":
      return helper("At", text, at(0));
    case "pointAt":
      return helper("PointAt", text, at(0));
    case "unitInScan":
      return primary(`${text}[${at(0)}]`);
    case "startsWith":
      return helper("Matches", text, at(1), at(0));
    case "slice":
      return helper("Slice", text, at(0), at(1));
    case "isNull":
    case "failed":
      return conversions[primitive](print(first), own);
    case "noMatch":
      return primary(types.of(type).endsWith("?") ? "null" : `default(${types.of(type)})`);
    case "noResult":
      return primary(`new ${types.of(type)}()`);
    case "isRejection":
    case "externFailed":
      return conversions.isNull(primary(`${subject()}.Error`), INT, false);
    case "checkFailed":
      return [`!${subject()}.IsAccepted`, UNARY];
    case "misuse":
      return [`throw new System.InvalidOperationException(${at(0)})`, LOOSEST];
  }
}
