import { memoize } from "../memoize.ts";
import { charsOf } from "../model/char-set.ts";
import type { Expr } from "../model/expr.ts";
import { findRule, type Grammar, makeRule, type Rule } from "../model/grammar.ts";
import type { SourceFile } from "../model/source.ts";
import { findAll, referencesOf } from "../model/traverse.ts";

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
export const whitespaceRuleOf: (grammar: Grammar) => Rule = memoize((grammar) => {
  const file = grammar.rules[0]?.span.file ?? { path: "", text: "" };
  return findRule(grammar, WHITESPACE_RULE) ?? builtInWhitespace(file);
});

/** The grammar's own whitespace, and then each other rule that a `@skip` names. */
export const whitespaceRulesOf: (grammar: Grammar) => readonly Rule[] = memoize((grammar) => [
  ...new Set([
    whitespaceRuleOf(grammar),
    ...findAll("skipping", grammar.rules).flatMap(({ rule }) => findRule(grammar, rule) ?? []),
  ]),
]);

/** What skipping the rule matches, where nothing needs it to be called. */
export function skippedBodyOf({ body }: Rule): Expr {
  return body.kind === "pattern" ? body.expansion : body;
}
