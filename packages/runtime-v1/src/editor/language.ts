import type { TokenHooks } from "../tokens/hooks.ts";
import { Scanner } from "../tokens/scanner.ts";
import type { Cell } from "./cells.ts";
import { CharMachine } from "./char-machine.ts";
import { CharSteps } from "./char-steps.ts";
import type { CharHooks } from "./char-values.ts";
import { type EditorDocument, type Language, OpenDocument } from "./document.ts";
import { NotingScanner } from "./hooked-lexer.ts";
import { QueryReader, type QueryRule } from "./query-syntax.ts";
import { Reading } from "./reading.ts";
import type { Rope } from "./rope.ts";
import { EDITOR_TABLES_VERSION, type EditorTables } from "./tables.ts";
import { TokenMachine } from "./token-machine.ts";
import { TokenRoutes } from "./token-routes.ts";
import { makeTree, type TreeNode } from "./tree.ts";

export interface OpenOptions<Context = unknown> {
  /** Handed to checks, externs and predicates. */
  context?: Context | undefined;
}

export interface EditorHooks<Context> extends CharHooks<Context>, TokenHooks<Context> {
  /** Less work than this is not remembered. Tests lower it, so that short texts are read as long ones are. */
  readonly smallWork?: number | undefined;
}

const REMEMBERED_QUERIES = 32;
/** The units that a handful of tokens take. */
const CHARACTER_SPAN = 48;
const LEXEME_SPAN = 16;

/** The `open` of a generated module. `load` is called for the first document. */
export function createEditor<Kind extends string = string, Field extends string = string, Context = unknown>(
  load: () => EditorTables,
  hooks: EditorHooks<Context> = {},
): (text: string, options?: OpenOptions<Context>) => EditorDocument<Kind, Field> {
  let language: TableLanguage<Context> | null = null;
  return (text, options = {}) => {
    if (typeof text !== "string") throw new TypeError("the text to open must be a string");
    language ??= new TableLanguage(load(), hooks);
    const { startReading } = language;
    // Functions that need a context declare its type, and get whatever the caller passed.
    const document: EditorDocument = new OpenDocument(language, () => startReading(options.context as Context), text);
    // The generator has taken the kinds and the fields from these very tables.
    return document as EditorDocument<Kind, Field>;
  };
}

class TableLanguage<Context> implements Language {
  readonly startReading: (context: Context) => Reading;
  private readonly tables: EditorTables;
  private readonly queries = new Map<string, readonly QueryRule[]>();

  constructor(tables: EditorTables, hooks: EditorHooks<Context>) {
    if (tables.version !== EDITOR_TABLES_VERSION)
      throw new Error("this editor module is from another version of tbnf: generate it again");
    this.tables = tables;
    if (tables.over === "characters") {
      const steps = new CharSteps(tables);
      this.startReading = (context) =>
        new Reading(new CharMachine(steps, hooks, context, hooks.smallWork), CHARACTER_SPAN);
      return;
    }
    const routes = new TokenRoutes(tables);
    const hasLexerHooks = hooks.lexerPredicates?.length || hooks.lexerActions?.length || hooks.rewriter;
    const scanner = hasLexerHooks ? new NotingScanner(tables.tokens) : new Scanner(tables.tokens.lexer);
    this.startReading = (context) =>
      new Reading(new TokenMachine(routes, scanner, hooks, context, hooks.smallWork), LEXEME_SPAN);
  }

  makeTree(text: Rope, cells: Cell | null): TreeNode {
    return makeTree(this.tables, text, cells);
  }

  compileQuery(source: string): readonly QueryRule[] {
    const rules = this.queries.get(source) ?? new QueryReader(source, this.tables.kinds, this.tables.fields).read();
    if (this.queries.size === REMEMBERED_QUERIES) this.queries.clear();
    this.queries.set(source, rules);
    return rules;
  }
}
