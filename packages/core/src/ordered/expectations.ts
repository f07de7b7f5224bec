import { ownFirstCharsOf } from "../facts/edge-sets.ts";
import type { Expr } from "../model/expr.ts";
import { findRule, type Grammar, type Rule } from "../model/grammar.ts";
import { spell } from "../model/spell.ts";
import { childrenOf } from "../model/traverse.ts";
import { WHITESPACE_RULE } from "./whitespace.ts";

export const END_OF_INPUT = "end of input";

export function labelOfTerminal(expr: Extract<Expr, { kind: "literal" | "chars" }>): string {
  if (expr.kind === "literal") return JSON.stringify(expr.text);
  return expr.label === "char" ? "any character" : expr.label;
}

/** What an error expects where the expression fails by itself, and not through a child or a rule. */
export function ownLabelsOf(expr: Expr): string[] {
  if (expr.kind === "end") return [END_OF_INPUT];
  if (expr.kind === "extern" || expr.kind === "same" || !ownFirstCharsOf(expr)?.length) return [];
  return [expr.kind === "literal" || expr.kind === "chars" ? labelOfTerminal(expr) : spell(expr)];
}

export function labelsOfRejection(rule: Rule, check: Rule["checks"][number]): string[] {
  return rule.isHidden ? [] : [`${rule.displayName ?? rule.tag} that passes ${check.path.at(-1)}`];
}

/**
 * What errors expect in place of whatever the rule starts with. Words and numbers go by the name of their rule,
 * since a list of character ranges tells a person little.
 */
export function labelsOfRule(rule: Rule, grammar: Grammar): string[] | null {
  if (rule.isHidden) return [];
  if (rule.displayName !== null) return [rule.displayName];
  if (rule.name === WHITESPACE_RULE) return ["whitespace"];
  if (rule.yields === "structure") return null;
  if (rule.checks[0]) return labelsOfRejection(rule, rule.checks[0]);
  return isOnlyLiterals(rule.body, grammar, new Set([rule])) ? null : [rule.tag];
}

function isOnlyLiterals(expr: Expr, grammar: Grammar, seen: Set<Rule>): boolean {
  if (expr.kind === "literal") return true;
  if (expr.kind === "pattern" || ownFirstCharsOf(expr)?.length) return false;
  const callee = expr.kind === "call" ? findRule(grammar, expr.rule) : undefined;
  if (callee) return seen.has(callee) || isOnlyLiterals(callee.body, grammar, seen.add(callee));
  return childrenOf(expr).every((child) => isOnlyLiterals(child, grammar, seen));
}
