import { factsOf } from "../facts/facts.ts";
import { memoize } from "../memoize.ts";
import type { Expr } from "../model/expr.ts";
import type { Grammar, Rule } from "../model/grammar.ts";
import { namesIn } from "../model/terms.ts";
import { descendantsOf } from "../model/traverse.ts";
import { whitespaceRulesOf } from "./whitespace.ts";

/** Where a parse can end with a final error: at a `^` or a `~`, in a check, or where an action calls `fail`. */
export interface Stops {
  readonly inWhitespace: boolean;
  /** The rules in which that can happen, or in one that they call. With `inWhitespace`, all. */
  readonly rules: ReadonlySet<Rule>;
  within(expr: Expr): boolean;
}

export function canRefuse(expr: Expr): boolean {
  return expr.kind === "action" && expr.term.kind === "code" && namesIn(expr.term.code).has("fail");
}

export const stopsOf: (grammar: Grammar) => Stops = memoize((grammar) => {
  const facts = factsOf(grammar);
  const checked = new Set(grammar.rules.flatMap(({ checks, body }) => (checks.length > 0 ? [body] : [])));
  const stopsItself = (expr: Expr): boolean => expr.kind === "commit" || canRefuse(expr) || checked.has(expr);
  const reaching = facts.rulesReaching(stopsItself);
  const inWhitespace = whitespaceRulesOf(grammar).some((rule) => reaching.has(rule));
  const names = new Set(Array.from(reaching, ({ name }) => name));
  const stops = (expr: Expr): boolean => stopsItself(expr) || (expr.kind === "call" && names.has(expr.rule));
  return {
    inWhitespace,
    rules: inWhitespace ? new Set(grammar.rules) : reaching,
    within: (expr) => inWhitespace || (names.size > 0 && descendantsOf(expr).some(stops)),
  };
});
