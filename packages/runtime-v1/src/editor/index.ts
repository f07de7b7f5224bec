export type { Completion } from "./completion.ts";
export type { EditorDocument, EditorError } from "./document.ts";
export { createEditor, type OpenOptions } from "./language.ts";
export type { QueryCapture, QueryMatch } from "./query.ts";
export type { EditorTables } from "./tables.ts";
export type { EditorNode } from "./tree.ts";
