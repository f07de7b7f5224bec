import { settingsOf } from "@tbnf/codegen";
import { Reporter, withEveryRuleAsEntry } from "@tbnf/core";
import { instantiateWithCode, typeScriptBackend } from "@tbnf/typescript";
import { compilerOf, filesIn } from "@tbnf/typescript/testing";
import { createInMemoryEditor, planEditor, runsCode } from "../src/index.ts";
import { EDITOR_MODULE } from "../src/module/module.ts";

export const compile = compilerOf(() => typeScriptBackend({ editor: EDITOR_MODULE }));
export const filesOf = (source, options) => filesIn(compile(source, options));

/** Gives `open` for a `smallWork`. It runs the grammar's TypeScript, as that of `tbnf query` does. */
export function inMemoryWithCode(analysis, externs = {}) {
  const plan = planEditor(analysis);
  const needsParser = runsCode(plan) || plan.parsed.size > 0;
  const { parser, code } = needsParser
    ? instantiateWithCode(withEveryRuleAsEntry(analysis), settingsOf({}), externs, new Reporter())
    : {};
  return (smallWork) => createInMemoryEditor(analysis, { externs, parsers: parser?.rules, code, smallWork });
}
