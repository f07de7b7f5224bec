import type { Expr } from "./expr.ts";

// Views of an expression that show only what it matches, and not what becomes of the match.

/** The expression within any fields, actions and labels. */
export function unwrap(expr: Expr): Expr {
  return expr.kind === "field" || expr.kind === "action" || expr.kind === "arm" ? unwrap(expr.body) : expr;
}

/** The items of a sequence and of the sequences within it, unwrapped. */
export function flatItemsOf(expr: Expr): Expr[] {
  const inner = unwrap(expr);
  return inner.kind === "sequence" ? inner.items.flatMap(flatItemsOf) : [inner];
}

/** The arms of a choice and of the choices that are whole arms of it, unwrapped. */
export function flatArmsOf(expr: Expr): Expr[] {
  const inner = unwrap(expr);
  return inner.kind === "choice" ? inner.arms.flatMap(flatArmsOf) : [inner];
}
