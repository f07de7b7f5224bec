import type { Span } from "../model/source.ts";
import type { Code } from "../model/terms.ts";
import type { NodeShape } from "../shapes/shape.ts";

/** A type as the checker knows it. Look at one through `prune` or `headOf`. */
export type Type =
  | TypeVariable
  | NodeType
  | { readonly kind: "primitive"; readonly name: Primitive }
  /** One spelling of `str`. */
  | { readonly kind: "literal"; readonly text: string }
  | { readonly kind: "list" | "optional"; readonly item: Type }
  | { readonly kind: "tuple"; readonly items: readonly Type[] }
  | FunctionType
  | InlineType
  | { readonly kind: "declared"; readonly declared: DeclaredType; readonly args: readonly Type[] }
  /** Only in declarations, where each use replaces it. */
  | { readonly kind: "parameter"; readonly name: string }
  /** The type of a rule without actions. Its definition may mention the rule again. */
  | { readonly kind: "rule"; readonly name: string; definition: Type }
  | { readonly kind: "union"; readonly options: readonly UnionOption[] }
  /** What an `@extern` rule returns when the grammar does not declare that type. */
  | { readonly kind: "foreign"; readonly path: readonly string[] }
  /** Stands in after a reported fault, and agrees with everything. */
  | { readonly kind: "error" };

export type Primitive = "int" | "float" | "str" | "bool" | "token" | "position";

/** One that is still unbound after inference is the type of no value. */
export interface TypeVariable {
  readonly kind: "variable";
  binding: { readonly type: Type; readonly cause: Span; readonly round: number } | null;
}

/** A type that only TypeScript knows, so here it agrees with everything. */
export interface InlineType {
  readonly kind: "inline";
  readonly code: Code;
  /** The code is an action, and this is the type of its value. Otherwise it is the type itself. */
  readonly isInferred: boolean;
}

export interface FunctionType {
  readonly kind: "function";
  readonly parameters: readonly { readonly name: string | null; readonly type: Type }[];
  readonly result: Type;
}

/** A node that the parser builds: a rule's own, or the wrapper of a union's member. */
export interface NodeType {
  readonly kind: "node";
  /** Equal for nodes of one type. */
  readonly key: string;
  readonly tag: string;
  readonly fields: readonly Field[];
  readonly source:
    | { readonly rule: string; readonly variant: NodeShape | null }
    /** The rule whose value it holds, if it holds a rule's. */
    | { readonly wraps: string | null };
}

export interface UnionOption {
  readonly type: Type;
  /** What the union holds instead if `type` turns out not to carry a `$type`. */
  readonly wrapper: NodeType | null;
  /** It holds the wrapper whatever the type is, as it does for the value of an extern rule. */
  readonly isAlwaysWrapped?: boolean;
}

export interface Field {
  readonly name: string;
  readonly type: Type;
}

export interface Declared {
  readonly name: string;
  readonly nameSpan: Span;
  readonly doc: string | null;
  readonly typeParameters: readonly string[];
}

export interface DeclaredType extends Declared {
  readonly isExtern: boolean;
  /** Null unless it is a record. */
  fields: readonly Field[] | null;
  readonly cases: Constructor[];
}

export interface ExternVariable extends Declared {
  readonly kind: "extern";
  readonly type: Type;
}

/** A `case`, whose values have its name as their `$type`, or a record's constructor, whose values have none. */
export interface Constructor extends Declared {
  readonly kind: "case" | "record";
  readonly type: FunctionType;
  readonly owner: DeclaredType;
  /** One for each argument, under the names that values have unless `rename_field` changes them. */
  readonly fields: readonly Field[];
  /** Its one field is `value`, but is written in parentheses, so that Typed BNF names it `value0`. */
  readonly isNumbered?: boolean;
}

export type GlobalValue = ExternVariable | Constructor;

export const ERROR_TYPE: Type = { kind: "error" };

export function primitive(name: Primitive): Type {
  return { kind: "primitive", name };
}

export function freshVariable(): TypeVariable {
  return { kind: "variable", binding: null };
}

export function unionOf(types: readonly Type[]): Type {
  return { kind: "union", options: types.map((type) => ({ type, wrapper: null })) };
}

/** The type without the bound variables that lead to it. */
export function prune(type: Type): Type {
  let current = type;
  while (current.kind === "variable" && current.binding) current = current.binding.type;
  return current;
}

/** The type without the bound variables and rule names that lead to it. */
export function headOf(type: Type): Type {
  let current = prune(type);
  if (current.kind !== "rule") return current;
  for (const seen = new Set<Type>(); current.kind === "rule"; current = prune(current.definition)) {
    if (seen.has(current)) return unionOf([]);
    seen.add(current);
  }
  return current;
}

/** What an optional type holds, however many times it is optional. Any other type is returned as it is. */
export function withoutNull(type: Type): Type {
  let current = type;
  const seen = new Set<Type>();
  for (let head = headOf(current); head.kind === "optional"; head = headOf(current)) {
    if (seen.has(head)) return unionOf([]);
    seen.add(head);
    current = head.item;
  }
  return current;
}

/** The types that a type is written with. */
export function partsOf(type: Type): readonly Type[] {
  if ("item" in type) return [type.item];
  if (type.kind === "function") return [...type.parameters.map((parameter) => parameter.type), type.result];
  if (type.kind === "tuple") return type.items;
  return type.kind === "declared" ? type.args : [];
}

export function mentionsParameter(type: Type, name: string): boolean {
  return type.kind === "parameter" ? type.name === name : partsOf(type).some((part) => mentionsParameter(part, name));
}

/** A declaration's type, with `args` in place of its type parameters. */
export function substitute(type: Type, parameters: readonly string[], args: readonly Type[]): Type {
  if (parameters.length === 0) return type;
  const within = (part: Type): Type => substitute(part, parameters, args);
  if (type.kind === "parameter") return args[parameters.indexOf(type.name)] ?? type;
  if ("item" in type) return { ...type, item: within(type.item) };
  if (type.kind === "tuple") return { ...type, items: type.items.map(within) };
  if (type.kind === "declared") return { ...type, args: type.args.map(within) };
  if (type.kind !== "function") return type;
  return {
    kind: "function",
    parameters: type.parameters.map(({ name, type }) => ({ name, type: within(type) })),
    result: within(type.result),
  };
}
