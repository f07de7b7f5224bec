import { Reporter, type SourceFile } from "@tbnf/core";
import { type TextEdit, withEditedFiles } from "../syntax/edits.ts";
import { isSound, openProject, type ProjectOptions, type SoundProject } from "../syntax/project.ts";

/** A grammar being rewritten in memory, which has no errors at any time. */
export class Workspace {
  project: SoundProject;
  /** By path. */
  changed: ReadonlyMap<string, SourceFile> = new Map();
  /** What has been done, in sentences. */
  readonly notes: string[] = [];
  /** By rule, why it was left alone. */
  readonly refusals = new Map<string, string>();
  readonly #options: ProjectOptions;

  constructor(project: SoundProject, options: ProjectOptions) {
    this.project = project;
    this.#options = options;
  }

  /** Makes the edits unless the result has an error or `objectionTo` finds fault with it. Returns why not, or null. */
  apply(edits: readonly TextEdit[], objectionTo: (after: SoundProject) => string | null): string | null {
    const { main, notation, documents } = this.project;
    const files = documents.map(({ file }) => file);
    const changed = withEditedFiles(this.changed, files, edits);
    const readFile = (path: string) => changed.get(path)?.text ?? this.#options.readFile?.(path);
    const report = new Reporter();
    const after = openProject(changed.get(main.path) ?? main, { notation, readFile }, report);
    if (!isSound(after)) {
      return `the grammar would have an error: ${report.diagnostics.find(({ severity }) => severity === "error")?.message}`;
    }
    const objection = objectionTo(after);
    if (objection === null) [this.project, this.changed] = [after, changed];
    return objection;
  }

  /** For rewrites that rename nothing. */
  readonly objectionToNewStart = ({ analysis }: SoundProject): string | null => {
    const { start } = analysis.written;
    return start === this.project.analysis.written.start ? null : `${start} would become the start rule`;
  };
}
