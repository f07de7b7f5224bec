import { type Document, type EbnfSyntax as Ebnf, type Span, spanOf, textOf } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { findNodes } from "../syntax/trees.ts";

/** By name, where each word stands in a grammar's TypeScript. It may be a type, a `$type` in quotes, or a namesake. */
export function wordsInTypeScript(documents: readonly Document[]): Map<string, Span[]> {
  const places = new Map<string, Span[]>();
  for (const { file, root } of documents.filter(({ notation }) => notation === "ebnf")) {
    for (const code of findNodes<Ebnf.Code>(root, "Code")) {
      for (const { 0: word, index } of textOf(spanOf(file, code)).matchAll(/[\p{ID_Continue}$]+/gu)) {
        const start = code.position.start + index;
        remembered(places, word, () => []).push({ file, start, end: start + word.length });
      }
    }
  }
  return places;
}
