import { existsSync } from "node:fs";
import { dirname, join, parse, relative, resolve, sep } from "node:path";
import { reachableFrom } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { grammarsBelow, type Outline, outlineOf, wholeAmong } from "./folders.ts";
import type { GrammarFiles, GrammarFlags } from "./grammars.ts";
import { pathKey } from "./paths.ts";

/** The grammars of the project that a file is in, which an edit of that file must not break. */
export class Importers {
  readonly #grammars: readonly GrammarFiles[];
  readonly #outlines = new Map<GrammarFiles, Outline>();

  constructor(path: string, flags: GrammarFlags) {
    const root = relative(".", projectRootOf(path)) || ".";
    // `--notation` speaks only of the file that was named, and a folder that cannot be read is nobody's fault here.
    const found = grammarsBelow(root, { ...flags, notation: undefined }, () => {});
    this.#grammars = found.flatMap(({ files }) => files ?? []);
  }

  /** The whole grammars that take in one of the files, directly or not, the largest first. */
  of(paths: readonly string[]): Outline[] {
    const direct = (path: string): Outline[] => this.#directImportersOf(path);
    const all = reachableFrom(paths.flatMap(direct), ({ files }) => direct(files.main.path));
    return wholeAmong([...all]).sort((a, b) => b.imports.size - a.imports.size);
  }

  #directImportersOf(path: string): Outline[] {
    const [key, name] = [pathKey(path), parse(path).name.toLowerCase()];
    // An importer has the name in it, which spares parsing most files.
    const candidates = this.#grammars.filter(({ main }) => main.text.toLowerCase().includes(name));
    return candidates
      .map((files) => remembered(this.#outlines, files, () => outlineOf(files)))
      .filter(({ files, imports, isParsed }) => imports.has(key) || (!isParsed && seemsToImport(files, name)));
  }
}

/** A syntax error hides a file's imports from the reader. */
function seemsToImport({ main }: GrammarFiles, name: string): boolean {
  const imports = main.text.toLowerCase().match(/\b(import|tokenvocab)\b[^;\n]*/g) ?? [];
  return imports.some((it) => it.includes(name));
}

/** The repository, or else the package, or else the current folder if the file is below it. */
function projectRootOf(path: string): string {
  const folder = dirname(resolve(path));
  const above = [...reachableFrom([folder], (it) => [dirname(it)])];
  const holding = (name: string): string | undefined => above.find((it) => existsSync(join(it, name)));
  const current = process.cwd();
  return holding(".git") ?? holding("package.json") ?? (folder.startsWith(current + sep) ? current : folder);
}
