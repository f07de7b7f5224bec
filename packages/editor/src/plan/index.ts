import { type Analysis, type ExternName, type HookName, planTokenGrammar, type Rule } from "@tbnf/core";
import type { EditorTables } from "../runtime/tables.ts";
import type { CodeName } from "./char-snippets.ts";
import { type CharEditorPlan, planCharEditor } from "./char-tables.ts";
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
  /** Over characters, the least machine that can run it. */
  readonly machine: CharEditorPlan["machine"];
}

export function planEditor(analysis: Analysis, start: string = analysis.grammar.start): EditorPlan {
  if (!analysis.grammar.lexer) {
    const { tables, parsed, code, machine, ...hooks } = planCharEditor(analysis, start);
    return { tables, hooks, rewriter: null, parsed, code, machine };
  }
  const { rewriter, ...hooks } = planTokenGrammar(analysis.grammar).externs;
  return {
    tables: planTokenEditor(analysis, start),
    hooks,
    rewriter,
    parsed: new Map(),
    code: [],
    machine: "CharMachine",
  };
}

/** Whether it runs some of the grammar's TypeScript. */
export function runsCode({ code }: EditorPlan): boolean {
  return code.some((name) => name !== null);
}

export function externsOfEditor({ hooks, rewriter }: EditorPlan): ExternName[] {
  return [...Object.values(hooks).flat(), ...(rewriter ? [rewriter] : [])];
}
