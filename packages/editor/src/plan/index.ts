import type { Analysis, ExternName, Rule } from "@tbnf/core";
import { planTokenGrammar } from "@tbnf/core";
import type { Parser } from "@tbnf/runtime";
import type { EditorDocument } from "../runtime/document.ts";
import { createEditor, type OpenOptions } from "../runtime/language.ts";
import type { EditorTables } from "../runtime/tables.ts";
import { planCharEditor } from "./char-tables.ts";
import { planTokenEditor } from "./token-tables.ts";

const HOOK_LISTS = ["checks", "externs", "lexerPredicates", "lexerActions", "parserPredicates"] as const;

/** A grammar made ready for documents. */
export interface EditorPlan {
  readonly tables: EditorTables;
  /** The user's functions, in the order in which the tables number them. */
  readonly hooks: Readonly<Partial<Record<(typeof HOOK_LISTS)[number], readonly ExternName[]>>>;
  readonly rewriter: ExternName | null;
  /** By number, the rules with actions whose values a check may see. Only a generated parser can work those out. */
  readonly parsed: ReadonlyMap<number, Rule>;
}

export interface InMemoryEditorOptions {
  /** The rule that a document is. Default: the start rule. */
  readonly rule?: string | undefined;
  /** The externs module. It must have all that `externsOfEditor` lists. */
  readonly externs?: object | undefined;
  /** By name, the generated parser of each of the plan's `parsed` rules. */
  readonly parsers?: Readonly<Record<string, Parser<unknown>>> | undefined;
  readonly smallWork?: number | undefined;
}

export function planEditor(analysis: Analysis, start: string = analysis.grammar.start): EditorPlan {
  if (!analysis.grammar.lexer) {
    const { tables, parsed, ...hooks } = planCharEditor(analysis, start);
    return { tables, hooks, rewriter: null, parsed };
  }
  const { rewriter, ...hooks } = planTokenGrammar(analysis.grammar).externs;
  return { tables: planTokenEditor(analysis, start), hooks, rewriter, parsed: new Map() };
}

export function externsOfEditor({ hooks, rewriter }: EditorPlan): ExternName[] {
  return [...Object.values(hooks).flat(), ...(rewriter ? [rewriter] : [])];
}

/** The `open` that `--emit editor` would write, with no code generated. */
export function createInMemoryEditor(
  analysis: Analysis,
  options: InMemoryEditorOptions = {},
): (text: string, options?: OpenOptions) => EditorDocument {
  const { tables, hooks, rewriter, parsed } = planEditor(analysis, options.rule);
  const bind = ({ path }: ExternName) => {
    const bound = path.reduce((owner: unknown, name) => Reflect.get(Object(owner), name), options.externs);
    if (typeof bound !== "function") throw new TypeError(`the externs have no function ${path.join(".")}`);
    return (...args: unknown[]) => bound(...args);
  };
  const parsers = Array.from(parsed, ([number, { name }]) => [number, options.parsers?.[name]]);
  return createEditor(() => tables, {
    ...Object.fromEntries(HOOK_LISTS.map((list) => [list, hooks[list]?.map(bind) ?? []])),
    rewriter: rewriter ? bind(rewriter) : undefined,
    parsers: Object.fromEntries(parsers),
    smallWork: options.smallWork,
  });
}
