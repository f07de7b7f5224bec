import { type Analysis, bindHook, bindLexerBase, type HookName } from "@tbnf/core";
import type { ActionTable, InlineCode } from "@tbnf/typescript";
import { planEditor } from "./plan/index.ts";
import { planTokenValues } from "./plan/token-values.ts";
import { charEditorEngine } from "./runtime/char-engine.ts";
import { LayoutMachine } from "./runtime/char-layout-machine.ts";
import { CharMachine } from "./runtime/char-machine.ts";
import { ScopeMachine } from "./runtime/char-scope-machine.ts";
import type { EditorDocument } from "./runtime/document.ts";
import { createEditor, type OpenOptions, startingAt } from "./runtime/open.ts";
import { tokenEditorEngine } from "./runtime/token-engine.ts";

const CHAR_MACHINES = { CharMachine, ScopeMachine, LayoutMachine };

export interface InMemoryEditorOptions {
  /** The rule that a document is. Default: the start rule. */
  readonly rule?: string | undefined;
  /** The externs module. It must have all that `externsOfEditor` lists. */
  readonly externs?: object | undefined;
  /** The generated parser's `$actions`. Without it, the value of an action is a hole. */
  readonly actions?: ActionTable | undefined;
  /** The generated parser's `$code`. Without it, tests hold and no action fails. */
  readonly code?: InlineCode | undefined;
  /** Less work than this is not remembered. Tests lower it, so that short texts are read as long ones are. */
  readonly smallWork?: number | undefined;
}

/** The `open` that `--emit editor` would write, with no code generated. */
export function createInMemoryEditor(
  analysis: Analysis,
  options: InMemoryEditorOptions = {},
): (text: string, options?: OpenOptions) => EditorDocument {
  const { tables, hooks, rewriter, code, machine } = planEditor(analysis, options.rule);
  const bind = (name: HookName) => bindHook(name, options.externs);
  const bound = {
    ...Object.fromEntries(Object.entries(hooks).map(([list, names]) => [list, names.map(bind)])),
    rewriter: rewriter ? bindLexerBase(rewriter, options.externs) : undefined,
    actions: options.actions,
    code: code.map((name) => (name ? options.code?.[name.rule]?.[name.index] : undefined)),
  };
  return createEditor((rule) =>
    tables.over === "characters"
      ? charEditorEngine(CHAR_MACHINES[machine], startingAt(rule, tables), bound, options.smallWork)
      : tokenEditorEngine(startingAt(rule, tables), () => planTokenValues(analysis), bound, options.smallWork),
  );
}
