import { memoize } from "../memoize.ts";
import type { Expr } from "./expr.ts";
import { childrenOf } from "./traverse.ts";

/** How many parts an expression has, with a shared one counted for each use, and how deeply they nest. */
export const measure: (expr: Expr) => { size: number; depth: number } = memoize((expr) => {
  const parts = childrenOf(expr).map(measure);
  const size = parts.reduce((sum, part) => sum + part.size, 1);
  return { size, depth: 1 + Math.max(0, ...parts.map(({ depth }) => depth)) };
});
