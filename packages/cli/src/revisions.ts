import type { SourceFile } from "@tbnf/core";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { type Revision, saveRevisions } from "./files/edit.ts";
import type { GrammarFiles, GrammarFlags } from "./files/grammars.ts";

/** The flags of the commands that edit grammars. */
export interface EditFlags extends GrammarFlags {
  format?: "text" | "json";
  diff?: boolean;
}

/** A file that has changed or would, as `--format json` lists it. */
export interface Change {
  readonly path: string;
  readonly diff?: string;
}

export function revisionsOf(changed: readonly SourceFile[], originals: GrammarFiles): Revision[] {
  return changed.map(({ path, text }) => ({ path, before: originals.texts.get(path) ?? "", after: text }));
}

/** Writes the files, or with `--diff` only shows how they would change. */
export async function carryOut(revisions: readonly Revision[], flags: EditFlags): Promise<Change[]> {
  if (!flags.diff) {
    await saveRevisions(revisions, flags.encoding);
    return revisions.map(({ path }) => ({ path }));
  }
  const changes = revisions.map((revision) => ({ path: revision.path, diff: diffOf(revision) }));
  if (flags.format !== "json") for (const change of changes) process.stdout.write(change.diff);
  return changes;
}

function diffOf({ path, before, after }: Revision): string {
  return createTwoFilesPatch(path, path, before, after, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
}
