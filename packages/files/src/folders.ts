import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";
import { type Document, detectNotation, GRAMMAR_EXTENSION, Reporter, readGrammar } from "@tbnf/core";
import { accessing, Fault, showFault } from "./faults.ts";
import { isGenerated } from "./generated.ts";
import { GrammarFiles, type GrammarFlags } from "./grammars.ts";
import { isSearched, pathKey } from "./paths.ts";
import { isFolder } from "./read.ts";

interface FoundGrammar {
  readonly path: string;
  /** Null if it cannot be read, which is reported when its turn comes. */
  readonly files: GrammarFiles | null;
}

/** How a grammar stands to other files. */
export interface Outline {
  readonly files: GrammarFiles;
  /** The `pathKey` of each file that it takes in, directly or not. */
  readonly imports: ReadonlySet<string>;
  /** Those of its files that have no syntax error. */
  readonly documents: readonly Document[];
  /** Whether its own file is one of them. */
  readonly isParsed: boolean;
  readonly exportsRules: boolean;
}

/** The file itself, or the grammar files in and below a folder. Shows what goes wrong. */
export function grammarFilesAt(path: string, flags: GrammarFlags): string[] {
  return isFolder(path) ? search(path, flags).map((found) => found.path) : [path];
}

/** The same, but only those that stand alone. */
export function wholeGrammarsAt(path: string, flags: GrammarFlags): string[] {
  if (!isFolder(path)) return [path];
  const found = search(path, flags);
  const whole = new Set(
    wholeAmong(found.flatMap(({ files }) => (files ? outlineOf(files) : []))).map((it) => it.files),
  );
  return found.filter(({ files }) => !files || whole.has(files)).map((it) => it.path);
}

/** A grammar that another imports and that exports nothing is only a part. */
export function wholeAmong(outlines: readonly Outline[]): Outline[] {
  const imported = new Set(outlines.flatMap(({ imports }) => [...imports]));
  const whole = outlines.filter(({ files, exportsRules }) => exportsRules || !imported.has(pathKey(files.main.path)));
  // Grammars that only import each other have none above them.
  return whole.length > 0 ? whole : [...outlines];
}

export function outlineOf(files: GrammarFiles): Outline {
  const documents: Document[] = [];
  const notation = files.notation ?? detectNotation(files.main);
  const grammar = readGrammar(files.main, notation, files.readFile, new Reporter(), (it) => documents.push(it), files);
  const imports = new Set(Array.from(files.texts.keys(), pathKey));
  imports.delete(pathKey(files.main.path));
  const exportsRules = notation === "ebnf" && (grammar?.rules.some((rule) => rule.exported) ?? false);
  return { files, imports, documents, isParsed: documents.length > 0, exportsRules };
}

function search(folder: string, flags: GrammarFlags): FoundGrammar[] {
  const found = grammarsBelow(folder, flags, showFault);
  if (found.length === 0) showFault(new Fault(`${folder}: error: it holds no .ebnf, .tbnf or .g4 grammar`));
  return found;
}

/** Leaves out tbnf's own output. `onFault` is told of each folder that cannot be read. */
export function grammarsBelow(folder: string, flags: GrammarFlags, onFault: (fault: unknown) => void): FoundGrammar[] {
  return entriesOf(folder, onFault).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!isSearched(entry.name)) return [];
    if (entry.isDirectory()) return grammarsBelow(path, flags, onFault);
    if (!GRAMMAR_EXTENSION.test(path)) return [];
    const files = tryToOpen(path, flags);
    return files && isGenerated(files.main.text) ? [] : [{ path, files }];
  });
}

function entriesOf(folder: string, onFault: (fault: unknown) => void): Dirent[] {
  try {
    return accessing(folder, "read", () => readdirSync(folder, { withFileTypes: true })).sort((a, b) =>
      a.name < b.name ? -1 : 1,
    );
  } catch (error) {
    onFault(error);
    return [];
  }
}

function tryToOpen(path: string, flags: GrammarFlags): GrammarFiles | null {
  try {
    return new GrammarFiles(path, flags);
  } catch {
    return null;
  }
}
