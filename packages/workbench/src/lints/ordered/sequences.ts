import { childrenOf, type Expr, flatItemsOf } from "@tbnf/core";

/** Looking farther ahead from every item would take quadratic time, and finds next to nothing. */
const MOST_FOLLOWERS = 32;

/** The items of every sequence within the expression. */
export function sequencesIn(expr: Expr): Expr[][] {
  return groupsIn(expr, flatPartsOf);
}

/** As `flatItemsOf`, for lints to which it is all the same whether a failure is final. */
export function flatPartsOf(expr: Expr): Expr[] {
  return flatItemsOf(expr).flatMap((item) =>
    item.kind === "commit" || item.kind === "remember" ? flatPartsOf(item.body) : [item],
  );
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
