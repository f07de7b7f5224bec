import { childrenOf, type Expr, flatItemsOf } from "@tbnf/core";

/** Looking farther ahead from every item would take quadratic time, and finds next to nothing. */
const MOST_FOLLOWERS = 32;

export function sequencesIn(expr: Expr): Expr[][] {
  const items = flatItemsOf(expr);
  const inner = items.flatMap((item) => childrenOf(item).flatMap(sequencesIn));
  return items.length > 1 ? [items, ...inner] : inner;
}

/** The first of the items that come after the one at the index. */
export function followersOf(items: readonly Expr[], index: number): Expr[] {
  return items.slice(index + 1, index + 1 + MOST_FOLLOWERS);
}
