import { type CharSet, union } from "./char-set.ts";
import type { Expr } from "./expr.ts";
import { casesOf } from "./unicode.ts";

/** The characters of a set, of a literal of one character, or of a choice of such. `ofOther` is asked about all else. */
export function singleCharsOf(expr: Expr, ofOther: (expr: Expr) => CharSet | null = () => null): CharSet | null {
  if (expr.kind === "chars") return expr.set;
  if (expr.kind === "pattern") return singleCharsOf(expr.expansion);
  if (expr.kind === "literal") return [...expr.text].length === 1 ? casesOf(expr.text, expr.ignoreCase) : null;
  if (expr.kind !== "choice") return ofOther(expr);
  const sets = expr.arms.map((arm) => singleCharsOf(arm, ofOther));
  return sets.every((set) => set !== null) ? union(sets) : null;
}

/** As `singleCharsOf`, and through calls. A rule that leads back to itself is no set. */
export function singleCharFinder(bodyOf: (rule: string) => Expr | undefined): (expr: Expr) => CharSet | null {
  const known = new Map<string, CharSet | null>();
  const find = (expr: Expr): CharSet | null => singleCharsOf(expr, ofCall);
  const ofCall = (expr: Expr): CharSet | null => {
    if (expr.kind !== "call") return null;
    if (!known.has(expr.rule)) {
      known.set(expr.rule, null);
      const body = bodyOf(expr.rule);
      if (body) known.set(expr.rule, find(body));
    }
    return known.get(expr.rule) ?? null;
  };
  return find;
}
