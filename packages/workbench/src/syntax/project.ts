import {
  type Analysis,
  type AnalyzeOptions,
  analyze,
  type Document,
  detectNotation,
  type NotationName,
  type Reporter,
  type SourceFile,
  type Span,
} from "@tbnf/core";

export type ProjectOptions = Pick<AnalyzeOptions, "notation" | "readFile">;

/** A grammar together with the text of all its files. */
export interface Project {
  readonly main: SourceFile;
  readonly notation: NotationName;
  /** Those that have no syntax error, the main file first. */
  readonly documents: readonly Document[];
  /** Null if the grammar has errors. */
  readonly analysis: Analysis | null;
  isSilenced(code: string, span: Span): boolean;
}

export interface SoundProject extends Project {
  readonly analysis: Analysis;
}

export function openProject(main: SourceFile, options: ProjectOptions, report: Reporter): Project {
  const notation = options.notation ?? detectNotation(main);
  const documents = new Map<SourceFile, Document>();
  const analysis = analyze(main, { notation, readFile: options.readFile }, report, (it) => documents.set(it.file, it));
  const isSilenced = (code: string, span: Span): boolean => report.isSilenced(code, span);
  return { main, notation, analysis, documents: [...documents.values()], isSilenced };
}

export function isSound(project: Project): project is SoundProject {
  return project.analysis !== null;
}
