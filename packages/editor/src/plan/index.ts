import { type Analysis, type ExternName, type HookName, planTokenGrammar, type Rule } from "@tbnf/core";
import { type EditorTables, OPERATIONS, type Operation } from "../runtime/tables.ts";
import type { CodeName } from "./char-snippets.ts";
import { planCharEditor } from "./char-tables.ts";
import { planTokenEditor } from "./token-tables.ts";

type HookList = "checks" | "externs" | "lexerPredicates" | "lexerActions" | "parserPredicates";

/** A grammar made ready for documents. */
export interface EditorPlan {
  readonly tables: EditorTables;
  /** The user's functions, in the order in which the tables number them. */
  readonly hooks: Readonly<Partial<Record<HookList, readonly HookName[]>>>;
  readonly rewriter: ExternName | null;
  /** By number, the rules with actions whose values a check may see. Only a generated parser can work those out. */
  readonly parsed: ReadonlyMap<number, Rule>;
  /** By number, the grammar's TypeScript that decides what is accepted. The generated parser has its functions. */
  readonly code: readonly (CodeName | null)[];
  /** Whether it needs these parts of the runtime. */
  readonly needs: { readonly values: boolean; readonly margins: boolean };
}

export function planEditor(analysis: Analysis, start: string = analysis.grammar.start): EditorPlan {
  if (!analysis.grammar.lexer) {
    const { tables, parsed, code, ...hooks } = planCharEditor(analysis, start);
    const has = (operation: Operation): boolean =>
      tables.instructions.operation.includes(OPERATIONS.indexOf(operation));
    const values = hooks.checks.length > 0 || code.length > 0 || has("remember");
    return { tables, hooks, rewriter: null, parsed, code, needs: { values, margins: has("indent") || has("align") } };
  }
  const { rewriter, ...hooks } = planTokenGrammar(analysis.grammar).externs;
  const needs = { values: false, margins: false };
  return { tables: planTokenEditor(analysis, start), hooks, rewriter, parsed: new Map(), code: [], needs };
}

/** Whether it runs some of the grammar's TypeScript. */
export function runsCode({ code }: EditorPlan): boolean {
  return code.some((name) => name !== null);
}

export function externsOfEditor({ hooks, rewriter }: EditorPlan): ExternName[] {
  return [...Object.values(hooks).flat(), ...(rewriter ? [rewriter] : [])];
}
