import { STR } from "@tbnf/codegen";
import { type Expression, type ExpressionOf, INT, type Type } from "@tbnf/native";
import {
  bound,
  EQUALITY,
  LOOSEST,
  type Printed,
  primary,
  printCall,
  RELATION,
  shown,
  UNARY,
} from "@tbnf/native/nominal";
import { type Conversions, cast, compound, STATE } from "./conversions.ts";
import type { Helpers } from "./helpers.ts";
import { CASES } from "./names.ts";
import type { TypePrinter } from "./types.ts";

interface Scope {
  readonly types: TypePrinter;
  readonly conversions: Conversions;
  readonly helpers: Helpers;
}

/** On the bits of integers, where a sign would make the result undefined. */
export function unsigned(left: Printed, operator: string, right: Printed): Printed {
  const other = operator === "*" ? cast("unsigned", right)[0] : bound(right, UNARY);
  return cast("int", [`${cast("unsigned", left)[0]} ${operator} ${other}`, LOOSEST]);
}

export function printPrimitive(
  { primitive, operands, type }: ExpressionOf<"primitive">,
  { types, conversions, helpers }: Scope,
  print: (value: Expression | undefined, wanted?: Type) => Printed,
): Printed {
  const [first] = operands;
  const at = (place: number): Printed => print(operands[place]);
  const all = (): Printed[] => operands.map((it) => print(it));
  const holder = shown(first?.type ?? type);
  const container: Type & { readonly item: Type } = "item" in holder ? holder : { kind: "vector", item: INT };
  const isList = holder.kind === "list";
  const part = (name: string): string => `${bound(at(0))}${isList ? "." : "->"}${name}`;
  const item = (place: number): Printed => print(operands[place], container.item);
  const ofVector = (name: string, ...args: Printed[]): Printed =>
    printCall(`${name}_${helpers.vector(container)}`, args);
  const assigned = (place: string, [value]: Printed): Printed => [`${place} = ${value}`, LOOSEST];
  const [INPUT, ZERO] = [primary("input_of(p)"), primary("0")];
  switch (primitive) {
    case "min":
    case "max":
      return all().reduce((a, b) => printCall(`${primitive}_of`, [a, b]));
    case "wrappingProduct":
      return unsigned(at(0), "*", at(1));
    case "length":
      return isList ? cast("int", primary(part("count"))) : primary(part("length"));
    case "itemAt":
      return conversions.convert(primary(`${part("items")}[${at(1)[0]}]`), container.item, type);
    case "setItem":
      return assigned(`${part("items")}[${at(1)[0]}]`, item(2));
    case "push":
    case "appended": {
      // The lists of the state end with the pass.
      const isState = first?.kind === "variable" && first.variable.storage === "state";
      const pushed = conversions.push(at(0), container, item(1), isState ? "scratch" : "tree");
      return isList && primitive === "push" ? assigned(at(0)[0], pushed) : pushed;
    }
    case "pop":
      return isList ? primary(`${part("items")}[--${part("count")}]`) : ofVector("pop", at(0));
    case "truncate":
      return isList ? assigned(part("count"), cast("uint32_t", at(1))) : assigned(part("length"), at(1));
    case "includes":
      return [`${ofVector("index_in", at(0), item(1))[0]} >= 0`, RELATION];
    case "indexOf":
      return ofVector("index_in", at(0), item(1));
    case "sliceItems":
      return ofVector("new", STATE, primary(part("items")), at(1), at(2));
    case "reverse":
      return ofVector("reverse", at(0));
    case "sort":
      return printCall("sort_texts", all());
    case "join":
      return printCall("join_vector", [STATE, ...all()]);
    case "fill":
      return printCall("fill_numbers", [primary(part("items")), ...all().slice(1)]);
    case "newBuffer":
    case "unitAt":
    case "pointAt":
    case "startsWith":
    case "misuse":
      return printCall(CASES.snake(primitive), [STATE, ...all()]);
    case "copyNumbers":
      return printCall("copy_numbers", all());
    case "textLength":
      return cast("int", primary(`${bound(at(0))}.length`));
    case "textUnit":
      return printCall("unit_of", all());
    case "textPoint":
      return printCall("point_of", all());
    case "textSlice":
      return printCall("slice_of", all());
    case "textStartsWith":
      return printCall("has_prefix", all());
    case "textIndexOf":
      return printCall("index_in_text", all());
    case "repeat":
      return printCall("repeated", [STATE, ...all()]);
    case "concat":
      return operands.length > 0 ? printCall("CONCAT", [primary(`${operands.length}`), ...all()]) : primary('STR("")');
    case "decimal":
    case "hexadecimal":
      return printCall("digits_of", [STATE, at(0), primary(primitive === "decimal" ? "10" : "16")]);
    case "input":
      return INPUT;
    case "inputLength":
      return primary("p->length");
    case "unitInScan":
      return primary(`p->text[${at(0)[0]}]`);
    case "slice":
      return printCall("slice_of", [INPUT, ...all()]);
    case "isNull":
      return conversions.isNull(at(0), holder);
    case "noMatch":
      return conversions.absent(type);
    case "failed":
      return conversions.failed(at(0), holder);
    case "noResult": {
      const value =
        type.kind === "support" && type.value ? conversions.absent({ kind: "result", value: type.value }) : ZERO;
      return compound(types.of(type), [value[0], "-1", "-1", "-1", "-1", "0", "0"]);
    }
    case "isRejection":
      return [conversions.failed(primary(`${bound(at(0))}.error`), STR, false)[0], EQUALITY];
    case "checkFailed":
      return [`!${bound(at(0))}.holds`, UNARY];
    case "externFailed":
      return primary(`${bound(at(0))}.failed`);
  }
}
