import { childrenOf, type Expr, flatItemsOf } from "@tbnf/core";

/** Looking farther ahead from every item would take quadratic time, and finds next to nothing. */
const MOST_FOLLOWERS = 32;

/** The items of every sequence within the expression. */
export function sequencesIn(expr: Expr): Expr[][] {
  return groupsIn(expr, flatItemsOf);
}

export function groupsIn(expr: Expr, flatten: (expr: Expr) => Expr[]): Expr[][] {
  const members = flatten(expr);
  const inner = members.flatMap(childrenOf).flatMap((child) => groupsIn(child, flatten));
  return members.length > 1 ? [members, ...inner] : inner;
}

/** The first of the items that come after the one at the index. */
export function followersOf(items: readonly Expr[], index: number): Expr[] {
  return items.slice(index + 1, index + 1 + MOST_FOLLOWERS);
}
