import { placeOf, Reporter, type SourceFile } from "@tbnf/core";
import {
  type GrammarFiles,
  type GrammarFlags,
  Importers,
  type Outline,
  outlineOf,
  pathKey,
  type Revision,
} from "@tbnf/files";
import { occurrencesIn, type Refactoring, type RefactorResult, refactorGrammar } from "@tbnf/workbench";
import { revisionsOf } from "./revisions.ts";

export interface ProjectResult extends Omit<RefactorResult, "changed"> {
  readonly revisions: readonly Revision[];
}

type Renaming = Extract<Refactoring, { kind: "rename" }>;

/** Refactors a grammar so that the others of its project keep their meaning. Null after reporting errors in it. */
export function refactorInProject(
  files: GrammarFiles,
  refactoring: Refactoring,
  flags: GrammarFlags,
  report: Reporter,
): ProjectResult | null {
  const importers = new Importers(files.main.path, flags);
  const run = (wanted: Refactoring): ProjectResult | null => {
    const result = refactorGrammar(files.main, wanted, files, report);
    return result && { ...result, revisions: revisionsOf(result.changed, files) };
  };
  if (refactoring.kind !== "rename") return run({ ...refactoring, usedOutside: namesUsedOutside(files, importers) });
  const renaming = { ...refactoring, followsImporters: true };
  const own = run(renaming);
  return own && renameInImporters(own, files, renaming, importers);
}

/** The names in the grammars that share a file with this one, each with a place where it is written. */
function namesUsedOutside(files: GrammarFiles, importers: Importers): Map<string, string> {
  const paths = outlineOf(files).documents.map(({ file }) => file.path);
  const own = new Set(paths.map(pathKey));
  const documents = importers.of(paths).flatMap((it) => it.documents);
  const outside = documents.filter(({ file }) => !own.has(pathKey(file.path)));
  return new Map(occurrencesIn(outside).map(({ name, span }) => [name, placeOf(span)]));
}

/** Renames in each grammar that takes in a changed file, which may change more files. */
function renameInImporters(
  own: ProjectResult,
  files: GrammarFiles,
  renaming: Renaming,
  importers: Importers,
): ProjectResult {
  const revisions = new Map(own.revisions.map((revision) => [pathKey(revision.path), revision]));
  const covered = new Set(Array.from(files.texts.keys(), pathKey));
  const notes = [...own.notes];
  for (const { path: shared } of revisions.values()) {
    for (const importer of importers.of([shared])) {
      const { path } = importer.files.main;
      if (covered.has(pathKey(path))) continue;
      const changed = renameIn(importer, renaming, covered);
      const more = typeof changed === "string" ? [] : revisionsOf(changed, importer.files);
      const disputed = more.find((it) => it.after !== (revisions.get(pathKey(it.path)) ?? it).after);
      const objection = typeof changed === "string" ? changed : disputed && `${disputed.path} means something else`;
      if (objection) {
        const reason = `${path} imports ${shared}, and there ${objection}`;
        return { ...own, revisions: [], refusals: [{ rule: renaming.from, reason }] };
      }
      const fresh = more.filter((it) => !revisions.has(pathKey(it.path)));
      for (const revision of fresh) revisions.set(pathKey(revision.path), revision);
      for (const member of importer.files.texts.keys()) covered.add(pathKey(member));
      if (fresh.length > 0) notes.push(`${path} imports ${shared}, so it is renamed there too.`);
    }
  }
  return { ...own, notes, revisions: [...revisions.values()] };
}

/** The files that change, or why the grammar cannot follow. */
function renameIn(
  { files }: Outline,
  renaming: Renaming,
  covered: ReadonlySet<string>,
): readonly SourceFile[] | string {
  const { from, to } = renaming;
  const texts = [...files.texts].flatMap(([path, text]) => (text === null || covered.has(pathKey(path)) ? [] : [text]));
  if (!texts.some((text) => text.includes(from) || text.includes(to))) return [];
  const report = new Reporter();
  const result = refactorGrammar(files.main, renaming, files, report);
  if (result) return result.refusals[0]?.reason ?? result.changed;
  const error = report.diagnostics.find(({ severity }) => severity === "error");
  return `is an error to fix first${error ? `: ${error.path}:${error.line}:${error.column}: ${error.message}` : ""}`;
}
