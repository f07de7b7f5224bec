import type { Reporter } from "../diagnostics.ts";
import { reachableFrom } from "../graph.ts";
import type { Expr } from "../model/expr.ts";
import type { Grammar } from "../model/grammar.ts";
import { findRule } from "../model/grammar.ts";
import { childrenOf, findAll } from "../model/traverse.ts";

export function checkLayout(grammar: Grammar, report: Reporter): void {
  const all = findAll("layout", grammar.rules);
  /** What runs under the same block as the expression. */
  const within = (expr: Expr): readonly Expr[] => {
    if (expr.kind === "call") return [findRule(grammar, expr.rule)?.body ?? []].flat();
    return expr.kind === "layout" && expr.margin === "free" ? [] : childrenOf(expr);
  };
  const inBlocks = reachableFrom<Expr>(
    all.filter(({ margin }) => margin === "indented"),
    within,
  );
  for (const rule of all.length > 0 ? grammar.rules : []) {
    for (const layout of findAll("layout", [rule])) {
      if (layout.margin !== "free" && !rule.skipsWhitespace) {
        const message = `${rule.tag} does not skip whitespace, so it cannot look at the start of a line`;
        report.error("misplaced-layout", layout.span, message, "move this to a rule that skips");
      } else if (layout.margin === "aligned" && !inBlocks.has(layout)) {
        const hint = "there is a margin only within @block(…) and the rules that it calls, and not within @free(…)";
        report.error("misplaced-layout", layout.span, "@aligned is outside any block, so it can never match", hint);
      }
    }
  }
}
