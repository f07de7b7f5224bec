import { isSameType, STR, typesWithin, type ValueType } from "@tbnf/codegen";

/** The types of a grammar's values, whose lists are owned, and those of the engine, whose containers are shared. */
export type Type =
  | Exclude<ValueType, { kind: "list" | "optional" | "tuple" }>
  | { readonly kind: "list" | "optional"; readonly item: Type }
  | { readonly kind: "tuple"; readonly items: readonly Type[] }
  /** A value, or no match. */
  | { readonly kind: "result"; readonly value: Type }
  | { readonly kind: "support"; readonly name: SupportType; readonly value: Type | null }
  /** The parser's own integer, of 32 bits with a sign. An action's `int` is a primitive. */
  | { readonly kind: "int" }
  /** One of a few constant strings, which is only compared and handed on. */
  | { readonly kind: "word" }
  /** A fixed number of `int`s. Copies of a buffer, a vector or an object refer to the same one. */
  | { readonly kind: "buffer" }
  | { readonly kind: "vector"; readonly item: Type }
  /** Objects never refer to each other in a cycle. */
  | { readonly kind: "object"; readonly class: Class }
  | { readonly kind: "void" };

/** The types that a target's support file defines, besides `Position` and `Token`. */
export type SupportType =
  /** Has an `error` if `isRejection`. */
  | "CheckResult"
  /** The user's, from the externs. */
  | "Context"
  /** Has an `error` if `externFailed`, and otherwise a `value` and an `end`. */
  | "ExternResult"
  /** The fields of the runtime's interface of that name, which can be assigned. No two variables share one. */
  | "RuleResult"
  /** The fields of a token, and then `channel`. */
  | "ChannelToken";

export interface Field {
  readonly name: string;
  readonly type: Type;
  /** Whether any statement assigns it once the object is built. */
  isAssigned: boolean;
}

type Part = Pick<Field, "name" | "type">;

/** It has no constructor, no base and no subclass: an object is built from the values of all its fields. */
export class Class {
  readonly name: string;
  readonly fields: Field[] = [];
  comment: string | null = null;
  /** Whether the user's hooks are given one. They see only its public methods. */
  isPublic = false;

  constructor(name: string) {
    this.name = name;
  }
}

export const INT: Type = { kind: "int" };
export const WORD: Type = { kind: "word" };
export const BUFFER: Type = { kind: "buffer" };
export const VOID: Type = { kind: "void" };
export const CONTEXT: Type = { kind: "support", name: "Context", value: null };
export const CHANNEL_TOKEN: Type = { kind: "support", name: "ChannelToken", value: null };

export const vectorOf = (item: Type): Type => ({ kind: "vector", item });
export const optionalOf = (item: Type): Type => (item.kind === "optional" ? item : { kind: "optional", item });
export const isText = (type: Type): boolean =>
  type.kind === "literal" || (type.kind === "primitive" && type.name === "str");

const fields = (type: Type, ...names: string[]): Part[] => names.map((name) => ({ name, type }));
const POSITION_FIELDS = fields(INT, "start", "end");
const TOKEN_FIELDS = [...fields(STR, "kind", "text"), ...POSITION_FIELDS, ...fields(INT, "line", "column")];

/** Those of a position or a token, in the order of `build`. Any other type has none. */
export function builtInFieldsOf(type: Type): readonly Part[] {
  if (type.kind === "support" && type.name === "ChannelToken") return [...TOKEN_FIELDS, ...fields(STR, "channel")];
  if (type.kind !== "primitive") return [];
  return type.name === "token" ? TOKEN_FIELDS : type.name === "position" ? POSITION_FIELDS : [];
}

const LARGEST_INSTANCE = 60;

/** A generic type that holds itself at ever larger arguments has no end of instances, so a search for them stops here. */
export function isEndless(type: Type): boolean {
  return isValueType(type) && typesWithin(type).length > LARGEST_INSTANCE;
}

export function isValueType(type: Type): type is ValueType {
  switch (type.kind) {
    case "list":
    case "optional":
      return isValueType(type.item);
    case "tuple":
      return type.items.every(isValueType);
    case "result":
    case "support":
    case "int":
    case "word":
    case "buffer":
    case "vector":
    case "object":
    case "void":
      return false;
    default:
      return true;
  }
}

export function isSame(one: Type, other: Type): boolean {
  if (isValueType(one) && isValueType(other)) return isSameType(one, other);
  if (one.kind !== other.kind) return false;
  if ("item" in one && "item" in other) return isSame(one.item, other.item);
  if (one.kind === "object" && other.kind === "object") return one.class === other.class;
  if (one.kind === "support" && other.kind === "support") return one.name === other.name;
  if (one.kind === "result" && other.kind === "result") return isSame(one.value, other.value);
  if (one.kind === "tuple" && other.kind === "tuple")
    return one.items.length === other.items.length && one.items.every((it, at) => isSame(it, other.items[at] ?? VOID));
  return true;
}
