import { type Expression, type ExpressionOf, INT, type Type } from "@tbnf/native";
import { shown } from "@tbnf/native/nominal";
import type { Conversions } from "./conversions.ts";
import { atom, binary, cast, index, invoke, NIL, type Printed, select, show, slice, unary } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

interface Scope {
  readonly types: TypePrinter;
  readonly conversions: Conversions;
  readonly pass: Printed;
}

/** Those that give nothing may be assignments, which only a statement can be. */
export function printPrimitive(
  { primitive, operands, type }: ExpressionOf<"primitive">,
  { types, conversions, pass }: Scope,
  print: (value: Expression | undefined, wanted?: Type) => Printed,
): Printed {
  const at = (place: number): Printed => print(operands[place]);
  const all = (): Printed[] => operands.map((it) => print(it));
  const holder = shown(operands[0]?.type ?? type);
  const itemType = "item" in holder ? holder.item : INT;
  const subject = (): Printed => conversions.exact(at(0), holder);
  const items = (): Printed => (holder.kind === "vector" ? select(at(0), "items") : subject());
  const item = (place: number): Printed => {
    const value = operands[place];
    if (holder.kind !== "buffer") return print(value, itemType);
    if (value?.kind === "constant" && Number(value.value) === 0) return atom("0");
    const isStored =
      value?.kind === "primitive" && value.primitive === "itemAt" && value.operands[0]?.type.kind === "buffer";
    return isStored ? index(print(value.operands[0]), print(value.operands[1])) : cast("int32", print(value));
  };
  const range = (whole: Printed, from: number): Printed => {
    const [start, end] = [at(from), at(from + 1)];
    return slice(whole, show(start) === "0" ? null : start, show(end) === show(invoke("len", whole)) ? null : end);
  };
  const assigned = (place: Printed, value: Printed): Printed => atom(`${show(place)} = ${show(value)}`);
  const input = select(pass, "text");
  switch (primitive) {
    case "min":
    case "max":
      return invoke(primitive, ...all());
    case "wrappingProduct":
      return binary(at(0), "*", at(1));
    case "length":
    case "textLength":
      return invoke("len", items());
    case "itemAt":
      return holder.kind === "buffer"
        ? cast("int", index(at(0), at(1)))
        : conversions.convert(index(items(), at(1)), itemType, type);
    case "setItem":
      return assigned(index(items(), at(1)), item(2));
    case "push":
      return holder.kind === "vector"
        ? invoke(select(at(0), "push"), item(1))
        : assigned(at(0), invoke("append", at(0), item(1)));
    case "appended":
      return invoke("append", subject(), item(1));
    case "pop":
      return invoke("_pop", unary("&", items()));
    case "truncate":
      return assigned(items(), slice(items(), null, at(1)));
    case "includes":
      return invoke("slices.Contains", items(), item(1));
    case "indexOf":
      return invoke("slices.Index", items(), item(1));
    case "sliceItems":
      return invoke("_vectorOf", invoke("slices.Clone", range(items(), 1)));
    case "reverse":
      return invoke("slices.Reverse", items());
    case "sort":
      return invoke("slices.Sort", items());
    case "join":
      return invoke("strings.Join", items(), at(1));
    case "fill":
      return invoke("_fill", range(items(), 2), item(1));
    case "newBuffer":
      return invoke("make", atom("[]int32"), at(0));
    case "copyNumbers":
      return invoke("copy", show(at(4)) === "0" ? at(3) : slice(at(3), at(4), null), range(at(0), 1));
    case "textUnit":
      return cast("int", index(at(0), at(1)));
    case "textPoint":
      return invoke("_pointOf", ...all());
    case "textSlice":
      return range(at(0), 1);
    case "textStartsWith":
      return invoke("strings.HasPrefix", ...all());
    case "textIndexOf":
      return invoke("_indexFrom", ...all());
    case "repeat":
      return invoke("strings.Repeat", ...all());
    case "concat":
      return operands.length > 0 ? all().reduce((whole, it) => binary(whole, "+", it)) : atom('""');
    case "decimal":
      return invoke("_decimal", at(0));
    case "hexadecimal":
      return invoke("strconv.FormatInt", cast("int64", at(0)), atom("16"));
    case "input":
      return input;
    case "inputLength":
      return invoke("len", input);
    case "unitInScan":
      return cast("int", index(input, at(0)));
    case "unitAt":
    case "pointAt":
    case "startsWith":
    case "slice":
      return invoke(select(pass, primitive), ...all());
    case "isNull":
      return binary(subject(), "==", NIL);
    case "noMatch":
      return type.kind === "result" ? conversions.noMatch(type) : NIL;
    case "failed":
      return holder.kind === "result" ? conversions.failed(at(0), holder) : atom("false");
    case "noResult":
      return invoke(types.of(type).replace("_RuleResult", "_noResult"));
    case "isRejection":
    case "externFailed":
      return binary(select(at(0), "err"), "!=", NIL);
    case "checkFailed":
      return unary("!", select(at(0), "holds"));
    case "misuse":
      return invoke("panic", invoke("errors.New", at(0)));
  }
}
