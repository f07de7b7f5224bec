import { type EditorDocument, type EditorEngine, OpenDocument } from "./document.ts";
import type { QueryRule } from "./query-syntax.ts";

export interface OpenOptions<Context = unknown> {
  /** Handed to checks, externs and predicates. */
  context?: Context | undefined;
}

/** The `open` of a generated module. `load` is called for the first document. */
export function createEditor<Kind extends string = string, Field extends string = string, Context = unknown>(
  load: () => EditorEngine<Context>,
): (text: string, options?: OpenOptions<Context>) => EditorDocument<Kind, Field> {
  let engine: EditorEngine<Context> | null = null;
  const queries = new Map<string, readonly QueryRule[]>();
  return (text, options = {}) => {
    if (typeof text !== "string") throw new TypeError("the text to open must be a string");
    engine ??= load();
    // Functions that need a context declare its type, and get whatever the caller passed.
    const document: EditorDocument = new OpenDocument(engine, queries, options.context as Context, text);
    // The generator has taken the kinds and the fields from these very tables.
    return document as EditorDocument<Kind, Field>;
  };
}
