import { factsOf } from "../facts/facts.ts";
import type { Expr } from "../model/expr.ts";
import { findRule, type Grammar, type Rule } from "../model/grammar.ts";
import { spell } from "../model/spell.ts";
import { childrenOf } from "../model/traverse.ts";
import { skippedBodyOf, whitespaceRulesOf } from "./whitespace.ts";

const MOST_STEPS = 5000;

/**
 * Whether skipping twice is the same as skipping once, which loops for left recursion and most optimisations of
 * skipping rely on. An expression is "stuck" at an offset where it fails or matches nothing. A loop leaves its body
 * stuck, and an optional or an arm that was passed over is stuck until something is consumed. That settles
 * `{Blank} {Comment {Blank}}` and `{Blank} [Comment Whitespace]` as well as `{Blank | Comment}`.
 */
export function skipsAllAtOnce(grammar: Grammar): boolean {
  return whitespaceRulesOf(grammar).every((whitespace) => settles(whitespace, grammar));
}

function settles(whitespace: Rule, grammar: Grammar): boolean {
  if (whitespace.checks.length > 0 || whitespace.skipsWhitespace) return false;
  if (skippedBodyOf(whitespace).kind === "repeat") return true;
  const used = [...factsOf(grammar).reachable([whitespace])];
  if (used.some((rule) => rule.allowsLeftRecursion)) return false;
  let steps = 0;

  const calleeOf = (expr: Expr): Rule | undefined => {
    const rule = expr.kind === "call" ? findRule(grammar, expr.rule) : undefined;
    return rule && !rule.skipsWhitespace && rule.checks.length === 0 ? rule : undefined;
  };

  /** Whether `target` is stuck where a match of `expr` ends, given whether it was where that began. */
  function leavesStuck(target: string, expr: Expr, was: boolean, open: readonly Rule[]): boolean {
    if (++steps > MOST_STEPS) return false;
    const after = (part: Expr, before: boolean): boolean => leavesStuck(target, part, before, open);
    if (expr.kind === "pattern") return after(expr.expansion, was);
    if (expr.kind === "repeat") return spell(expr.body) === target || (was && after(expr.body, true));
    if (expr.kind === "optional") return (was || spell(expr.body) === target) && after(expr.body, was);
    if (expr.kind === "sequence") return expr.items.reduce((before, item) => after(item, before), was);
    if (expr.kind === "choice") {
      const passed = expr.arms.findIndex((arm) => spell(arm) === target);
      return expr.arms.every((arm, index) => after(arm, was || (passed >= 0 && passed < index)));
    }
    const rule = calleeOf(expr);
    // The whole rule is assumed to do within itself what is being shown of it, which is an induction.
    if (!rule || open.includes(rule)) return rule === whitespace;
    return leavesStuck(target, rule.body, was, [...open, rule]);
  }

  function isStuckAfterSkip(expr: Expr, open: readonly Rule[]): boolean {
    if (leavesStuck(spell(expr), whitespace.body, false, [whitespace])) return true;
    if (expr.kind === "pattern") return isStuckAfterSkip(expr.expansion, open);
    const rule = calleeOf(expr);
    if (steps > MOST_STEPS) return false;
    if (rule) return !open.includes(rule) && isStuckAfterSkip(rule.body, [...open, rule]);
    const isGroup =
      expr.kind === "sequence" || expr.kind === "choice" || expr.kind === "optional" || expr.kind === "repeat";
    return isGroup && childrenOf(expr).every((child) => isStuckAfterSkip(child, open));
  }

  return isStuckAfterSkip(whitespace.body, [whitespace]);
}
