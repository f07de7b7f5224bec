import { memoize } from "../memoize.ts";
import type { ExprOf, ExternName } from "../model/expr.ts";

/** The form of a rule's value. */
export type Shape =
  | { readonly kind: "node"; readonly node: NodeShape }
  /** One node type for each arm label. */
  | { readonly kind: "variants"; readonly nodes: readonly NodeShape[] }
  | { readonly kind: "alias"; readonly slot: Slot }
  /** The matched text; with a position, `{ $type, value, position }`. */
  | { readonly kind: "text" }
  | { readonly kind: "extern"; readonly type: ExternName | null }
  /** Each arm computes the value from its own variables. */
  | { readonly kind: "actions"; readonly arms: readonly ActionShape[] };

export interface NodeShape {
  readonly tag: string;
  readonly slots: readonly Slot[];
}

export interface ActionShape {
  readonly action: ExprOf<"action">;
  readonly slots: readonly Slot[];
}

/** A field, a variable or a rule's own value. */
export interface Slot {
  readonly name: string;
  readonly arity: Arity;
  /** Distinct, in order of first mention. */
  readonly members: readonly Member[];
}

const slotsByName = memoize((slots: readonly Slot[]) => new Map(slots.map((slot) => [slot.name, slot])));

export function findSlot(slots: readonly Slot[], name: string): Slot | undefined {
  return slotsByName(slots).get(name);
}

/** Those of the slots that a part of the rule has. They hold the same, but an optional one may be certain there. */
export function narrowed(slots: readonly Slot[], ofPart: readonly Slot[]): Slot[] {
  return ofPart.flatMap(({ name, arity }) => {
    const slot = findSlot(slots, name);
    return !slot ? [] : slot.arity === "many" ? [slot] : [{ ...slot, arity }];
  });
}

export type Arity = "one" | "optional" | "many";

/** Something that a slot can hold. */
export type Member = {
  /** A union holds it as it is, even if it is not a node. */
  readonly isUntagged?: true;
} & (
  | { readonly kind: "rule"; readonly rule: string }
  | { readonly kind: "literal"; readonly text: string }
  | { readonly kind: "char" | "text" | "token" }
);

/** By rule name. */
export type Shapes = ReadonlyMap<string, Shape>;
