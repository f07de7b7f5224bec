import { type EditorDocument, type Language, OpenDocument } from "./document.ts";
import { QueryReader, type QueryRule } from "./query-syntax.ts";
import type { Reading } from "./reading.ts";
import type { CommonTables } from "./tables.ts";
import { makeTree, type TreeGrammar } from "./tree.ts";

export interface OpenOptions<Context = unknown> {
  /** Handed to checks, externs and predicates. */
  context?: Context | undefined;
}

/** What differs between grammars over characters and over tokens. A module holds the code of one kind only. */
export interface EditorEngine<Context> {
  readonly tables: CommonTables;
  readonly layoutOf: TreeGrammar["layoutOf"];
  startReading(context: Context): Reading;
}

const REMEMBERED_QUERIES = 32;

/** The `open` of a generated module. `load` is called for the first document. */
export function createEditor<Kind extends string = string, Field extends string = string, Context = unknown>(
  load: () => EditorEngine<Context>,
): (text: string, options?: OpenOptions<Context>) => EditorDocument<Kind, Field> {
  let loaded: { engine: EditorEngine<Context>; language: Language } | null = null;
  return (text, options = {}) => {
    if (typeof text !== "string") throw new TypeError("the text to open must be a string");
    const engine = loaded?.engine ?? load();
    loaded ??= { engine, language: languageOf(engine) };
    // Functions that need a context declare its type, and get whatever the caller passed.
    const startReading = (): Reading => engine.startReading(options.context as Context);
    const document: EditorDocument = new OpenDocument(loaded.language, startReading, text);
    // The generator has taken the kinds and the fields from these very tables.
    return document as EditorDocument<Kind, Field>;
  };
}

function languageOf<Context>({ tables, layoutOf }: EditorEngine<Context>): Language {
  const queries = new Map<string, readonly QueryRule[]>();
  return {
    makeTree: (text, cells) => makeTree({ root: tables.root, layoutOf }, text, cells),
    compileQuery(source) {
      const rules = queries.get(source) ?? new QueryReader(source, tables.kinds, tables.fields).read();
      if (queries.size === REMEMBERED_QUERIES) queries.clear();
      queries.set(source, rules);
      return rules;
    },
  };
}
