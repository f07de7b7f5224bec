import type { Reporter } from "../diagnostics.ts";
import type { Grammar } from "../model/grammar.ts";

/** The checks that only apply to a grammar with a lexer. */
export function checkTokenGrammar(_grammar: Grammar, _report: Reporter): void {}
