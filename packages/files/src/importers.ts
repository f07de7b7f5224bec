import { existsSync } from "node:fs";
import { dirname, join, parse, relative, resolve, sep } from "node:path";
import { reachableFrom } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { grammarsBelow, type Outline, outlineOf, wholeAmong } from "./folders.ts";
import type { GrammarFiles, GrammarFlags } from "./grammars.ts";
import { pathKey } from "./paths.ts";

/** Up to a semicolon that is in neither a string nor a comment. */
const IMPORT_STATEMENT = /\b(?:import|tokenVocab)\b(?:"[^"\n]*"|'[^'\n]*'|(?:#|\/\/).*|\/\*[\s\S]*?(?:\*\/|$)|[^;])*/g;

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
    const key = pathKey(path);
    const mention = mentionOf(parse(path).name);
    // The test on the text spares parsing most files, and is all there is to go by after a syntax error.
    return this.#grammars
      .filter(({ main }) => main.text.match(IMPORT_STATEMENT)?.some((statement) => mention.test(statement)))
      .map((files) => remembered(this.#outlines, files, () => outlineOf(files)))
      .filter(({ imports, isParsed }) => imports.has(key) || !isParsed);
  }
}

/** `tokenVocab = CalcLexer` may mean `Calc.g4`. */
function mentionOf(name: string): RegExp {
  return new RegExp(`(?<!\\w)${name.replace(/\W/g, "\\$&")}(Lexer)?(?!\\w)`, "i");
}

/** The repository, or else the package, or else the current folder if the file is below it. */
function projectRootOf(path: string): string {
  const folder = dirname(resolve(path));
  const above = [...reachableFrom([folder], (it) => [dirname(it)])];
  const holding = (name: string): string | undefined => above.find((it) => existsSync(join(it, name)));
  const current = process.cwd();
  return holding(".git") ?? holding("package.json") ?? (folder.startsWith(current + sep) ? current : folder);
}
