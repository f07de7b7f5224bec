import { ANY_CHAR, type CharSet, complement, intersect, union } from "../model/char-set.ts";
import type { Expr } from "../model/expr.ts";
import { findRule, type Grammar, type Rule } from "../model/grammar.ts";
import { singleCharsOf } from "../model/single-chars.ts";

type Checks = "ignore-checks" | "refuse-checks";

const ruleClasses = {
  "ignore-checks": new WeakMap<Rule, CharSet | null>(),
  "refuse-checks": new WeakMap<Rule, CharSet | null>(),
};

/** The set, if the expression matches exactly one code point of it when no whitespace is skipped. */
export function charClassOf(expr: Expr, grammar: Grammar, checks: Checks): CharSet | null {
  return singleCharsOf(expr, (part) => classWithin(part, grammar, checks));
}

function classWithin(expr: Expr, grammar: Grammar, checks: Checks): CharSet | null {
  const classOf = (part: Expr): CharSet | null => charClassOf(part, grammar, checks);
  if (expr.kind === "field") return classOf(expr.body);
  if (expr.kind === "sequence" && expr.items.length > 0) {
    let allowed = ANY_CHAR;
    for (const [index, item] of expr.items.entries()) {
      const isGuard = index < expr.items.length - 1;
      const set = !isGuard ? classOf(item) : item.kind === "lookahead" ? classOf(item.body) : null;
      if (!set) return null;
      allowed = intersect(allowed, item.kind === "lookahead" && item.negated ? complement(set) : set);
    }
    return allowed;
  }
  const rule = expr.kind === "call" ? findRule(grammar, expr.rule) : undefined;
  if (!rule || rule.skipsWhitespace || (checks === "refuse-checks" && rule.checks.length > 0)) return null;
  const known = ruleClasses[checks];
  if (!known.has(rule)) {
    // A rule that reaches itself finds this entry.
    known.set(rule, null);
    known.set(rule, classOf(rule.body));
  }
  return known.get(rule) ?? null;
}

/** The characters of the `@word` rules. */
export function wordCharsOf(grammar: Grammar): CharSet {
  const words = grammar.rules.filter((rule) => rule.isWordClass);
  return union(words.map((rule) => charClassOf(rule.body, grammar, "ignore-checks") ?? []));
}
