import { settingsOf } from "@tbnf/codegen";
import { checkExternsExist, withEveryRuleAsEntry } from "@tbnf/core";
import { createInMemoryEditor, type EditorDocument, externsOfEditor, planEditor, runsCode } from "@tbnf/editor";
import { importerFor } from "@tbnf/files";
import { excerpt } from "@tbnf/runtime";
import type { OpenGrammar } from "./open-grammar.ts";

/** The `open` that `--emit editor` would write. */
export async function editorOf(grammar: OpenGrammar): Promise<(text: string) => EditorDocument> {
  const { files, whole, rule, externs } = grammar;
  // No action runs here, but those of a token grammar name its nodes.
  const analysis = whole.grammar.lexer ? whole : grammar.analysis;
  const plan = planEditor(analysis, rule);
  files.orStop((report) => checkExternsExist(externsOfEditor(plan), externs, report));
  if (plan.checkedActions.length === 0 && !runsCode(plan)) return createInMemoryEditor(analysis, { rule, externs });
  const { instantiateWithCode } = await import("@tbnf/typescript");
  const settings = settingsOf({ path: files.main.path });
  const importer = analysis.grammar.preludes?.length ? await importerFor(files.main.path) : undefined;
  const { code, actions } = files.orStop((report) =>
    instantiateWithCode(withEveryRuleAsEntry(analysis), settings, externs, report, importer, plan.checkedActions),
  );
  return createInMemoryEditor(analysis, { rule, externs, code, actions });
}

/** Each error with its place and its line. Empty if there is none. */
export function formatErrors({ text, errors }: EditorDocument, source: string): string {
  const texts = errors.map(
    (it) => `${source}:${it.line}:${it.column}: ${it.message}\n${excerpt(text, it.start, it.end)}`,
  );
  return texts.join("\n");
}
