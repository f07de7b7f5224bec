import { expanded, isSameType, type NamedType, type UnionDefinition, type ValueType } from "@tbnf/codegen";
import { fieldsOf, isUnion, newtypeContentOf, type Shapes, type Variant } from "./shapes.ts";

/** The first step of a conversion. What remains is to convert from `from` to `to`. */
export type Route = { readonly from: ValueType; readonly to: ValueType } & (
  | {
      /**
       * | kind | does |
       * | --- | --- |
       * | `same` | nothing |
       * | `absurd` | nothing, since there is no such value |
       * | `some`, `wrap` | puts what it converted in an optional, or in the struct of a recursive alias |
       * | `unwrap` | converts what the optional holds |
       * | `map`, `flatMap` | converts what the optional may hold, to the other's item or to the whole of it |
       * | `open` | takes a union or the struct of a recursive alias apart |
       * | `alike` | converts the parts of two types of one kind |
       */
      readonly kind: "same" | "absurd" | "some" | "wrap" | "unwrap" | "map" | "flatMap" | "open" | "alike";
    }
  | { readonly kind: "inject"; readonly union: NamedType<UnionDefinition>; readonly variant: Variant }
);

type Assumed = readonly (readonly [ValueType, ValueType])[];

/** Finds how a value gets from one type to another. */
export class Routes {
  readonly #shapes: Shapes;
  readonly #isNumber: (type: ValueType) => boolean;

  /** A foreign type that `isNumber` can be converted to any other that is. */
  constructor(shapes: Shapes, isNumber: (type: ValueType) => boolean) {
    this.#shapes = shapes;
    this.#isNumber = isNumber;
  }

  /** The value must be one that the other type has. */
  between(given: ValueType, wanted: ValueType): Route {
    const [from, to] = [expanded(given), expanded(wanted)];
    if (isSameType(from, to)) return { kind: "same", from, to };
    if (from.kind === "never") return { kind: "absurd", from, to };
    const [inner, outer] = [newtypeContentOf(from), newtypeContentOf(to)];
    // To the checker, an optional of an optional is just one.
    if (
      from.kind === "optional" &&
      to.kind === "optional" &&
      !this.#fits(from.item, to.item) &&
      this.#fits(from.item, to)
    )
      return { kind: "flatMap", from: from.item, to };
    if (to.kind === "optional" && !inner) {
      const isWhole = from.kind !== "optional" || isSameType(from, to.item);
      if (isWhole && !(isUnion(from) && !this.#fits(from, to.item) && this.#fits(from, to)))
        return { kind: "some", from, to: to.item };
      if (from.kind === "optional") return { kind: "map", from: from.item, to: to.item };
    }
    const variant = isUnion(to) && this.#variantFor(from, to);
    if (variant) return { kind: "inject", from, to: variant.type, union: to, variant };
    if (outer && !inner && this.#fits(from, outer)) return { kind: "wrap", from, to: outer };
    if (isUnion(from) || inner) return { kind: "open", from, to };
    return from.kind === "optional" ? { kind: "unwrap", from: from.item, to } : { kind: "alike", from, to };
  }

  /** The one that takes every value of the type. */
  #variantFor(type: ValueType, union: NamedType<UnionDefinition>, assumed: Assumed = []): Variant | undefined {
    const variants = this.#shapes.variantsOf(union);
    const same = variants.find((it) => isSameType(it.type, type));
    // The members of a union may each have a variant of their own.
    if (same || (isUnion(type) && this.#shapes.variantsOf(type).length === 0)) return same;
    return variants.find((it) => this.#fits(type, it.type, assumed));
  }

  /** Whether every value of the one is a value of the other. */
  #fits(given: ValueType, wanted: ValueType, assumed: Assumed = []): boolean {
    const [from, to] = [expanded(given), expanded(wanted)];
    if (from.kind === "never" || isSameType(from, to)) return true;
    if (assumed.some(([a, b]) => a === from && b === to)) return true;
    const fits = (a: ValueType, b: ValueType | undefined): boolean =>
      b !== undefined && this.#fits(a, b, [...assumed, [from, to]]);
    const [inner, outer] = [newtypeContentOf(from), newtypeContentOf(to)];
    if (isUnion(to) && this.#variantFor(from, to, assumed)) return true;
    if (isUnion(from)) return this.#shapes.variantsOf(from).every((it) => fits(it.type, to));
    if (inner || outer) return fits(inner ?? from, outer ?? to);
    if (to.kind === "optional") return from.kind === "optional" ? fits(from.item, to) : fits(from, to.item);
    if (from.kind === "list" && to.kind === "list") return fits(from.item, to.item);
    if (from.kind === "tuple" && to.kind === "tuple")
      return from.items.length === to.items.length && from.items.every((it, at) => fits(it, to.items[at]));
    if (from.kind === "function" && to.kind === "function")
      return fits(from.result, to.result) && to.parameters.every((it, at) => fits(it.type, from.parameters[at]?.type));
    if (from.kind === "foreign") return this.#isNumber(from) && this.#isNumber(to);
    if (from.kind !== "named" || to.kind !== "named") return false;
    const [a, b] = [from.definition, to.definition];
    const areWrappers =
      a.origin === "anonymous" && b.origin === "anonymous" && "tag" in a && "tag" in b && a.tag === b.tag;
    const targets = fieldsOf(to);
    return (a === b || areWrappers) && fieldsOf(from).every((it, at) => fits(it.type, targets[at]?.type));
  }

  /** Whether some value of the one is a value of the other. */
  overlaps(given: ValueType, to: ValueType): boolean {
    const from = expanded(given);
    return (
      this.#fits(from, to) || (isUnion(from) && this.#shapes.variantsOf(from).some((it) => this.overlaps(it.type, to)))
    );
  }
}
