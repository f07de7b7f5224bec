import {
  descendantsOf,
  type Expr,
  factsOf,
  findRule,
  firstCharsOf,
  type Grammar,
  hasChar,
  type Rule,
} from "@tbnf/core";

/**
 * The rules that skip whitespace and stand amid text in which a space counts, as the holes of an interpolated string do.
 * A space before one would be read as more of that text.
 */
export function embeddedRulesOf(grammar: Grammar): Set<Rule> {
  if (grammar.lexer) return new Set();
  const firstOf = firstCharsOf(factsOf(grammar));
  const storesSpace = (expr: Expr): boolean => expr.kind === "field" && hasChar(firstOf(expr.body), 32);
  const calleesOf = (expr: Expr): Rule[] =>
    descendantsOf(expr).flatMap((it) => (it.kind === "call" && findRule(grammar, it.rule)) || []);
  const texts = grammar.rules
    .flatMap(({ skipsWhitespace, body }) => (skipsWhitespace ? [] : descendantsOf(body)))
    .filter((it) => (it.kind === "repeat" || it.kind === "choice") && descendantsOf(it).some(storesSpace));
  const reached = new Set(texts.flatMap(calleesOf));
  for (const rule of reached) if (!rule.skipsWhitespace) for (const callee of calleesOf(rule.body)) reached.add(callee);
  return new Set([...reached].filter(({ skipsWhitespace, body }) => skipsWhitespace && body.kind !== "extern"));
}
