import { armsOf, childrenOf, type Expr } from "@tbnf/core";

export type Leaf = Extract<
  Expr,
  { kind: "literal" | "chars" | "token" | "end" | "call" | "include" | "extern" | "predicate" }
>;

/** Writes an expression with `|`, parentheses and the postfix operators `? * +`, as BNF and ANTLR both do. */
export function writePostfix(expr: Expr, leaf: (expr: Leaf) => string): string {
  const write = (part: Expr): string => writePostfix(part, leaf);
  const operand = (part: Expr): string => (childless(part) ? write(part) : `(${write(part)})`);
  switch (expr.kind) {
    case "choice":
      return armsOf(expr).map(write).join(" | ").replace(/^ | $/g, "");
    case "sequence":
      return expr.items.map((item) => (item.kind === "choice" ? operand(item) : write(item))).join(" ");
    case "optional":
      return `${operand(expr.body)}?${expr.greedy ? "" : "?"}`;
    case "repeat":
      return `${operand(expr.body)}${expr.min === 1 ? "+" : "*"}${expr.greedy ? "" : "?"}`;
    case "lookahead":
      return (expr.negated ? "!" : "&") + operand(expr.body);
    case "pattern":
    case "count":
    case "commit":
    case "layout":
    case "skipping":
    case "remember":
    case "same":
    case "test":
    case "group":
      throw new Error(`TODO: ${expr.kind}`);
    case "field":
    case "action":
    case "arm":
      return write(expr.body);
    case "literal":
    case "chars":
    case "token":
    case "end":
    case "call":
    case "include":
    case "extern":
    case "predicate":
      return leaf(expr);
  }
}

function childless(expr: Expr): boolean {
  return expr.kind !== "sequence" && expr.kind !== "choice" && (expr.kind === "call" || childrenOf(expr).length === 0);
}
