import { existsSync, readdirSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { GENERATED_MARK } from "@tbnf/codegen/notice";
import {
  type Analysis,
  type AnalyzeOptions,
  analyze,
  detectNotation,
  Reporter,
  readGrammar,
  type SourceFile,
} from "@tbnf/core";
import { EXIT_FAULT, Fault } from "../faults.ts";
import { showDiagnostics } from "../terminal/diagnostics.ts";
import { readText } from "./read.ts";

export const GRAMMAR_EXTENSION: RegExp = /\.(ebnf|tbnf|g4)$/i;

/** Reads a grammar and those that it imports, and keeps their text for diagnostics. */
export class GrammarFiles {
  readonly main: SourceFile;
  /** Every path that was asked for, also those that are missing. */
  readonly texts: Map<string, string | null> = new Map();
  /** Why files that exist could not be read. */
  readonly faults: Fault[] = [];

  constructor(path: string) {
    this.main = { path, text: readText(path) };
    this.texts.set(path, this.main.text);
  }

  readonly readFile = (path: string): string | null => {
    this.texts.set(path, null);
    try {
      if (existsSync(path)) this.texts.set(path, readText(path));
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.faults.push(error);
    }
    return this.texts.get(path) ?? null;
  };

  /** Prints the diagnostics, and sets the exit code if one is an error. */
  show(diagnostics: Reporter["diagnostics"]): void {
    for (const fault of this.faults.splice(0)) console.error(fault.message);
    showDiagnostics(diagnostics, (path) => this.texts.get(path) ?? "");
    if (diagnostics.some(({ severity }) => severity === "error")) process.exitCode = EXIT_FAULT;
  }

  /** Null after showing the errors. */
  analyze(options: AnalyzeOptions): Analysis | null {
    const report = new Reporter();
    const analysis = analyze(this.main, { ...options, readFile: this.readFile }, report);
    this.show(report.diagnostics);
    return analysis;
  }
}

export function isGenerated(text: string): boolean {
  return text.slice(0, 400).includes(GENERATED_MARK);
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The grammar files below a folder, leaving out hidden folders, dependencies and tbnf's own output. */
export function grammarFilesIn(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    if (entry.isDirectory()) return grammarFilesIn(path);
    return GRAMMAR_EXTENSION.test(path) && !isGenerated(tryToOpen(path)?.main.text ?? "") ? [path] : [];
  });
}

/** The grammars below a folder that stand alone. One that another imports and that exports nothing is only a part. */
export function wholeGrammarsIn(folder: string): string[] {
  const paths = grammarFilesIn(folder);
  const imported = new Set<string>();
  const exporting = new Set<string>();
  for (const path of paths) {
    const files = tryToOpen(path);
    if (!files) continue;
    const notation = detectNotation(files.main);
    const grammar = readGrammar(files.main, notation, files.readFile, new Reporter());
    if (notation === "ebnf" && grammar?.rules.some((rule) => rule.exported)) exporting.add(path);
    for (const other of files.texts.keys()) if (relative(other, path) !== "") imported.add(resolve(other));
  }
  const whole = paths.filter((path) => exporting.has(path) || !imported.has(resolve(path)));
  if (whole.length === 0) throw new Fault(`${folder}: error: it holds no .ebnf, .tbnf or .g4 grammar`);
  return whole;
}

/** A file that cannot be read is reported when its turn comes. */
function tryToOpen(path: string): GrammarFiles | null {
  try {
    return new GrammarFiles(path);
  } catch {
    return null;
  }
}
