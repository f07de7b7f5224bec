import type { SourceFile } from "@tbnf/core";
import { type GrammarFiles, type GrammarFlags, type Revision, saveRevisions } from "@tbnf/files";
import { FILE_HEADERS_ONLY, formatPatch, type StructuredPatch, structuredPatch } from "diff";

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

/** The search for the shortest diff takes quadratic time, so past this many changed lines all are replaced. */
const MOST_CHANGED_LINES = 3000;

function diffOf({ path, before, after }: Revision): string {
  const options = { context: 3, maxEditLength: MOST_CHANGED_LINES };
  const patch = structuredPatch(path, path, before, after, undefined, undefined, options);
  return formatPatch(patch ?? replacingAll(path, before, after), FILE_HEADERS_ONLY);
}

function replacingAll(path: string, before: string, after: string): StructuredPatch {
  const [removal, addition] = [structuredPatch(path, path, before, ""), structuredPatch(path, path, "", after)];
  const [removed, added] = [removal.hunks[0], addition.hunks[0]];
  if (!removed || !added) return removed ? removal : addition;
  return { ...removal, hunks: [{ ...removed, newLines: added.newLines, lines: [...removed.lines, ...added.lines] }] };
}
