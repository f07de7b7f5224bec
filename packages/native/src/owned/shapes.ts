import {
  contentsOf,
  expanded,
  isSameType,
  mapTypeArguments,
  mentionsOf,
  type NamedType,
  NEVER,
  named,
  type RecordDefinition,
  type RecordField,
  type TypeDefinition,
  typeArgumentsOf,
  typesWithin,
  type UnionDefinition,
  type ValueType,
} from "@tbnf/codegen";
import { componentsOf, leastFixedPoint } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import type { Type } from "../ir/types.ts";

export interface Variant {
  readonly index: number;
  /** For a language whose variants have names. */
  readonly wish: string;
  readonly type: ValueType;
  readonly isBoxed: boolean;
}

/** What a language chooses about its structs and unions. */
export interface Layout {
  /**
   * For a language whose variants have names, so that they can stand for the nodes that only wrap a value: the types
   * that users meet outside the definitions, whose nodes have to stay.
   */
  readonly inlinesAllBut?: readonly ValueType[];
  readonly boxesLargeVariants: boolean;
  /** Whether a field of that type is boxed, however small it is. */
  readonly boxes?: (type: ValueType) => boolean;
}

const WORD = 8;
/** A struct or enum that is larger is boxed where another holds it. Without that, SQL's would take megabytes. */
const LARGEST_IN_PLACE = 192;
/** A struct that would still be larger boxes all its optional nodes and tokens, few of which can be there at once. */
const LARGEST_DENSE = 1024;
const PRIMITIVE_SIZES = { int: 8, float: 8, bool: 1, str: 24, position: 16, token: 80 };

/** How the schema's definitions are laid out as structs and enums. */
export class Shapes {
  readonly definitions: readonly TypeDefinition[];
  readonly #layout: Layout;
  readonly #inlined: ReadonlySet<TypeDefinition>;
  readonly #parameters = new Map<TypeDefinition, readonly string[]>();
  readonly #variants = new Map<TypeDefinition, readonly Variant[]>();
  readonly #sizes = new Map<TypeDefinition, number>();
  readonly #boxed = new Set<RecordField>();

  constructor(definitions: readonly TypeDefinition[], layout: Layout) {
    this.#layout = layout;
    const written = definitions.flatMap((it) =>
      it.kind === "union" ? it.members.flatMap(typeArgumentsOf) : contentsOf(it),
    );
    const mentioned = new Set(definitionsIn([...(layout.inlinesAllBut ?? []), ...written]));
    this.#inlined = new Set(
      (layout.inlinesAllBut ? definitions : []).filter(
        (it) => it.kind === "record" && it.origin === "anonymous" && it.fields.length === 1 && !mentioned.has(it),
      ),
    );
    this.definitions = definitions.filter((it) => !this.#inlined.has(it));
    this.#findParameters(definitions.filter(({ typeParameters }) => typeParameters.length > 0));
    // In this order, a long chain of rules takes no recursion.
    for (const it of componentsOf(definitions, mentionsOf).flat()) this.#sizeOfDefinition(it);
  }

  /** The one field of a `{ $type, value }` node that only unions hold. Its variant is all that is left of it. */
  inlinedField(type: ValueType): RecordField | undefined {
    const isInlined = type.kind === "named" && type.definition.kind === "record" && this.#inlined.has(type.definition);
    return isInlined ? fieldsOf(type)[0] : undefined;
  }

  /** Those that something in it holds. Rust refuses any other. */
  parametersOf(definition: TypeDefinition): readonly string[] {
    return this.#parameters.get(definition) ?? [];
  }

  argumentsOf({ definition, args }: NamedType): ValueType[] {
    return this.parametersOf(definition).map((it) => args[definition.typeParameters.indexOf(it)] ?? NEVER);
  }

  variantsOf(type: NamedType<UnionDefinition>): readonly Variant[] {
    const own = remembered(this.#variants, type.definition, () =>
      distinct(type.definition.members).map((it, index) => ({
        index,
        wish: this.#wishOf(it),
        type: it,
        isBoxed: this.#layout.boxesLargeVariants && this.sizeOf(it) > LARGEST_IN_PLACE,
      })),
    );
    return type.args.length > 0 ? own.map((it) => ({ ...it, type: substituted(it.type, type) })) : own;
  }

