import { settingsOf } from "@tbnf/codegen";
import { checkExternsExist, Reporter, withEveryRuleAsEntry } from "@tbnf/core";
import { createInMemoryEditor, type EditorDocument, externsOfEditor, planEditor } from "@tbnf/editor";
import { excerpt } from "@tbnf/runtime";
import type { OpenGrammar } from "./open-grammar.ts";

/** The `open` that `--emit editor` would write. Null after showing the errors. */
export async function editorOf(grammar: OpenGrammar): Promise<((text: string) => EditorDocument) | null> {
  const { files, whole, rule, externs } = grammar;
  // No action runs here, but those of a token grammar name its nodes.
  const analysis = whole.grammar.lexer ? whole : grammar.analysis;
  const plan = planEditor(analysis, rule);
  const report = new Reporter();
  checkExternsExist(externsOfEditor(plan), externs, report);
  let parsers = {};
  if (plan.parsed.size > 0 && !report.hasErrors) {
    const { instantiate } = await import("@tbnf/typescript");
    const everyRule = withEveryRuleAsEntry(analysis);
    parsers = instantiate(everyRule, settingsOf({ path: files.main.path }), externs, report)?.rules ?? {};
  }
  files.show(report.diagnostics);
  return report.hasErrors ? null : createInMemoryEditor(analysis, { rule, externs, parsers });
}

/** Each error with its place and its line. Empty if there is none. */
export function formatErrors({ text, errors }: EditorDocument, source: string): string {
  return errors
    .map(
      ({ start, end, line, column, message }) =>
        `${source}:${line}:${column}: ${message}\n${excerpt(text, start, end)}`,
    )
    .join("\n");
}
