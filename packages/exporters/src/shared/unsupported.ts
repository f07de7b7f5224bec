import { asTokenGrammar, descendantsOf, type Grammar, getRule, type Reporter, type TokenGrammar } from "@tbnf/core";

/** The grammar, after reporting all that would need the externs module, and empty sets. Null if it has no lexer. */
export function exportable(grammar: Grammar, tool: string, report: Reporter): TokenGrammar | null {
  const { rules, lexer, start } = grammar;
  if (!lexer) {
    const message = `${tool} has no equivalent of ordered choice over characters, which ${start} and the other rules use`;
    const hint = "only a grammar with lexer rules (.tbnf or .g4) can be exported; -be pure-bnf writes any grammar";
    report.error("no-equivalent", getRule(grammar, start).nameSpan, message, hint);
    return null;
  }
  const hint = "it is bound to a function of the externs module, and the language would change without it";
  const constantHint = "remove `{true}?`, and the alternative that has `{false}?`";
  for (const expr of [...rules, ...lexer.rules].flatMap(({ body }) => descendantsOf(body))) {
    if (expr.kind === "predicate")
      report.error(
        "no-equivalent",
        expr.span,
        `embedded code cannot be exported to ${tool}`,
        typeof expr.test === "boolean" ? constantHint : hint,
      );
    if (expr.kind === "chars" && expr.set.length === 0) {
      report.error("no-equivalent", expr.span, `${tool} has no equivalent of a set without any character`);
    }
  }
  if (lexer.rewriter)
    report.error("no-equivalent", lexer.rewriter.span, `a lexer's superclass cannot be exported to ${tool}`, hint);
  return asTokenGrammar(grammar);
}
