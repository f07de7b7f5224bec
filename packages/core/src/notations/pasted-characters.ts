import { placeOf } from "../diagnostics.ts";
import type { SourceFile } from "../model/source.ts";

/** What word processors and web pages make of a grammar's characters. The first entry that matches counts. */
const LOOKALIKES: readonly (readonly [pattern: RegExp, name: string, fix: string])[] = [
  [/^[‘’‚‛“”„‟]/, "a curly quote", "write a straight one, ' or \""],
  [/^[´′″«»]/, "an accent or a typographic quote", "write a straight quote, ' or \""],
  [/^[\u2010-\u2015\u2212]/, "a typographic dash", "write -"],
  [/^…/, "an ellipsis", "write .. for a range"],
  [/^[→⇒]/, "an arrow", "write -> or =>"],
  [/^[\uFF01-\uFF5E]/, "a full-width character", "write the ASCII one"],
  [/^\uFEFF/, "a byte-order mark within the file", "delete it"],
  [/^\p{Cf}/u, "an invisible character", "delete it"],
  [/^(?! )\p{Z}/u, "a non-breaking or other special space", "write a plain one"],
];

/** On one line: a comment, a literal, or the start of a literal that runs into a curly quote and never ends. */
const QUOTED = /(?:#|\/\/).*|'(?:\\.|[^'\\\r\n])*'|"(?:\\.|[^"\\\r\n])*"|(['"][^‘’“”\r\n]*[‘’“”])/g;

/** For a syntax error that pasted text has caused, which character it is and what to write in its place. */
export function pastedCharacterHint(file: SourceFile, offset: number): string | undefined {
  const found = file.text.slice(offset, offset + 2);
  const [, name, fix] = LOOKALIKES.find(([pattern]) => pattern.test(found)) ?? [];
  if (name) return `this is ${name}; ${fix}`;
  // A literal that is closed by a curly quote goes on, so the error shows later.
  for (const { 1: unclosed, index } of file.text.matchAll(QUOTED)) {
    if (index > offset) break;
    const end = index + (unclosed?.length ?? 0);
    if (unclosed) return `the quote at ${placeOf({ file, start: end - 1, end })} is curly; write a straight one`;
  }
  return undefined;
}
