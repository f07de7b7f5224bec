import { type Dirent, readdirSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { detectNotation, GRAMMAR_EXTENSION, Reporter, readGrammar } from "@tbnf/core";
import { accessing, Fault, showFault } from "./faults.ts";
import { isGenerated } from "./generated.ts";
import { GrammarFiles, type GrammarFlags } from "./grammars.ts";
import { isFolder } from "./read.ts";

/** The file itself, or the grammar files in and below a folder. Shows what goes wrong. */
export function grammarFilesAt(path: string, flags: GrammarFlags): string[] {
  if (!isFolder(path)) return [path];
  const paths = grammarsBelow(path, flags);
  if (paths.length === 0) showFault(new Fault(`${path}: error: it holds no .ebnf, .tbnf or .g4 grammar`));
  return paths;
}

/** The same, but only those that stand alone. One that another imports and that exports nothing is only a part. */
export function wholeGrammarsAt(path: string, flags: GrammarFlags): string[] {
  if (!isFolder(path)) return [path];
  const paths = grammarFilesAt(path, flags);
  const imported = new Set<string>();
  const exporting = new Set<string>();
  for (const own of paths) {
    const files = tryToOpen(own, flags);
    if (!files) continue;
    const notation = flags.notation ?? detectNotation(files.main);
    const grammar = readGrammar(files.main, notation, files.readFile, new Reporter());
    if (notation === "ebnf" && grammar?.rules.some((rule) => rule.exported)) exporting.add(own);
    for (const other of files.texts.keys()) if (relative(other, own) !== "") imported.add(resolve(other));
  }
  const whole = paths.filter((it) => exporting.has(it) || !imported.has(resolve(it)));
  // Grammars that only import each other have none above them.
  return whole.length > 0 ? whole : paths;
}

/** Leaves out hidden folders, dependencies and tbnf's own output. */
function grammarsBelow(folder: string, flags: GrammarFlags): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    if (entry.isDirectory()) return grammarsBelow(path, flags);
    return GRAMMAR_EXTENSION.test(path) && !isGenerated(tryToOpen(path, flags)?.main.text ?? "") ? [path] : [];
  });
}

function entriesOf(folder: string): Dirent[] {
  try {
    return accessing(folder, "read", () => readdirSync(folder, { withFileTypes: true })).sort((a, b) =>
      a.name < b.name ? -1 : 1,
    );
  } catch (error) {
    showFault(error);
    return [];
  }
}

/** A file that cannot be read is reported when its turn comes. */
function tryToOpen(path: string, flags: GrammarFlags): GrammarFiles | null {
  try {
    return new GrammarFiles(path, flags);
  } catch {
    return null;
  }
}
