import {
  contentsOf,
  expanded,
  mapTypeArguments,
  NEVER,
  STR,
  type TypeDefinition,
  typesWithin,
  type ValueType,
} from "@tbnf/codegen";
import { expressionsWithin } from "../ir/traverse.ts";
import { builtInFieldsOf, INT, isValueType, type Type } from "../ir/types.ts";
import type { Program } from "../lower/program.ts";
import type { Interfaces } from "../unions.ts";

export type TypeOf<Kind extends Type["kind"]> = Type & { readonly kind: Kind };
export type WithItem = Type & { readonly item: Type };

type Optional = Type & { readonly kind: "optional"; readonly item: Type };

/** The type without aliases at its head, and without an optional of an optional. */
export function shown(type: Type): Type {
  const own = type.kind === "named" ? expanded(type) : type;
  if (own.kind !== "optional" || isGenericOptional(own)) return own;
  const item = shown(own.item);
  return item.kind === "optional" ? item : own;
}

/** Whether it was declared as the optional of a type parameter. */
export function isGenericOptional(type: Type): type is Optional & { readonly isGeneric?: true } {
  return type.kind === "optional" && (type.item.kind === "parameter" || "isGeneric" in type);
}

/** A list of itself, say, which only a type with a name can be. */
const isRecursiveAlias = (it: TypeDefinition): boolean => it.kind === "alias" && it.expansion === null;

/** Those that a parser declares. Any other alias is spelled out where it is used. */
export function ownDefinitions({ definitions }: Program): TypeDefinition[] {
  return definitions.filter((it) => it.kind === "record" || it.kind === "union" || isRecursiveAlias(it));
}

/** A recursive alias is a record of one field. */
export function fieldsOf(it: TypeDefinition): readonly { readonly name: string; readonly type: Type }[] {
  return it.kind === "alias" ? [{ name: "value", type: it.type }] : it.kind === "union" ? [] : (it.fields ?? []);
}

/** The dotted names of the types that the user declares, apart from the context. */
export function externTypesOf({ definitions, routines, externs }: Program): Set<string> {
  const used = [
    ...definitions.flatMap(contentsOf),
    ...externs.flatMap(({ signature }) => ("type" in signature ? [signature.type] : [])),
    ...routines.flatMap((it) => (it.isOfGrammar ? expressionsWithin(it.body).map(({ type }): Type => type) : [])),
  ];
  const paths = [
    ...definitions.flatMap((it) => (it.kind === "extern" ? [it.path] : [])),
    ...[...new Set(used)]
      .flatMap((it) => (isValueType(it) ? typesWithin(it) : []))
      .flatMap((it) => (it.kind === "foreign" && it.path.join() !== "number" ? [it.path] : [])),
  ];
  return new Set(paths.map((path) => path.join(".")).filter((it) => it !== "Context"));
}

/** Prints types as one place sees them. */
export abstract class NominalTypes {
  abstract readonly names: { readonly interfaces: Interfaces; field(owner: TypeDefinition, name: string): string };
  /** Whether the optional of a type parameter is a type of its own, whatever the argument is. */
  protected abstract readonly wrapsGenericOptionals: boolean;

  abstract of(type: Type): string;

  /** Whether null can stand for no match. */
  abstract isNeverNull(type: Type): boolean;

  /** Whether a null of the type is still null once it is taken for a union. */
  staysNull(_type: Type): boolean {
    return true;
  }

  /** Tells apart the types that have one spelling, and yet are converted differently. */
  identityOf(type: Type): string {
    return this.of(type);
  }

  /** Whether it is a record that only gives a name to its value. */
  isWrapper(it: TypeDefinition): boolean {
    return isRecursiveAlias(it) || this.names.interfaces.wrappedBy(it) !== undefined;
  }

  /** A definition with its own type parameters. */
  declared(definition: TypeDefinition): string {
    const args = this.names.interfaces.parametersOf(definition).map((name): ValueType => ({ kind: "parameter", name }));
    return this.of({ kind: "named", definition, args });
  }

  /** A case that is built has only those that its fields mention, but its struct takes all its union's. */
  protected argumentsOf({ definition, args }: TypeOf<"named">): readonly ValueType[] {
    const all = this.names.interfaces.parametersOf(definition);
    return args.length === all.length ? args : all.map((it) => args[definition.typeParameters.indexOf(it)] ?? NEVER);
  }

  /** The fields of a record or an extern type, at its type arguments. */
  fieldsOf({ definition, args }: TypeOf<"named">): { name: string; spelling: string; type: Type }[] {
    const parameters = this.names.interfaces.parametersOf(definition);
    return fieldsOf(definition).map(({ name, type }) => ({
      name,
      spelling: this.names.field(definition, name),
      type: isValueType(type) ? this.instantiated(type, parameters, args) : type,
    }));
  }

  /** The type that a field is declared with. Its owner is no union. */
  typeOfField(owner: Type, name: string | number): Type {
    if (typeof name === "number") return (owner.kind === "tuple" && owner.items[name]) || INT;
    if (name === "value" && owner.kind === "support" && owner.value)
      return owner.name === "RuleResult" ? { kind: "result", value: owner.value } : owner.value;
    const fields = owner.kind === "named" ? this.fieldsOf(owner) : builtInFieldsOf(owner);
    return fields.find((it) => it.name === name)?.type ?? (name === "error" ? STR : INT);
  }

  /** The type that a part of something generic has, for these type arguments. */
  instantiated(type: ValueType, parameters: readonly string[], args: readonly ValueType[]): ValueType {
    if (parameters.length === 0) return type;
    if (type.kind === "parameter") return args[parameters.indexOf(type.name)] ?? { kind: "never" };
    const own = mapTypeArguments(type, (it) => this.instantiated(it, parameters, args));
    const isGeneric = this.wrapsGenericOptionals && isGenericOptional(type);
    return { ...own, ...(isGeneric && { isGeneric }) };
  }
}
