import { NEVER, type TypeDefinition } from "@tbnf/codegen";
import type { Type } from "../ir/types.ts";
import { isGenericOptional, type NominalTypes, shown, type TypeOf } from "./types.ts";

type Named = TypeOf<"named">;

/** Which values are values of another type, and as which of its members. */
export class Subtypes {
  readonly #types: NominalTypes;

  constructor(types: NominalTypes) {
    this.#types = types;
  }

  isSame(one: Type, other: Type): boolean {
    return this.#types.identityOf(one) === this.#types.identityOf(other);
  }

  isUpcast(from: Type, to: Type): boolean {
    if (from.kind === "optional" && to.kind === "optional")
      return !isGenericOptional(from) && !isGenericOptional(to) && this.isUpcast(shown(from.item), shown(to.item));
    if (from.kind !== "named" || !isUnion(to) || from.args.length !== to.args.length) return false;
    const areArgsSame = from.args.every((it, at) => this.#types.of(it) === this.#types.of(to.args[at] ?? it));
    return areArgsSame && this.#types.names.interfaces.implements(from.definition, to.definition);
  }

  /** The type of a wrapper's value. */
  heldBy(wrapper: Named): Type {
    return this.#types.fieldsOf(wrapper)[0]?.type ?? NEVER;
  }

  leavesOf({ definition, args }: Named): Named[] {
    const { interfaces } = this.#types.names;
    return Array.from(interfaces.leavesOf(definition), (it) => interfaces.leafAt(it, args));
  }

  /** The record or wrapper of the union that takes a value of the type. */
  leafFor(type: Type, union: Named): Named | undefined {
    const leaves = this.leavesOf(union);
    const wrapped = (it: Named): Type => this.#types.names.interfaces.wrappedBy(it.definition) ?? it;
    return leaves.find((it) => this.isSame(type, wrapped(it))) ?? leaves.find((it) => this.fits(type, it));
  }

  /** Whether every value of one type is a value of the other, as the checker sees it. */
  fits(source: Type, target: Type, open: ReadonlySet<TypeDefinition> = new Set()): boolean {
    const [from, to] = [shown(source), shown(target)];
    if (from.kind === "never" || this.isSame(from, to) || this.isUpcast(from, to)) return true;
    const fits = (one: Type, other: Type): boolean => this.fits(one, other, open);
    if (isWrapper(from, this.#types)) {
      const inner = this.heldBy(from);
      return open.has(from.definition) || this.fits(inner, to, new Set([...open, from.definition]));
    }
    if (isWrapper(to, this.#types)) return fits(from, this.heldBy(to));
    if (to.kind === "optional") return fits(from.kind === "optional" ? from.item : from, to.item);
    if (isUnion(from)) return this.leavesOf(from).every((it) => fits(it, to));
    if (isUnion(to)) return this.leavesOf(to).some((it) => fits(from, it));
    if (from.kind === "list" && to.kind === "list") return fits(from.item, to.item);
    if (from.kind === "tuple" && to.kind === "tuple")
      return from.items.length === to.items.length && from.items.every((it, at) => fits(it, to.items[at] ?? it));
    if (from.kind !== "named" || to.kind !== "named") return from.kind === "function" && to.kind === "function";
    // The instances of a parametric rule may have a record each for one tag.
    const [one, other] = [from.definition, to.definition];
    if (one.kind !== "record" || other.kind !== "record" || one === other) return one === other;
    return one.tag === other.tag && one.origin === "anonymous" && other.origin === "anonymous";
  }
}

export function isUnion(
  type: Type,
  mayBeGeneric = true,
): type is Named & { readonly definition: { readonly kind: "union" } } {
  return type.kind === "named" && type.definition.kind === "union" && (mayBeGeneric || type.args.length === 0);
}

export function isWrapper(type: Type, types: NominalTypes): type is Named & { readonly isWrapper: true } {
  return type.kind === "named" && types.isWrapper(type.definition);
}
