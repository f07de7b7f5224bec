import type { Type } from "../ir/types.ts";
import { isUnion, isWrapper, type Subtypes } from "./subtypes.ts";
import { type NominalTypes, shown, type TypeOf, type WithItem } from "./types.ts";

type Named = TypeOf<"named">;
type Result = TypeOf<"result">;

interface Routes {
  same: object;
  /** The language does it by itself. */
  upcast: object;
  /** There is no such value. */
  absurd: object;
  /** Puts the value in a result. */
  match: { to: Result };
  /** Converts what a result may hold. */
  rematch: { from: Result; to: Result };
  /** Goes through a member of the union. */
  inject: { leaf: Named };
  /** Takes the value out of its wrapper. */
  unwrap: { from: Named };
  wrap: { to: Named };
  /** Converts the value of an optional that has one. */
  present: { from: WithItem };
  /** Converts what an optional may hold. */
  map: { from: WithItem };
  some: { to: WithItem };
  /** Every member of the union that it can be is already of the other type. */
  downcast: object;
  /** Converts each member of the union that it can be. */
  split: { leaves: readonly Named[] };
  record: { to: Named };
  items: { from: WithItem; to: WithItem };
  tuple: { to: TypeOf<"tuple"> };
  function: { from: TypeOf<"function">; to: TypeOf<"function"> };
  /** From one type of number to another. */
  coerce: object;
}

/** The first step of a conversion. */
export type Route = { [Kind in keyof Routes]: { readonly kind: Kind } & Readonly<Routes[Kind]> }[keyof Routes];

/** Both types are `shown`, and the value must be one that the other type has. */
export function routeBetween(from: Type, to: Type, types: NominalTypes, subtypes: Subtypes): Route {
  if (from === to || types.of(from) === types.of(to)) return { kind: "same" };
  if (subtypes.isUpcast(from, to) && (from.kind !== "optional" || types.staysNull(from.item)))
    return { kind: "upcast" };
  if (from.kind === "never") return { kind: "absurd" };
  if (to.kind === "result") {
    if (from.kind !== "result") return { kind: "match", to };
    const isNullable = types.isNeverNull(to.value) && types.staysNull(from.value);
    const isUpcast = isNullable && subtypes.isUpcast(shown(from.value), shown(to.value));
    return isUpcast ? { kind: "upcast" } : { kind: "rematch", from, to };
  }
  const leaf = isUnion(to) && !isUnion(from, false) ? subtypes.leafFor(from, to) : undefined;
  if (leaf) return { kind: "inject", leaf };
  if (isWrapper(from, types) && !(to.kind === "optional" && subtypes.isSame(from, to.item)))
    return { kind: "unwrap", from };
  if (isWrapper(to, types)) return { kind: "wrap", to };
  if (from.kind === "optional") return { kind: to.kind === "optional" ? "map" : "present", from };
  if (to.kind === "optional") return { kind: "some", to };
  if (isUnion(from)) {
    const leaves = subtypes.leavesOf(from).filter((it) => subtypes.fits(it, to));
    const isCast = leaves.length > 0 && leaves.every((it) => subtypes.isSame(it, to) || subtypes.isUpcast(it, to));
    return isCast ? { kind: "downcast" } : { kind: "split", leaves };
  }
  if (from.kind === "named" && to.kind === "named" && to.definition.kind === "record") return { kind: "record", to };
  if ("item" in from && "item" in to) return { kind: "items", from, to };
  if (from.kind === "tuple" && to.kind === "tuple") return { kind: "tuple", to };
  return from.kind === "function" && to.kind === "function" ? { kind: "function", from, to } : { kind: "coerce" };
}
