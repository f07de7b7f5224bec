import type { SourceFile, Span } from "@tbnf/core";
import { documentOf } from "../syntax/document.ts";
import { wordsByItem } from "../syntax/words.ts";

const MARKER = /^(?:#+|\/\/+|\/\*+)\s*tbnf-ignore(-file)?\s([\s\S]*)/;

interface Silence {
  readonly codes: readonly string[];
  readonly start: number;
  readonly end: number;
}

const silences = new WeakMap<SourceFile, readonly Silence[]>();

/** Whether a `tbnf-ignore` comment above, in or beside the definition names the code, or a `tbnf-ignore-file` one. */
export function isSilenced(code: string, { file, start }: Span): boolean {
  const known = silences.get(file) ?? silencesIn(file);
  silences.set(file, known);
  return known.some((silence) => silence.start <= start && start <= silence.end && silence.codes.includes(code));
}

function silencesIn(file: SourceFile): Silence[] {
  if (!file.text.includes("tbnf-ignore")) return [];
  // A text with comments is valid in one notation at most.
  const document = documentOf(file, "ebnf") ?? documentOf(file, "antlr") ?? documentOf(file, "tbnf");
  return (document ? wordsByItem(document) : []).flatMap((words) => {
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
