import type { Expr } from "../model/grammar.ts";
import type { Span } from "../model/source.ts";

export function sequenceOf(items: readonly Expr[], span: Span): Expr {
  return items.length === 1 && items[0] ? items[0] : { kind: "sequence", items, span };
}

export function choiceOf(arms: readonly Expr[], span: Span): Expr {
  return arms.length === 1 && arms[0] ? arms[0] : { kind: "choice", arms, span };
}
