import { armsOf, childrenOf, type Expr } from "@tbnf/core";
import { spellTest } from "./spelling.ts";

export type Leaf = Extract<
  Expr,
  { kind: "literal" | "chars" | "token" | "end" | "call" | "include" | "extern" | "predicate" }
>;

/**
 * Writes an expression with `|`, parentheses and the postfix operators `? * +`, as BNF and ANTLR both do.
 * What only ordered choice has, and so only BNF meets, is written like a call of a function.
 */
export function writePostfix(expr: Expr, leaf: (expr: Leaf) => string): string {
  const write = (part: Expr): string => writePostfix(part, leaf);
  const operand = (part: Expr): string => (isPrimary(part) ? write(part) : `(${write(part)})`);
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
      return expr.label;
    case "count":
      return `${operand(expr.body)}{${expr.min}${expr.max > expr.min ? `,${expr.max}` : ""}}`;
    case "commit":
      return `required(${write(expr.body)})`;
    case "layout":
      return `${expr.margin}(${write(expr.body)})`;
    case "skipping":
      return `skipping(${leaf({ kind: "call", rule: expr.rule, args: [], span: expr.span })}, ${write(expr.body)})`;
    case "remember":
      return `${expr.field}=${operand(expr.body)}`;
    case "same":
      return `same(${expr.field})`;
    case "test":
      return `? ${spellTest(expr)} ?`;
    case "group":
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

function isPrimary(expr: Expr): boolean {
  if (expr.kind === "commit" || expr.kind === "layout" || expr.kind === "skipping") return true;
  return expr.kind !== "sequence" && expr.kind !== "choice" && (expr.kind === "call" || childrenOf(expr).length === 0);
}
