import { charsOf } from "../model/char-set.ts";
import type { Expr } from "../model/expr.ts";
import { findRule, type Grammar, makeRule, type Rule } from "../model/grammar.ts";
import type { SourceFile } from "../model/source.ts";
import { referencesOf } from "../model/traverse.ts";

export const WHITESPACE_RULE = "Whitespace";

function builtInWhitespace(file: SourceFile): Rule {
  const span = { file, start: 0, end: 0 };
  const body: Expr = { kind: "chars", set: charsOf(" \t\n\f\r"), label: "whitespace", span };
  return makeRule(WHITESPACE_RULE, { kind: "repeat", body, min: 0, greedy: true, span });
}

/** The built-in rule joins the grammar only when a rule names it. */
export function withBuiltInWhitespace(rules: readonly Rule[], file: SourceFile): readonly Rule[] {
  const isDefined = rules.some((rule) => rule.name === WHITESPACE_RULE);
  const isNamed = rules.some((rule) => referencesOf(rule.body).includes(WHITESPACE_RULE));
  return isNamed && !isDefined ? [...rules, builtInWhitespace(file)] : rules;
}

/** The rule that is skipped: the grammar's own, or ASCII whitespace. */
export function whitespaceRuleOf(grammar: Grammar): Rule {
  const file = grammar.rules[0]?.span.file ?? { path: "", text: "" };
  return findRule(grammar, WHITESPACE_RULE) ?? builtInWhitespace(file);
}
