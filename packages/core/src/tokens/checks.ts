import type { Reporter } from "../diagnostics.ts";
import { shortestCycle } from "../graph.ts";
import type { Grammar } from "../model/grammar.ts";
import type { Lexer } from "../model/lexer.ts";
import { planTokenGrammar } from "./plan.ts";
import { analyzeRecursion } from "./recursion.ts";

/** The checks that only apply to a grammar with a lexer. */
export function checkTokenGrammar(grammar: Grammar, report: Reporter): void {
  if (!grammar.lexer) return;
  checkLexer(grammar.lexer, report);
  const { isProductive } = analyzeRecursion(grammar);
  for (const { name, nameSpan, body } of grammar.rules) {
    if (isProductive(body)) continue;
    const message = `${name} can never match, because each of its alternatives recurses without end`;
    report.warning("endless-rule", nameSpan, message, "add an alternative that does not recurse");
  }
  // Planning can reach a limit. The plan is kept, so whatever needs it later neither pays again nor fails.
  if (!report.hasErrors) planTokenGrammar(grammar);
}

function checkLexer(lexer: Lexer, report: Reporter): void {
  const { cycles, leftCallsOf, isProductive } = analyzeRecursion(lexer);
  const bodies = new Map(lexer.rules.map(({ name, body }) => [name, body]));
  const leftCalls = (name: string): string[] => {
    const body = bodies.get(name);
    return body ? leftCallsOf(body) : [];
  };
  for (const { name, nameSpan, body } of lexer.rules) {
    if (cycles.get(name)?.[0] === name) {
      const message = `the lexer rule ${name} is left-recursive: ${shortestCycle(name, leftCalls).join(" -> ")}`;
      report.error("left-recursive-token", nameSpan, message, "write the repetition with * or +");
    } else if (!isProductive(body)) {
      const message = `the lexer rule ${name} can never match, because each of its alternatives recurses without end`;
      report.warning("endless-rule", nameSpan, message, "add an alternative that does not recurse");
    }
  }
}
