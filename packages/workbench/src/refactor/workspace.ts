import { Reporter, type SourceFile } from "@tbnf/core";
import { type TextEdit, withEditedFiles } from "../syntax/edits.ts";
import { openProject, type Project } from "../syntax/project.ts";

/** A grammar being rewritten in memory, which has no errors at any time. */
export class Workspace {
  project: Project;
  /** By path. */
  changed: ReadonlyMap<string, SourceFile> = new Map();
  /** What has been done, in sentences. */
  readonly notes: string[] = [];
  /** By rule, why it was left alone. */
  readonly refusals = new Map<string, string>();

  constructor(project: Project) {
    this.project = project;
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
    const after = openProject(changed.get(main.path) ?? main, { ...options, readFile }, report);
    if (!after) {
      return `the grammar would have an error: ${report.diagnostics.find(({ severity }) => severity === "error")?.message}`;
    }
    const newStart = after.analysis.written.start;
    const objection = objectionTo?.(after) ?? (newStart === start ? null : `${newStart} would become the start rule`);
    if (objection === null) [this.project, this.changed] = [after, changed];
    return objection;
  }
}
