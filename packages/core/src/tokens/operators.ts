import type { Expr, TokenExpr } from "../model/expr.ts";
import { flatItemsOf } from "../model/flatten.ts";
import type { Rule } from "../model/grammar.ts";
import { armsOf } from "../model/traverse.ts";

/** An arm of a left-recursive rule, seen as an operator. A higher level binds tighter. */
export interface Operator<Body extends Expr = Expr> {
  /** The arm, in which `operand` is an object of its own. */
  readonly expr: Body;
  /** Infinite unless precedence applies and the arm starts with its own rule. */
  readonly level: number;
  /** The call of its own rule that ends the arm, and the lowest level that may occur at the top of that. */
  readonly operand: Body | null;
  readonly operandLevel: number;
  readonly beforeOperand: readonly Body[];
  /** False if predicates follow it. */
  readonly endsWithOperand: boolean;
  /** Has precedence and its rule at both ends. Such arms are tried before suffixes. */
  readonly isBinary: boolean;
}

export function operatorOf(rule: Rule<TokenExpr>, number: number): Operator<TokenExpr>;
export function operatorOf(rule: Rule, number: number): Operator;
export function operatorOf(rule: Rule, number: number): Operator {
  const arms = armsOf(rule.body);
  const arm = arms[number] ?? rule.body;
  const items = flatItemsOf(arm);
  const isSelf = (item: Expr | undefined): boolean => item?.kind === "call" && item.rule === rule.name;
  const lastAt = items.findLastIndex(({ kind }) => kind !== "predicate");
  const last = lastAt > 0 ? items[lastAt] : undefined;
  const operand = last && isSelf(last) ? { ...last } : null;
  const beforeOperand = operand ? items.slice(0, lastAt) : items;
  const expr: Expr = { kind: "sequence", items: operand ? items.with(lastAt, operand) : items, span: arm.span };
  const level = rule.armsHavePrecedence ? arms.length - number : 0;
  const isInfix = level > 0 && isSelf(items[0]);
  const leansLeft = isInfix && !(arm.kind === "arm" && arm.rightAssociative);
  return {
    expr,
    level: isInfix ? level : Number.POSITIVE_INFINITY,
    operand,
    operandLevel: leansLeft ? level + 1 : level,
    beforeOperand,
    endsWithOperand: operand !== null && lastAt === items.length - 1,
    isBinary: isInfix && operand !== null,
  };
}
