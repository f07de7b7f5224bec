import { type Analysis, type ExternName, type HookName, planTokenGrammar, type Rule } from "@tbnf/core";
import type { EditorTables } from "../runtime/tables.ts";
import type { CodeName } from "./char-plans.ts";
import { type CharEditorPlan, planCharEditor } from "./char-tables.ts";
import { planTokenEditor } from "./token-tables.ts";
import { rulesWithTerms } from "./value-plans.ts";

type HookList = "checks" | "externs" | "lexerPredicates" | "lexerActions" | "parserPredicates";

/** A grammar made ready for documents. */
export interface EditorPlan {
  readonly tables: EditorTables;
  /** The user's functions, in the order in which the tables number them. */
  readonly hooks: Readonly<Partial<Record<HookList, readonly HookName[]>>>;
  readonly rewriter: ExternName | null;
  /** The rules with actions whose values a check may see. The generated parser has their functions. */
  readonly checkedActions: readonly Rule[];
  /** By the number of its plan, the grammar's TypeScript. The generated parser has its functions too. */
  readonly code: readonly (CodeName | null)[];
  /** Over characters, the least machine that can run it. */
  readonly machine: CharEditorPlan["machine"];
}

export function planEditor(analysis: Analysis, start: string = analysis.grammar.start): EditorPlan {
  if (!analysis.grammar.lexer) {
    const { tables, valued, code, machine, ...hooks } = planCharEditor(analysis, start);
    return { tables, hooks, rewriter: null, checkedActions: rulesWithTerms(analysis, [...valued]), code, machine };
  }
  const { rewriter, ...hooks } = planTokenGrammar(analysis.grammar).externs;
  return {
    tables: planTokenEditor(analysis, start),
    hooks,
    rewriter,
    checkedActions: [],
    code: [],
    machine: "CharMachine",
  };
}

/** Whether opening a text runs some of the grammar's TypeScript. */
export function runsCode({ code }: EditorPlan): boolean {
  return code.some((name) => name?.decides);
}

export function externsOfEditor({ hooks, rewriter }: EditorPlan): ExternName[] {
  return [...Object.values(hooks).flat(), ...(rewriter ? [rewriter] : [])];
}
