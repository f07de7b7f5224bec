import { type Analysis, analyzeGrammar, Reporter, withoutActions } from "@tbnf/core";
import { createInMemoryEditor, type EditorDocument } from "@tbnf/editor";
import { moduleOf, standInsFor } from "./stand-ins.ts";

/** Opens documents that accept what `sandboxedParser` does. Null if the rule cannot start one. */
export function sandboxedEditor(whole: Analysis, rule: string): ((text: string) => EditorDocument) | null {
  // No stand-in looks at a value, so no action need run. Those of a token grammar only name its nodes.
  const written = whole.written.lexer ? whole.written : withoutActions(whole.written);
  const analysis = analyzeGrammar(written, { entries: [rule] }, new Reporter());
  return analysis && createInMemoryEditor(analysis, { rule, externs: moduleOf(standInsFor(analysis.grammar)) });
}
