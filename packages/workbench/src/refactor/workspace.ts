import { factsOf, type Grammar, Reporter, type SourceFile } from "@tbnf/core";
import { type TextEdit, withEditedFiles } from "../syntax/edits.ts";
import { openProject, type Project } from "../syntax/project.ts";

/** A grammar being rewritten in memory, which has no errors at any time. */
export class Workspace {
  project: Project;
  /** By path. */
  changed: ReadonlyMap<string, SourceFile> = new Map();
  /** What has been done, in sentences. */
  readonly notes: string[] = [];
  /** What the author must still see to, in sentences. */
  readonly cautions: string[] = [];
  /** By rule, why it was left alone. */
  readonly refusals = new Map<string, string>();
  readonly #usedOutside: ReadonlyMap<string, string>;

  /** `usedOutside` has the names whose meaning other grammars rely on, each with a place where one does. */
  constructor(project: Project, usedOutside: ReadonlyMap<string, string> = new Map()) {
    this.project = project;
    this.#usedOutside = usedOutside;
  }

  /** Makes the edits, unless the result has an error, an objection or another start rule. Returns why not, or null. */
  apply(
    edits: readonly TextEdit[],
    objectionTo?: (after: Project) => string | null,
    start: string = this.project.analysis.written.start,
  ): string | null {
    const { main, options, documents } = this.project;
    const files = documents.map(({ file }) => file);
    const changed = withEditedFiles(this.changed, files, edits);
    const readFile = (path: string) => changed.get(path)?.text ?? options.readFile?.(path);
    const report = new Reporter();
    // The rule that an option names may be the one that is renamed.
    const renewed = { ...options, readFile, start: options.start && start };
    const after = openProject(changed.get(main.path) ?? main, renewed, report);
    if (!after) {
      return `the grammar would have an error: ${report.diagnostics.find(({ severity }) => severity === "error")?.message}`;
    }
    const newStart = after.analysis.written.start;
    const objection =
      this.#objectionOfImporters(after) ??
      objectionTo?.(after) ??
      (newStart === start ? null : `${newStart} would become the start rule`);
    if (objection === null) [this.project, this.changed] = [after, changed];
    return objection;
  }

  /** Refuses each rule that another grammar uses, and that is gone or has stopped matching the empty text. */
  #objectionOfImporters(after: Project): string | null {
    if (this.#usedOutside.size === 0) return null;
    const [old, current] = [nullabilityIn(this.project.analysis.written), nullabilityIn(after.analysis.written)];
    const harmed = [...this.#usedOutside].filter(([name]) => old.get(name) !== current.get(name));
    const reasons = harmed.map(([name, place]) => [name, `another grammar uses it, at ${place}`] as const);
    for (const [name, reason] of reasons) this.refusals.set(name, reason);
    return reasons[0]?.[1] ?? null;
  }
}

/** For each rule and lexer rule, whether it is a rule that can match nothing. */
function nullabilityIn(grammar: Grammar): Map<string, boolean> {
  const { emptyRanks } = factsOf(grammar);
  return new Map([...grammar.rules, ...(grammar.lexer?.rules ?? [])].map(({ name }) => [name, emptyRanks.has(name)]));
}
