import {
  type Analysis,
  type AnalyzeOptions,
  analyze,
  type Document,
  detectNotation,
  type Reporter,
  type SourceFile,
} from "@tbnf/core";

export type ProjectOptions = Pick<AnalyzeOptions, "notation" | "start" | "readFile" | "lib" | "caseInsensitive">;

/** A grammar without errors, together with the text of all its files. */
export interface Project {
  readonly main: SourceFile;
  readonly options: ProjectOptions;
  /** The main file first. */
  readonly documents: readonly Document[];
  readonly analysis: Analysis;
  readonly report: Reporter;
}

/** Null after reporting errors. `parsed` gets each file that has no syntax error even then. */
export function openProject(
  main: SourceFile,
  options: ProjectOptions,
  report: Reporter,
  parsed: Map<SourceFile, Document> = new Map(),
): Project | null {
  const { notation = detectNotation(main), start, readFile, lib, caseInsensitive } = options;
  const own = { notation, start, readFile, lib, caseInsensitive };
  const analysis = analyze(main, own, report, (it) => parsed.set(it.file, it));
  return analysis && { main, options: own, analysis, documents: [...parsed.values()], report };
}
