import { descendantsOf, type Grammar, type Lexer, type Reporter } from "@tbnf/core";

/** The grammar's lexer, or null after reporting that `tool` needs one. */
export function requireLexer({ lexer, rules, start }: Grammar, tool: string, report: Reporter): Lexer | null {
  const rule = rules.find(({ name }) => name === start);
  if (!lexer && rule) {
    const message = `${tool} has no equivalent of ordered choice over characters, which ${start} and the other rules use`;
    const hint = "only a grammar with lexer rules (.tbnf or .g4) can be exported; -be pure-bnf writes any grammar";
    report.error("no-equivalent", rule.nameSpan, message, hint);
  }
  return lexer;
}

/** Reports all that would need the externs module, and sets without a character, which `tool` cannot write. */
export function reportUnexportable(grammar: Grammar, lexer: Lexer, tool: string, report: Reporter): void {
  const hint = "it is bound to a function of the externs module, and the language would change without it";
  for (const expr of [...grammar.rules, ...lexer.rules].flatMap(({ body }) => descendantsOf(body))) {
    if (expr.kind === "predicate")
      report.error("no-equivalent", expr.span, `embedded code cannot be exported to ${tool}`, hint);
    if (expr.kind === "chars" && expr.set.length === 0) {
      report.error("no-equivalent", expr.span, `${tool} has no equivalent of a set without any character`);
    }
  }
  if (lexer.rewriter)
    report.error("no-equivalent", lexer.rewriter.span, `a lexer's superclass cannot be exported to ${tool}`, hint);
}
