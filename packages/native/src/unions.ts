import {
  expanded,
  isSameType,
  type NamedType,
  named,
  type TypeDefinition,
  type UnionDefinition,
  type ValueType,
} from "@tbnf/codegen";
import { remembered } from "@tbnf/runtime";

/**
 * Unions as interfaces. A record or a union implements each union that it is a member of. Any other member, such as a
 * string, a list or an extern type, cannot, so a wrapper holds it. A type has one wrapper for all its unions, so that
 * a value of one union is a value of any larger one as it is.
 */
export class Interfaces {
  /** Records of one field, `value`, which are no nodes of their own. */
  readonly wrappers: Wrapper[] = [];
  readonly #bases = new Map<TypeDefinition, UnionDefinition[]>();
  readonly #members = new Map<UnionDefinition, TypeDefinition[]>();
  readonly #leaves = new Map<TypeDefinition, ReadonlySet<TypeDefinition>>();

  constructor(definitions: readonly TypeDefinition[]) {
    for (const union of definitions) {
      if (union.kind !== "union") continue;
      const types = union.members.filter((it) => expanded(it).kind !== "never");
      const members = [...new Set(types.map((it) => this.#implementerOf(it, union)))];
      this.#members.set(union, members);
      for (const it of members) remembered(this.#bases, it, () => []).push(union);
    }
  }

  /** The unions that a record, a wrapper or a union implements directly. */
  basesOf(definition: TypeDefinition): readonly UnionDefinition[] {
    return this.#bases.get(definition) ?? [];
  }

  hasMembers(union: UnionDefinition): boolean {
    return Boolean(this.#members.get(union)?.length);
  }

  /** The records and wrappers that a value of the type can be. */
  leavesOf(definition: TypeDefinition): ReadonlySet<TypeDefinition> {
    return remembered(this.#leaves, definition, () => {
      const members = definition.kind === "union" ? this.#members.get(definition) : undefined;
      return new Set(members ? members.flatMap((it) => [...this.leavesOf(it)]) : [definition]);
    });
  }

  /** Whether a member implements the union, directly or through other unions. */
  implements(member: TypeDefinition, union: TypeDefinition): boolean {
    const all = new Set([member]);
    for (const it of all) for (const base of this.basesOf(it)) all.add(base);
    return all.has(union);
  }

  /** The type that it holds, if it is a wrapper. */
  wrappedBy(definition: TypeDefinition): ValueType | undefined {
    return this.wrappers.find((it) => it === definition)?.fields[0].type;
  }

  /** A case takes all the parameters of its type, also those that its fields do not mention. */
  parametersOf(definition: TypeDefinition): readonly string[] {
    const generic = this.basesOf(definition).find(({ typeParameters }) => typeParameters.length > 0);
    return (generic ?? definition).typeParameters;
  }

  /** A leaf of a union, with the union's type arguments. */
  leafAt(leaf: TypeDefinition, args: readonly ValueType[]): NamedType {
    return named(leaf, this.parametersOf(leaf).length > 0 ? args : []);
  }

  #implementerOf(member: ValueType, union: UnionDefinition): TypeDefinition {
    const type = expanded(member);
    const isNominal = type.kind === "named" && ["record", "union"].includes(type.definition.kind);
    // An instance of a generic type cannot implement what its other instances do not.
    if (isNominal && (type.args.length === 0 || union.typeParameters.length > 0)) return type.definition;
    const known = this.wrappers.find(({ fields }) => isSameType(fields[0].type, type));
    if (known) return known;
    const heading = { name: `${wishOf(type)} member`, origin: "anonymous", doc: null, typeParameters: [] } as const;
    const wrapper: Wrapper = {
      kind: "record",
      ...heading,
      tag: null,
      fields: [{ name: "value", type }],
      constructorName: null,
    };
    this.wrappers.push(wrapper);
    return wrapper;
  }
}

type Wrapper = TypeDefinition & { readonly kind: "record"; readonly fields: [{ name: "value"; type: ValueType }] };

/** A name for a member of a union. */
export function wishOf(type: ValueType): string {
  if (type.kind === "named") return type.definition.name;
  if (type.kind === "list" || type.kind === "optional") return `${wishOf(type.item)} ${type.kind}`;
  return type.kind === "literal" ? "str" : type.kind === "primitive" ? type.name : type.kind;
}
