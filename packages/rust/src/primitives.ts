import { type ExpressionOf, isText, listed } from "@tbnf/native";
import { Binds, cast, method, within } from "./syntax.ts";
import { type Operands, owned, place, reference, type Value } from "./values.ts";

/** Vectors and buffers have a method for each primitive in `support/engine.rs`. Lists are `Vec`s. */
export function printPrimitive(value: ExpressionOf<"primitive">, printer: Operands): Value {
  const { primitive, operands } = value;
  const [first, second, third] = operands;
  const isList = first?.type.kind !== "vector" && first?.type.kind !== "buffer";
  const rest = (): string[] => operands.slice(1).map((it) => printer.code(it));
  const on = (name: string, args: readonly string[] = rest()): Value =>
    owned(listed(`${within(printer.receiver(first, value), Binds.primary)}.${name}(`, args, ")"));
  const calling = (name: string, ...args: string[]): string => listed(`${name}(`, args, ")");
  const item = (): string[] => [second && isText(second.type) ? printer.str(second)[0] : printer.code(second)];
  switch (primitive) {
    case "min":
    case "max":
      return owned(calling(`i32::${primitive}`, printer.code(first), ...rest()));
    case "wrappingProduct":
      return owned(calling("i32::wrapping_mul", printer.code(first), ...rest()));
    case "length":
      return isList ? owned(cast(on("len").code, "i32")) : on("length");
    case "textLength":
      return owned(cast(on("len").code, "i32"));
    case "itemAt":
      return isList ? place(`${within(printer.receiver(first), Binds.primary)}[${printer.index(second)}]`) : on("get");
    case "setItem":
      return on("set");
    case "push":
    case "reverse":
    case "sort":
    case "fill":
      return on(primitive);
    case "pop":
      return isList ? owned(method(on("pop").code, "unwrap()")) : on("pop");
    case "appended":
      return owned(calling("appended", printer.code(first), ...rest()));
    case "truncate":
      return on("truncate", isList ? [printer.index(second)] : rest());
    case "includes":
      return on("contains", item());
    case "indexOf":
      return on("index_of", item());
    case "sliceItems":
      return on("slice");
    case "join":
      return on("join", [printer.reference(second)]);
    case "newBuffer":
      return owned(calling("Buffer::new", printer.code(first)));
    case "copyNumbers":
      return on("copy_to", rest().with(2, printer.reference(operands[3], value)));
    case "textUnit":
      return owned(calling("unit_of", printer.reference(first), ...rest()));
    case "textPoint":
      return owned(calling("point_at", printer.reference(first), ...rest()));
    case "textSlice":
      return reference(calling("text_slice", printer.reference(first), ...rest()));
    case "textStartsWith":
      return on("starts_with", [printer.str(second)[0]]);
    case "textIndexOf":
      return owned(calling("find_ascii", printer.reference(first), printer.reference(second), printer.code(third)));
    case "repeat":
      return on("repeat", [printer.index(second)]);
    case "concat":
      return owned(
        listed(
          "concat(&[",
          operands.map((it) => (it.type.kind === "word" ? printer.code(it) : printer.reference(it))),
          "])",
        ),
      );
    case "decimal":
      return on("to_string");
    case "hexadecimal":
      return owned(`format!("{:x}", ${printer.code(first)})`);
    case "input":
      return reference("self.input");
    case "inputLength":
      return owned(cast(["self.input.len()", Binds.primary], "i32"));
    case "unitAt":
      return owned(`self.unit_at(${printer.code(first)})`);
    case "pointAt":
      return owned(`point_at(self.input, ${printer.code(first)})`);
    case "unitInScan":
      return owned(`unit_of(self.input, ${printer.code(first)})`);
    case "startsWith":
      // No UTF-8 holds half of a surrogate pair.
      if (first?.kind === "constant" && /\p{Cs}/u.test(`${first.value}`)) return owned("false");
      return owned(calling("self.starts_with", printer.reference(first), ...rest()));
    case "slice":
      return reference(calling("text_slice", "self.input", printer.code(first), ...rest()));
    case "isNull":
    case "failed":
      return on("is_none");
    case "noMatch":
      return owned("None");
    case "noResult":
      return owned("RuleResult::default()");
    case "isRejection":
      return on("is_rejection");
    case "checkFailed":
    case "externFailed":
      return on("has_failed");
    case "misuse":
      return owned(`panic!("{}", ${printer.receiver(first)[0]})`);
  }
}
