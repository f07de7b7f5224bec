import { type Expression, isText, type Type } from "@tbnf/native";
import { shown } from "@tbnf/native/owned";
import type { Names } from "./names.ts";
import { method, type Printed, prefixed, primary } from "./syntax.ts";
import type { TypePrinter } from "./types.ts";

/**
 * A printed expression, and what may be done with it. An `owned` one may be moved, a `place` must be left as it is,
 * and a `reference` is a `&T`, or a `&str`.
 */
export interface Value {
  readonly code: Printed;
  readonly is: "owned" | "place" | "reference";
}

/** Prints the operands of an operator or a primitive. */
export interface Operands {
  readonly names: Names;
  readonly types: TypePrinter;
  owned(value: Expression | undefined): Printed;
  /** Owned, and in parentheses unless it binds at least as tightly as `needed`. */
  code(value: Expression | undefined, needed?: number): string;
  /** A part of the parser cannot be lent while `whole` also calls the parser, so that is cloned. */
  reference(value: Expression | undefined, whole?: Expression): string;
  /** As the object of a method or a field. */
  receiver(value: Expression | undefined, whole?: Expression): Printed;
  /** As exactly a `&str`. */
  str(value: Expression | undefined): Printed;
  /** An integer of the parser as a `usize`. */
  index(value: Expression | undefined): string;
}

export const owned = (code: Printed | string): Value => marked(code, "owned");
export const place = (code: Printed | string): Value => marked(code, "place");
export const reference = (code: Printed | string): Value => marked(code, "reference");

function marked(code: Printed | string, is: Value["is"]): Value {
  return { code: typeof code === "string" ? primary(code) : code, is };
}

export function toOwned({ code, is }: Value, type: Type, types: TypePrinter): Printed {
  if (is === "owned") return code;
  if (types.isCopy(type)) return is === "place" ? code : prefixed("*", code);
  if (is === "place" || !isText(shown(type))) return method(code, "clone()");
  if (types.text !== "String") return primary(`<${types.text}>::from(${code[0]})`);
  return code[0] === '""' ? primary("String::new()") : method(code, "to_owned()");
}

/** For an argument, which Rust dereferences as far as it must. */
export function toReference({ code, is }: Value): Printed {
  return is === "reference" ? code : prefixed("&", code);
}

export function toStr({ code, is }: Value, types: TypePrinter): Printed {
  if (is === "reference") return code;
  return types.text === "String" ? method(code, "as_str()") : prefixed("&*", code);
}

/** What is within an `Option` that a test has shown to hold something. */
export function unwrapped(option: Value, item: Type, types: TypePrinter): Value {
  const { code, is } = option;
  if (is === "owned" || types.isCopy(item)) return owned(method(code, "unwrap()"));
  return reference(method(code, isText(shown(item)) ? "as_deref().unwrap()" : "as_ref().unwrap()"));
}
