import { ANY_CHAR, type CharRange, type CharSet, intersect, subtract } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { BOOL, INT } from "../schema/types.ts";
import { all, any, compare, expression, not, type Operand } from "../tree/build.ts";
import { type Expression, NO_OPERANDS } from "../tree/tree.ts";
import type { ParserParts } from "./parser-parts.ts";

const MOST_COMPARISONS = 5;

/** Whether a code unit or a whole code point, which is -1 at the end of the input, is in the set. */
export function isInSet(set: CharSet, subject: Operand, holds: "unit" | "point", parts: ParserParts): Expression {
  const possible = holds === "unit" ? parts.encoding.units : ANY_CHAR;
  const last = possible.at(-1)?.[1] ?? 0;
  const members = intersect(set, possible);
  const [first, ...rest] = subtract(possible, set);
  const others: CharSet = first?.[0] === 0 ? [[-1, first[1]], ...rest] : [[-1, -1], ...(first ? [first] : []), ...rest];
  const cost = (ranges: CharSet): number =>
    ranges.reduce((sum, [from, to]) => sum + (from === to || from < 0 || to === last ? 1 : 2), 0);
  if (Math.min(cost(members), cost(others)) > MOST_COMPARISONS)
    return { kind: "inSet", set: parts.setLike(members), type: BOOL, operands: [expression(subject)] };

  const within = ([from, to]: CharRange): Expression =>
    from === to
      ? compare(subject, "==", char(from))
      : all([
          ...(from < 0 ? [] : [compare(subject, ">=", char(from))]),
          ...(to === last ? [] : [compare(subject, "<=", char(to))]),
        ]);
  // No character is tested as often as the space.
  const isSpace = ([from, to]: CharRange): number => Number(from === 32 && to === 32);
  const inAny = (ranges: CharSet): Expression => any(ranges.toSorted((a, b) => isSpace(b) - isSpace(a)).map(within));
  return cost(members) <= cost(others) ? inAny(members) : not(inAny(others));
}

const chars = new Map<number, Expression>();

export function char(code: number): Expression {
  return remembered(chars, code, () => ({ kind: "char", code, type: INT, operands: NO_OPERANDS }));
}
