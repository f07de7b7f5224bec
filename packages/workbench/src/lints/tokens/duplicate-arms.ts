import { type Analysis, type Expr, findAll, mapChildren, placeOf, spell, unwrap } from "@tbnf/core";
import { quote, type Warning } from "../warning.ts";

/** In a context-free choice an arm loses only to an earlier one that matches the very same. */
export function duplicateArms({ written }: Analysis): Warning[] {
  return findAll("choice", written.rules).flatMap(({ arms }) => {
    const firsts = new Map<string, Expr>();
    return arms.flatMap((arm): Warning[] => {
      const key = spell(bare(arm));
      const first = firsts.get(key);
      firsts.set(key, first ?? arm);
      if (!first) return [];
      const message = `${quote(unwrap(arm))} is never chosen, because the arm at ${placeOf(first.span)} matches the same`;
      return [{ code: "duplicate-arm", span: arm.span, message, hint: "remove it, or make the two differ" }];
    });
  });
}

function bare(expr: Expr): Expr {
  return mapChildren(unwrap(expr), bare);
}
