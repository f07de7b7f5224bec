import type { Silence } from "../diagnostics.ts";
import type { Document } from "./document.ts";
import { wordsByItem } from "./words.ts";

const MARKER = /^(?:#+|\/\/+|\/\*+)\s*tbnf-ignore(-file)?\s([\s\S]*)/;

/** A `tbnf-ignore` comment covers the definition that it is above, in or beside, and `tbnf-ignore-file` the file. */
export function silencesIn(document: Document): Silence[] {
  const { file } = document;
  if (!file.text.includes("tbnf-ignore")) return [];
  return wordsByItem(document).flatMap((words) => {
    const item = { start: words[0]?.start ?? 0, end: (words.at(-1)?.end ?? 0) - 1 };
    return words
      .flatMap(({ above, beside }) => [...above, ...beside])
      .flatMap(({ text }) => {
        const [, isForFile, list] = MARKER.exec(text) ?? [];
        const range = isForFile ? { start: 0, end: file.text.length } : item;
        return list ? [{ codes: list.split(/[^\w-]+/), ...range }] : [];
      });
  });
}
