import type { Analysis, Reporter, SourceFile } from "@tbnf/core";
import { type AnalyzeOptions, analyze, detectNotation, type NotationName } from "@tbnf/core";
import { type Document, documentOf } from "./document.ts";

export type ProjectOptions = Pick<AnalyzeOptions, "notation" | "readFile">;

/** A grammar together with the text of all its files. */
export interface Project {
  readonly main: SourceFile;
  readonly notation: NotationName;
  /** Those that have no syntax error, the main file first. */
  readonly documents: readonly Document[];
  /** Null if the grammar has errors. */
  readonly analysis: Analysis | null;
}

export interface SoundProject extends Project {
  readonly analysis: Analysis;
}

export function openProject(main: SourceFile, options: ProjectOptions, report: Reporter): Project {
  const notation = options.notation ?? detectNotation(main);
  const files = [main];
  const readFile = (path: string): string | null | undefined => {
    const text = options.readFile?.(path);
    if (typeof text === "string") files.push({ path, text });
    return text;
  };
  const analysis = analyze(main, { notation, readFile }, report);
  return { main, notation, analysis, documents: files.flatMap((file) => documentOf(file, notation) ?? []) };
}

export function isSound(project: Project): project is SoundProject {
  return project.analysis !== null;
}
