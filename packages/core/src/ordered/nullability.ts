import { leastFixedPoint } from "../graph.ts";
import { type Expr, findRule, type Grammar, type Rule } from "../model/grammar.ts";
import { referencesOf } from "../model/traverse.ts";

/** The rules that a rule's body names and the grammar has. */
export function calleesOf(rule: Rule, grammar: Grammar): Rule[] {
  return referencesOf(rule.body).flatMap((name) => findRule(grammar, name) ?? []);
}

/**
 * Tells whether an expression can succeed without consuming anything but whitespace.
 * Whether an extern can is unknown, so the caller says which to assume.
 */
export function nullabilityOf(grammar: Grammar, externsCanBeEmpty = false): (expr: Expr) => boolean {
  const canBeEmpty = (expr: Expr, rules: ReadonlySet<Rule | undefined>): boolean => {
    switch (expr.kind) {
      case "literal":
        return expr.text === "";
      case "chars":
      case "token":
        return false;
      case "extern":
        return externsCanBeEmpty;
      case "call":
      case "include":
        return rules.has(findRule(grammar, expr.rule));
      case "sequence":
        return expr.items.every((item) => canBeEmpty(item, rules));
      case "choice":
        return expr.arms.some((arm) => canBeEmpty(arm, rules));
      case "repeat":
        return expr.min === 0 || canBeEmpty(expr.body, rules);
      case "field":
      case "action":
      case "arm":
        return canBeEmpty(expr.body, rules);
      case "end":
      case "optional":
      case "lookahead":
      case "predicate":
        return true;
    }
  };
  const rules = leastFixedPoint(
    grammar.rules,
    (rule) => calleesOf(rule, grammar),
    (rule, known) => canBeEmpty(rule.body, known),
  );
  return (expr) => canBeEmpty(expr, rules);
}
