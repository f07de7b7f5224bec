import type { Reporter } from "../diagnostics.ts";
import { lexerFactsOf, tokenFactsOf } from "../facts/facts.ts";
import { shortestCycle } from "../graph.ts";
import type { Grammar } from "../model/grammar.ts";
import type { Lexer, LexerRule } from "../model/lexer.ts";
import { planTokenGrammar } from "./plan.ts";

/** The checks that only apply to a grammar with a lexer. */
export function checkTokenGrammar(grammar: Grammar, report: Reporter): void {
  if (!grammar.lexer) return;
  checkLexer(grammar.lexer, report);
  const { isProductive } = tokenFactsOf(grammar);
  for (const { name, nameSpan, body } of grammar.rules) {
    if (isProductive(body)) continue;
    const message = `${name} can never match, because each of its alternatives recurses without end`;
    report.warning("endless-rule", nameSpan, message, "add an alternative that does not recurse");
  }
  // Planning can reach a limit. The plan is kept, so whatever needs it later neither pays again nor fails.
  if (!report.hasErrors) planTokenGrammar(grammar);
}

function checkLexer(lexer: Lexer, report: Reporter): void {
  const { leftCycles, leftCallees, isProductive } = lexerFactsOf(lexer);
  const reported = new Set<readonly LexerRule[]>();
  for (const rule of lexer.rules) {
    const { name, nameSpan, body } = rule;
    const cycle = leftCycles.get(rule);
    if (cycle && !reported.has(cycle)) {
      reported.add(cycle);
      const way = shortestCycle(rule, leftCallees).map((member) => member.name);
      const message = `the lexer rule ${name} is left-recursive: ${way.join(" -> ")}`;
      report.error("left-recursive-token", nameSpan, message, "write the repetition with * or +");
    } else if (!isProductive(body)) {
      const message = `the lexer rule ${name} can never match, because each of its alternatives recurses without end`;
      report.warning("endless-rule", nameSpan, message, "add an alternative that does not recurse");
    }
  }
}
