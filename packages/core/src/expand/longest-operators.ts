import { choiceOf } from "../model/combinators.ts";
import type { Expr, ExprOf } from "../model/expr.ts";
import { mapChildren } from "../model/traverse.ts";
import { literalArms } from "./place-fields.ts";

/**
 * An operator gives way to a longer one of its table that can stand in the same place, whatever their order.
 * Otherwise `a && b` would be `a & (&b)`. Only an operator that is nothing but a literal counts as the longer one.
 */
export function withLongestMatch<Operator extends Record<"before" | "own", readonly Expr[]>>(
  operators: readonly Operator[],
): Operator[] {
  return operators.map((operator) => {
    const rivals = operators
      .filter(({ own, before }) => own.length === 1 && before.length === operator.before.length)
      .flatMap(({ own }) => own.flatMap(literalsOf));
    const longerThan = ({ text, ignoreCase }: ExprOf<"literal">): Expr[] =>
      rivals.filter((rival) => {
        const spelled = (it: string): string => (ignoreCase || rival.ignoreCase ? it.toLowerCase() : it);
        return rival.text.length > text.length && spelled(rival.text).startsWith(spelled(text));
      });

    const [first, ...rest] = operator.own;
    if (!first || !literalsOf(first).some((literal) => longerThan(literal).length > 0)) return operator;
    const arms = literalsOf(first).map((literal): Expr => {
      const { span } = literal;
      const stored = (holder: Expr): Expr => (holder.kind === "field" ? mapChildren(holder, stored) : literal);
      const longer = longerThan(literal).map((body): Expr => ({ kind: "lookahead", body, negated: true, span }));
      return longer.length > 0 ? { kind: "sequence", items: [...longer, stored(first)], span } : stored(first);
    });
    return { ...operator, own: [choiceOf(arms, first.span), ...rest] };
  });
}

function literalsOf(expr: Expr): ExprOf<"literal">[] {
  return expr.kind === "field" ? literalsOf(expr.body) : (literalArms(expr) ?? []);
}
