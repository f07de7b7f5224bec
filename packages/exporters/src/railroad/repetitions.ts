import { type Expr, itemsOf } from "@tbnf/core";

/** A repetition as its author wrote it. */
export interface Repetition {
  readonly item: Expr;
  readonly separator: Expr | null;
  readonly allowsTrailing: boolean;
  readonly min: number;
  /** May be infinite. */
  readonly max: number;
}

/** Puts together again what the reader has made of a count or a separated list. Its pieces share one span. */
export function repetitionOf(expr: Expr): Repetition | null {
  const plain = { separator: null, allowsTrailing: false };
  if (expr.kind === "repeat") return { ...plain, item: expr.body, min: expr.min, max: Infinity };
  if (expr.kind === "count") return { ...plain, item: expr.body, min: expr.min, max: expr.max };
  if (expr.kind === "optional") {
    const list = expr.body.span === expr.span ? repetitionOf(expr.body) : null;
    return list && { ...list, min: 0 };
  }
  const [first, second, trailing] = expr.kind === "sequence" ? expr.items : [];
  const rounds = second?.span === expr.span ? repetitionOf(second) : null;
  if (!first || !rounds) return null;
  if (first.kind === "count" && first.span === expr.span) return { ...rounds, min: first.min };
  const [separator] = itemsOf(rounds.item);
  if (separator?.kind !== "group" || separator.role !== "separator") return null;
  const allowsTrailing = trailing !== undefined;
  return { item: first, separator: separator.body, allowsTrailing, min: rounds.min + 1, max: rounds.max + 1 };
}

/** Null where the track alone shows how often. */
export function describeBounds({ min, max }: Repetition): string | null {
  if (max === Infinity) return min > 1 ? `${min} or more times` : null;
  const times = max === 1 ? "once" : `${max} times`;
  return min === max ? times : min === 0 ? `at most ${times}` : `${min} to ${times}`;
}
