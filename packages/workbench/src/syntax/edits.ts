import type { SourceFile, Span } from "@tbnf/core";

/** Replaces a range of a file, in UTF-16 units. */
export interface TextEdit {
  readonly path: string;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function replacing({ file, start, end }: Span, text: string): TextEdit {
  return { path: file.path, start, end, text };
}

export function inserting(file: SourceFile, offset: number, text: string): TextEdit {
  return { path: file.path, start: offset, end: offset, text };
}

/** `changed`, which is by path, together with those of the files that the edits change. */
export function withEditedFiles(
  changed: ReadonlyMap<string, SourceFile>,
  files: readonly SourceFile[],
  edits: readonly TextEdit[],
): Map<string, SourceFile> {
  const all = new Map(changed);
  for (const file of files) {
    const text = applyEdits(file, edits);
    if (text !== file.text) all.set(file.path, { path: file.path, text });
  }
  return all;
}

/** Applies those of the edits that are for this file. They must not overlap, but may repeat. */
export function applyEdits(file: SourceFile, edits: readonly TextEdit[]): string {
  const own = new Map(edits.filter(({ path }) => path === file.path).map((edit) => [JSON.stringify(edit), edit]));
  let text = "";
  let done = 0;
  for (const edit of [...own.values()].sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < done) throw new RangeError(`two edits of ${file.path} overlap`);
    text += file.text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return text + file.text.slice(done);
}

/** The line ending that the text uses first. */
export function lineEndingOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}
