import { settingsOf } from "@tbnf/codegen";
import { hasCode, Reporter, withEveryRuleAsEntry } from "@tbnf/core";
import { instantiateWithCode, typeScriptBackend } from "@tbnf/typescript";
import { compilerOf, filesIn } from "@tbnf/typescript/testing";
import { createInMemoryEditor, rulesWithTerms } from "../src/index.ts";
import { EDITOR_MODULE } from "../src/module/module.ts";

export const compile = compilerOf(() => typeScriptBackend({ editor: EDITOR_MODULE }));
export const filesOf = (source, options) => filesIn(compile(source, options));

/** Gives `open` for a `smallWork`. It runs the grammar's TypeScript, as that of `tbnf query` does. */
export function inMemoryWithCode(analysis, externs = {}) {
  const stepped = rulesWithTerms(analysis, analysis.grammar.rules);
  const { code, actions } =
    hasCode(analysis.grammar) || stepped.length > 0
      ? instantiateWithCode(withEveryRuleAsEntry(analysis), settingsOf({}), externs, new Reporter(), undefined, stepped)
      : {};
  return (smallWork) => createInMemoryEditor(analysis, { externs, code, actions, smallWork });
}
