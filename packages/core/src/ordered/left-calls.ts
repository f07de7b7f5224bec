import { type Expr, findRule, type Grammar } from "../model/grammar.ts";
import type { Span } from "../model/source.ts";
import { childrenOf } from "../model/traverse.ts";
import { nullabilityOf } from "./nullability.ts";

export interface LeftCall {
  readonly rule: string;
  readonly span: Span;
  /** It stands within a negative lookahead. */
  readonly negated: boolean;
}

/** The calls that an expression can make before it has consumed anything. */
export function leftCallsIn(expr: Expr, canBeEmpty: (expr: Expr) => boolean, negated = false): LeftCall[] {
  if (expr.kind === "call") return [{ rule: expr.rule, span: expr.span, negated }];
  const solid = expr.kind === "sequence" ? expr.items.findIndex((item) => !canBeEmpty(item)) : -1;
  const leading = solid < 0 ? childrenOf(expr) : childrenOf(expr).slice(0, solid + 1);
  return leading.flatMap((child) =>
    leftCallsIn(child, canBeEmpty, negated || (expr.kind === "lookahead" && expr.negated)),
  );
}

/** By rule name. */
export function leftCallsOf(
  grammar: Grammar,
  canBeEmpty = nullabilityOf(grammar),
): (rule: string) => readonly LeftCall[] {
  const isKnown = (call: LeftCall): boolean => findRule(grammar, call.rule) !== undefined;
  const calls = new Map(grammar.rules.map(({ name, body }) => [name, leftCallsIn(body, canBeEmpty).filter(isKnown)]));
  return (rule) => calls.get(rule) ?? [];
}
