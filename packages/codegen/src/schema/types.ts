import type { InlineType, Primitive, Rule } from "@tbnf/core";

/** The type of a value. Every record and union has a definition, so a language without structural types can print it. */
export type ValueType =
  | { readonly kind: "primitive"; readonly name: Primitive }
  /** A `str` that is one of these. It needs no conversion to be any other `str`. */
  | { readonly kind: "literal"; readonly texts: readonly string[] }
  | { readonly kind: "list" | "optional"; readonly item: ValueType }
  | { readonly kind: "tuple"; readonly items: readonly ValueType[] }
  | FunctionValueType
  | { readonly kind: "parameter"; readonly name: string }
  | NamedType
  | InlineType
  /** A type of the externs module that the grammar does not declare. */
  | { readonly kind: "foreign"; readonly path: readonly string[] }
  | { readonly kind: "never" };

export interface FunctionValueType {
  readonly kind: "function";
  readonly parameters: readonly { readonly name: string | null; readonly type: ValueType }[];
  readonly result: ValueType;
}

export interface NamedType<Definition extends TypeDefinition = TypeDefinition> {
  readonly kind: "named";
  readonly definition: Definition;
  readonly args: readonly ValueType[];
}

export type TypeDefinition = RecordDefinition | UnionDefinition | AliasDefinition | ExternDefinition;

export interface Heading {
  /** As the grammar and the configuration have it. A target makes it a unique identifier. */
  readonly name: string;
  /** A declaration, a rule or an arm's label gave the name. Otherwise it is made up, from the type's first use. */
  readonly origin: "declaration" | "label" | "anonymous" | Rule;
  readonly doc: string | null;
  readonly typeParameters: readonly string[];
}

export interface RecordDefinition extends Heading {
  readonly kind: "record";
  /** The `$type` of its values, if they have one. */
  readonly tag: string | null;
  readonly fields: RecordField[];
  /** The name of the function that builds one, if the grammar declares it. */
  readonly constructorName: string | null;
}

export interface RecordField {
  readonly name: string;
  readonly type: ValueType;
  /** The parser always gives it, but a value that is built by hand may leave it out. */
  readonly isOptional?: boolean;
  /** It can hold the record itself outside any list, so it must be a pointer where fields are stored in place. */
  isRecursive?: boolean;
}

/** No member leads back to the union except through a record. */
export interface UnionDefinition extends Heading {
  readonly kind: "union";
  members: ValueType[];
}

export interface AliasDefinition extends Heading {
  readonly kind: "alias";
  type: ValueType;
  /** The type without the aliases that lead to it. Null if the alias is part of its own type, as a list of itself is. */
  expansion: ValueType | null;
}

/** A declared type that the externs module exports. */
export interface ExternDefinition extends Heading {
  readonly kind: "extern";
  readonly path: readonly string[];
  /** Those that the grammar may read. */
  fields: readonly RecordField[] | null;
}

/** The parser's own integer. Only its identity tells it from the `int` of an action, which a target may make wider. */
export const INT: ValueType = { kind: "primitive", name: "int" };
export const BOOL: ValueType = { kind: "primitive", name: "bool" };
export const STR: ValueType = { kind: "primitive", name: "str" };
export const TOKEN: ValueType = { kind: "primitive", name: "token" };
export const POSITION: ValueType = { kind: "primitive", name: "position" };
export const NEVER: ValueType = { kind: "never" };

export function named<Definition extends TypeDefinition>(
  definition: Definition,
  args: readonly ValueType[] = [],
): NamedType<Definition> {
  return { kind: "named", definition, args };
}

export function expanded(type: ValueType): ValueType {
  return (type.kind === "named" && type.definition.kind === "alias" && type.definition.expansion) || type;
}

/** The types that a type is written with. */
export function typeArgumentsOf(type: ValueType): readonly ValueType[] {
  switch (type.kind) {
    case "list":
    case "optional":
      return [type.item];
    case "tuple":
      return type.items;
    case "function":
      return [...type.parameters.map((parameter) => parameter.type), type.result];
    case "named":
      return type.args;
    case "primitive":
    case "literal":
    case "parameter":
    case "foreign":
    case "inline":
    case "never":
      return [];
  }
}

/** The type with a change made to each of `typeArgumentsOf`. */
export function mapTypeArguments(type: ValueType, change: (argument: ValueType) => ValueType): ValueType {
  switch (type.kind) {
    case "list":
    case "optional":
      return { ...type, item: change(type.item) };
    case "tuple":
      return { ...type, items: type.items.map(change) };
    case "function": {
      const parameters = type.parameters.map((it) => ({ ...it, type: change(it.type) }));
      return { ...type, parameters, result: change(type.result) };
    }
    case "named":
      return { ...type, args: type.args.map(change) };
    case "primitive":
    case "literal":
    case "parameter":
    case "foreign":
    case "inline":
    case "never":
      return type;
  }
}

/** The type and all that it is written with, however deep. */
export function typesWithin(type: ValueType): ValueType[] {
  return [type, ...typeArgumentsOf(type).flatMap(typesWithin)];
}

/** The types that a definition is written with. */
export function contentsOf(definition: TypeDefinition): readonly ValueType[] {
  if (definition.kind === "union") return definition.members;
  return definition.kind === "alias" ? [definition.type] : (definition.fields ?? []).map(({ type }) => type);
}

/** The definitions that a definition names. */
export function mentionsOf(definition: TypeDefinition): TypeDefinition[] {
  return contentsOf(definition)
    .flatMap(typesWithin)
    .flatMap((type) => (type.kind === "named" ? [type.definition] : []));
}

/** Whether a value of one is a value of the other without any conversion, in a language with nominal types. */
export function isSameType(one: ValueType, other: ValueType): boolean {
  const [a, b] = [expanded(one), expanded(other)];
  if (a === b) return true;
  const [these, those] = [typeArgumentsOf(a), typeArgumentsOf(b)];
  return (
    typeConstructorOf(a) === typeConstructorOf(b) &&
    these.length === those.length &&
    these.every((part, index) => isSameType(part, those[index] ?? NEVER))
  );
}

function typeConstructorOf(type: ValueType): TypeDefinition | InlineType | string {
  if (type.kind === "inline") return type;
  if (type.kind === "named") return type.definition;
  if (type.kind === "literal") return "primitive str";
  if (type.kind === "foreign") return `foreign ${type.path.join(".")}`;
  return type.kind === "primitive" || type.kind === "parameter" ? `${type.kind} ${type.name}` : type.kind;
}
