/** The tree of `expressions.ebnf`, which every contender builds. */
export type Expr =
  | { $type: string; left: Expr; op: string; right: Expr }
  | { $type: "Negation"; operand: Expr }
  | { $type: "Number" | "Name"; value: string };

export interface Program {
  $type: "Program";
  statements: Expr[];
}

/** From the loosest to the tightest. */
export const LEVELS: readonly { readonly tag: string; readonly operators: readonly string[] }[] = [
  { tag: "Or", operators: ["||"] },
  { tag: "And", operators: ["&&"] },
  { tag: "BitOr", operators: ["|"] },
  { tag: "Equality", operators: ["==", "!="] },
  { tag: "Comparison", operators: ["<=", ">=", "<", ">"] },
  { tag: "Shift", operators: ["<<", ">>"] },
  { tag: "Sum", operators: ["+", "-"] },
  { tag: "Product", operators: ["*", "/", "%"] },
];