  /** If it is optional, the box holds the item. */
  isBoxed(owner: TypeDefinition, name: string | number): boolean {
    const field = owner.kind === "record" && owner.fields.find((it) => it.name === name);
    return Boolean(field && (field.isRecursive || this.#boxed.has(field)));
  }

  /** Roughly, in bytes. */
  sizeOf(type: ValueType): number {
    switch (type.kind) {
      case "primitive":
        return PRIMITIVE_SIZES[type.name];
      case "optional":
        return this.sizeOf(type.item);
      case "tuple":
        return sum(type.items.map((it) => this.sizeOf(it)));
      case "named":
        return this.#sizeOfDefinition(type.definition);
      case "never":
        return 0;
      default:
        return 3 * WORD;
    }
  }

  /** The definitions that hold such a type, however deep. */
  holding(test: (type: ValueType) => boolean): (definition: TypeDefinition) => boolean {
    const found = leastFixedPoint([...this.definitions, ...this.#inlined], mentionsOf, (it, known) =>
      contentsOf(it)
        .flatMap(typesWithin)
        .some((type) => test(type) || (type.kind === "named" && known.has(type.definition))),
    );
    return (definition) => found.has(definition);
  }

  /** What a struct, an enum or an extern type holds, at its type arguments. */
  partsOf(type: NamedType): ValueType[] {
    return contentsOf(type.definition).map((it) => substituted(it, type));
  }

  #sizeOfDefinition(definition: TypeDefinition): number {
    const known = this.#sizes.get(definition);
    if (known !== undefined) return known;
    // Only a box or a list leads back here.
    this.#sizes.set(definition, WORD);
    const size =
      definition.kind === "record"
        ? this.#layOut(definition)
        : definition.kind === "union"
          ? WORD + this.variantsOf(named(definition)).reduce((most, it) => Math.max(most, this.sizeOfVariant(it)), 0)
          : definition.kind === "alias"
            ? this.sizeOf(definition.type)
            : 3 * WORD;
    this.#sizes.set(definition, size);
    return size;
  }

  sizeOfVariant({ type, isBoxed }: Variant): number {
    return isBoxed ? WORD : this.sizeOf(type);
  }

  #layOut(record: RecordDefinition): number {
    const inPlace = record.fields.filter(({ isRecursive }) => !isRecursive);
    const total = (): number =>
      sum(record.fields.map((it) => (it.isRecursive || this.#boxed.has(it) ? WORD : this.sizeOf(it.type))));
    for (const it of inPlace)
      if (this.sizeOf(it.type) > LARGEST_IN_PLACE || this.#layout.boxes?.(it.type)) this.#boxed.add(it);
    if (total() > LARGEST_DENSE)
      for (const it of inPlace)
        if (expanded(it.type).kind === "optional" && this.sizeOf(it.type) > 3 * WORD) this.#boxed.add(it);
    return total();
  }

  #findParameters(generics: readonly TypeDefinition[]): void {
    const held = (type: ValueType): string[] =>
      type.kind === "parameter"
        ? [type.name]
        : (type.kind === "named" ? this.argumentsOf(type) : typeArgumentsOf(type)).flatMap(held);
    for (let isChanged = true; isChanged; ) {
      isChanged = false;
      for (const it of generics) {
        const used = it.kind === "extern" ? it.typeParameters : contentsOf(it).flatMap(held);
        const kept = it.typeParameters.filter((name) => used.includes(name));
        isChanged ||= kept.length !== this.parametersOf(it).length;
        this.#parameters.set(it, kept);
      }
    }
  }

  #wishOf(type: ValueType): string {
    switch (type.kind) {
      case "named": {
        const { definition } = type;
        return (definition.kind === "record" && definition.origin === "anonymous" && definition.tag) || definition.name;
      }
      case "primitive":
        return type.name === "str" ? "text" : type.name;
      case "literal":
        return "text";
      case "foreign":
        return type.path.at(-1) ?? "";
      default:
        return type.kind;
    }
  }
}

/** The type without aliases at its head. An optional of an optional stays one. */
export const shown = (type: Type): Type => (type.kind === "named" ? expanded(type) : type);

/** What an optional or a result holds. */
export function itemOfOption(type: Type): Type | null {
  return type.kind === "result" ? type.value : type.kind === "optional" ? type.item : null;
}

/** Whether a copy of it refers to the same thing, as the engine's objects and containers do. */
export function isShared(type: Type): boolean {
  if (type.kind === "optional") return isShared(type.item);
  return ["object", "buffer", "vector"].includes(type.kind) || (type.kind === "support" && type.name === "Context");
}

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** Those that have values, each once. */
function distinct(types: readonly ValueType[]): ValueType[] {
  const others: ValueType[] = [];
  return [...new Set(types)].filter((it) => {
    const type = expanded(it);
    if (type.kind === "never" || others.some((other) => isSameType(other, type))) return false;
    return others.push(type) > 0;
  });
}

export function definitionsIn(types: readonly ValueType[]): TypeDefinition[] {
  return types.flatMap(typesWithin).flatMap((it) => (it.kind === "named" ? [it.definition] : []));
}

export function isUnion(type: ValueType): type is NamedType<UnionDefinition> {
  return type.kind === "named" && type.definition.kind === "union";
}

/** What an alias holds that is part of its own type, and so has to be a struct. */
export function newtypeContentOf(type: ValueType): ValueType | null {
  const definition = type.kind === "named" ? type.definition : null;
  return definition?.kind === "alias" && !definition.expansion ? definition.type : null;
}

/** Those of a record or an extern type, at its type arguments. */
export function fieldsOf(type: NamedType): RecordField[] {
  const fields = "fields" in type.definition ? (type.definition.fields ?? []) : [];
  return fields.map((it) => ({ ...it, type: substituted(it.type, type) }));
}

function substituted(type: ValueType, owner: NamedType): ValueType {
  if (owner.args.length === 0) return type;
  if (type.kind === "parameter") return owner.args[owner.definition.typeParameters.indexOf(type.name)] ?? type;
  return mapTypeArguments(type, (it) => substituted(it, owner));
}
