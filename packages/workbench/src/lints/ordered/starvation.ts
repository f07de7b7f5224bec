import { type Expr, flatItemsOf, getRule, overlaps, type Rule } from "@tbnf/core";
import { quote, type Warning } from "../warning.ts";
import type { LintContext } from "./context.ts";
import { Coverage, type ExprInRule } from "./coverage.ts";
import { followersOf, sequencesIn } from "./sequences.ts";

/** Repetitions, and optional parts, that take the input which the next item needs. */
export function starvingRepetitions(context: LintContext): Warning[] {
  const coverage = new Coverage(context);
  return context.grammar.rules.flatMap((rule) =>
    sequencesIn(rule.body).flatMap((items) =>
      items.flatMap((item, index): Warning[] => {
        const [next, ...others] = followersOf(items, index);
        const greedy = next && greedyPartOf(item, rule, context);
        if (!next || !greedy) return [];
        const isLoop = greedy.whole.kind === "repeat";
        const needs = isLoop && (next.kind === "optional" || next.kind === "repeat") ? [next.body] : [next, ...others];
        const [needed = next] = needs;
        if (!context.isNullable(needed) && !overlaps(context.firstChars(greedy.expr), context.firstChars(needed)))
          return [];
        const inRule = (expr: Expr): ExprInRule => ({ expr, skips: rule.skipsWhitespace });
        const starves = (parts: readonly Expr[]): boolean => coverage.covers(greedy, parts.map(inRule), rule);
        if (context.cannotFail(greedy.expr) || !starves(needs)) return [];
        const victim = starves([needed]) ? quote(next) : `what starts with ${quote(next)}`;
        const taker = greedy.whole === item ? quote(item) : `${quote(greedy.whole)} at the end of ${quote(item)}`;
        const message = isLoop
          ? `${victim} never matches, because ${taker} takes all that it could match and gives nothing back`
          : `${taker} can never be left out, because it takes the input of ${victim} and does not give it back`;
        const hint = isLoop
          ? "stop the repetition with a lookahead, as in {!'end' Item} 'end'"
          : "put the optional part second, or write the two cases as arms";
        return [{ code: "starving-repetition", span: item.span, message, hint }];
      }),
    ),
  );
}

/** The optional part that the item is, or the repetition that it ends with, and the body of that. */
function greedyPartOf(item: Expr, owner: Rule, { grammar }: LintContext): (ExprInRule & { whole: Expr }) | null {
  if (item.kind === "optional") return { expr: item.body, skips: owner.skipsWhitespace, whole: item };
  const seen = new Set<Rule>();
  let [last, rule]: [Expr | undefined, Rule] = [item, owner];
  while (last?.kind === "call") {
    rule = getRule(grammar, last.rule);
    if (seen.has(rule) || rule.allowsLeftRecursion) return null;
    seen.add(rule);
    last = flatItemsOf(rule.body).at(-1);
  }
  return last?.kind === "repeat" ? { expr: last.body, skips: rule.skipsWhitespace, whole: last } : null;
}
