export * from "./in-memory.ts";
export * from "./plan/index.ts";
export { rulesWithTerms } from "./plan/value-plans.ts";
export type { Completion } from "./runtime/completion.ts";
export type { EditorDocument, EditorError } from "./runtime/document.ts";
export type { OpenOptions } from "./runtime/open.ts";
export type { QueryMatch } from "./runtime/query.ts";
export { Rope } from "./runtime/rope.ts";
export type { EditorNode } from "./runtime/tree.ts";
