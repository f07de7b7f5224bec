import { type Expr, getRule, overlaps, type Rule } from "@tbnf/core";
import { quote, type Warning } from "../warning.ts";
import type { LintContext } from "./context.ts";
import { Coverage, type ExprInRule } from "./coverage.ts";
import { flatPartsOf, followersOf, sequencesIn } from "./sequences.ts";

/** Repetitions, and optional parts, that take the input which the next item needs. */
export function starvingRepetitions(context: LintContext): Warning[] {
  const coverage = new Coverage(context);
  return context.grammar.rules.flatMap((rule) =>
    sequencesIn(rule.body).flatMap((items) =>
      items.flatMap((item, index): Warning[] => {
        const [next, ...others] = followersOf(items, index);
        const greedy = next && greedyPartOf(item, rule, context);
        // The pieces of one count or list share its span.
        if (!next || !greedy || next.span === item.span) return [];
        const isLoop = greedy.whole.kind === "repeat";
        const needs = isLoop && (next.kind === "optional" || next.kind === "repeat") ? [next.body] : [next, ...others];
        const [needed = next] = needs;
        if (!context.isNullable(needed) && !overlaps(context.firstChars(greedy.expr), context.firstChars(needed)))
          return [];
        const inRule = (expr: Expr): ExprInRule => ({ expr, skips: rule.skipsWhitespace });
        const starves = (parts: readonly Expr[]): boolean => coverage.covers(greedy, parts.map(inRule), rule);
        if (context.cannotFail(greedy.expr) || !starves(needs)) return [];
        const isOwnList = next.span.start < item.span.start;
        const [named = next] = isOwnList ? flatPartsOf(needed) : [];
        const victim = starves([needed]) && !isOwnList ? quote(next) : `what starts with ${quote(named)}`;
        const taker =
          greedy.whole.span === item.span ? quote(item) : `${quote(greedy.whole)} at the end of ${quote(item)}`;
        const message = isLoop
          ? `${victim} never matches, because ${taker} takes all that it could match and gives nothing back`
          : `${taker} can never ${greedy.whole.kind === "count" ? "stop early" : "be left out"}, because it takes the input of ${victim} and does not give it back`;
        const hint =
          greedy.whole.kind !== "optional"
            ? "stop the repetition with a lookahead, as in {!'end' Item} 'end'"
            : "put the optional part second, or write the two cases as arms";
        return [{ code: "starving-repetition", span: item.span, message, hint }];
      }),
    ),
  );
}

/** The optional part or range of rounds that the item is, or the repetition that it ends with, and the body of that. */
function greedyPartOf(item: Expr, owner: Rule, { grammar }: LintContext): (ExprInRule & { whole: Expr }) | null {
  if (item.kind === "optional" || (item.kind === "count" && item.max > item.min))
    return { expr: item.body, skips: owner.skipsWhitespace, whole: item };
  const seen = new Set<Rule>();
  let [last, rule]: [Expr | undefined, Rule] = [item, owner];
  while (last?.kind === "call") {
    rule = getRule(grammar, last.rule);
    if (seen.has(rule) || rule.allowsLeftRecursion) return null;
    seen.add(rule);
    last = flatPartsOf(rule.body).at(-1);
  }
  const skips = rule.skipsWhitespace && last?.kind !== "pattern";
  if (last?.kind === "pattern") last = flatPartsOf(last.expansion).at(-1);
  return last?.kind === "repeat" ? { expr: last.body, skips, whole: last } : null;
}
