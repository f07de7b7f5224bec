import type { Code } from "../model/terms.ts";
import { type GlobalValue, primitive, type Type } from "./types.ts";

/** An action's expression, with its names resolved and a type on every part. */
export type TypedTerm = { readonly type: Type } & (
  | { readonly kind: "constant"; readonly value: number | string | boolean }
  /** A field or slot of the alternative. */
  | { readonly kind: "slot"; readonly name: string }
  | { readonly kind: "local"; readonly local: Local }
  | { readonly kind: "global"; readonly value: GlobalValue; readonly typeArguments: readonly Type[] }
  | { readonly kind: "apply"; readonly callee: TypedTerm; readonly args: readonly TypedTerm[] }
  | { readonly kind: "tuple" | "list"; readonly items: readonly TypedTerm[] }
  | { readonly kind: "let"; readonly local: Local | null; readonly value: TypedTerm; readonly body: TypedTerm }
  | { readonly kind: "lambda"; readonly parameters: readonly Local[]; readonly body: TypedTerm }
  | { readonly kind: "member"; readonly object: TypedTerm; readonly name: string }
  /** TypeScript, with the slots that it reads. */
  | { readonly kind: "code"; readonly code: Code; readonly inputs: readonly SlotTerm[] }
);

export type SlotTerm = TypedTerm & { readonly kind: "slot" };

/** What the alternative matched, as a slot. No field has its name. */
export const ARM_POSITION: SlotTerm = {
  kind: "slot",
  name: "$position",
  type: primitive("position"),
};

/** What a `let` or a `fun` binds. Two of one name are told apart by identity. */
export interface Local {
  readonly name: string;
  readonly type: Type;
}

/** The term and all within it, in the order of the source. */
export function subtermsOf(term: TypedTerm, found: TypedTerm[] = []): TypedTerm[] {
  found.push(term);
  for (const part of operandsOf(term)) subtermsOf(part, found);
  return found;
}

function operandsOf(term: TypedTerm): readonly TypedTerm[] {
  switch (term.kind) {
    case "constant":
    case "slot":
    case "local":
    case "global":
      return [];
    case "apply":
      return [term.callee, ...term.args];
    case "tuple":
    case "list":
      return term.items;
    case "let":
      return [term.value, term.body];
    case "lambda":
      return [term.body];
    case "member":
      return [term.object];
    case "code":
      return term.inputs;
  }
}
