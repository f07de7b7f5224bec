import type { Expr } from "./grammar.ts";

/** The direct subexpressions, a call's arguments among them. */
export function childrenOf(expr: Expr): readonly Expr[] {
  if ("body" in expr) return [expr.body];
  if (expr.kind === "sequence") return expr.items;
  if (expr.kind === "choice") return expr.arms;
  return expr.kind === "call" ? expr.args : [];
}

export function mapChildren(expr: Expr, change: (child: Expr) => Expr): Expr {
  if ("body" in expr) return { ...expr, body: change(expr.body) };
  if (expr.kind === "sequence") return { ...expr, items: expr.items.map((item) => change(item)) };
  if (expr.kind === "choice") return { ...expr, arms: expr.arms.map((arm) => change(arm)) };
  return expr.kind === "call" ? { ...expr, args: expr.args.map((arg) => change(arg)) } : expr;
}

/** The expression and all within it, parents first. */
export function descendantsOf(expr: Expr, found: Expr[] = []): Expr[] {
  found.push(expr);
  for (const child of childrenOf(expr)) descendantsOf(child, found);
  return found;
}

export function armsOf(expr: Expr): readonly Expr[] {
  return expr.kind === "choice" ? expr.arms : [expr];
}

export function itemsOf(expr: Expr): readonly Expr[] {
  return expr.kind === "sequence" ? expr.items : [expr];
}

/** The names of the rules that the expression calls or includes, each once. */
export function referencesOf(expr: Expr): string[] {
  return [...new Set(descendantsOf(expr).flatMap((part) => ("rule" in part ? [part.rule] : [])))];
}
