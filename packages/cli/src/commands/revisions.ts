import type { NotationName, SourceFile } from "@tbnf/core";
import { showFault } from "../faults.ts";
import { diffOf, type Revision, saveRevisions } from "../files/edit.ts";
import { type GrammarFiles, isFolder } from "../files/grammars.ts";

/** The flags of the commands that edit grammars. */
export interface EditFlags {
  format?: "text" | "json";
  notation?: NotationName;
  diff?: boolean;
}

/** A file that has changed or would, as `--format json` lists it. */
export interface Change {
  readonly path: string;
  readonly diff?: string;
}

/** The file, or the grammars that `find` gives for a folder. */
export function expanding(path: string, find: (folder: string) => string[]): string[] {
  try {
    return isFolder(path) ? find(path) : [path];
  } catch (error) {
    showFault(error);
    return [];
  }
}

export function revisionsOf(changed: readonly SourceFile[], originals: GrammarFiles): Revision[] {
  return changed.map(({ path, text }) => ({ path, before: originals.texts.get(path) ?? "", after: text }));
}

/** Writes the files, or with `--diff` only shows how they would change. */
export function carryOut(revisions: readonly Revision[], { diff, format }: EditFlags): Change[] {
  if (!diff) {
    saveRevisions(revisions);
    return revisions.map(({ path }) => ({ path }));
  }
  const changes = revisions.map((revision) => ({ path: revision.path, diff: diffOf(revision) }));
  if (format !== "json") for (const change of changes) process.stdout.write(change.diff);
  return changes;
}
