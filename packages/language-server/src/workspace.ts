import { posix } from "node:path";
import { GRAMMAR_EXTENSION, reachableFrom } from "@tbnf/core";
import { pathKey } from "@tbnf/files/paths";
import type { TextDocumentContentChangeEvent, TextDocumentItem } from "vscode-languageserver";
import { grammarsBelow, pathOf, stampOf, uriOf } from "./disk.ts";
import { GrammarFile } from "./grammar-file.ts";
import type { GrammarSettings } from "./settings.ts";
import { TextDocument } from "./vendor.ts";

/** The grammar files that the editor has open, and behind them those on the disk. */
export class Workspace {
  readonly settings: GrammarSettings;
  readonly #folders = new Set<string>();
  readonly #readText: (path: string) => string;
  /** By URI. */
  readonly #open = new Map<string, GrammarFile>();
  /** By the key of the path. */
  readonly #read = new Map<string, { stamp: string; file: GrammarFile | Error }>();
  #listing: readonly string[] | null = null;

  /** `readText` may throw. */
  constructor(readText: (path: string) => string, settings: GrammarSettings) {
    this.settings = settings;
    this.#readText = readText;
  }

  get openFiles(): GrammarFile[] {
    return [...this.#open.values()];
  }

  /** Takes URIs. */
  changeFolders(added: readonly string[], removed: readonly string[]): void {
    for (const path of removed.flatMap((uri) => pathOf(uri) ?? [])) this.#folders.delete(path);
    for (const path of added.flatMap((uri) => pathOf(uri) ?? [])) this.#folders.add(path);
    this.forgetListing();
  }

  open({ uri, languageId, text }: TextDocumentItem): void {
    const path = pathOf(uri) ?? uri;
    // A buffer that was never saved has only its language to tell its notation.
    const extension = languageId.includes("antlr") ? ".g4" : languageId === "tbnf" ? ".tbnf" : "";
    this.#open.set(uri, new GrammarFile(GRAMMAR_EXTENSION.test(path) ? path : path + extension, uri, text));
    this.forgetListing();
  }

  change(uri: string, changes: TextDocumentContentChangeEvent[]): void {
    const file = this.#open.get(uri);
    if (!file) return;
    const text = TextDocument.update(TextDocument.create(uri, "", 0, file.text), changes, 1).getText();
    this.#open.set(uri, new GrammarFile(file.path, uri, text, file));
  }

  close(uri: string): void {
    this.#open.delete(uri);
  }

  /** For when files may have been made or removed. */
  forgetListing(): void {
    this.#listing = null;
  }

  byUri(uri: string): GrammarFile | null {
    const path = pathOf(uri);
    return this.#open.get(uri) ?? (path === null ? null : this.byPath(path));
  }

  /** The same object for as long as the text is the same. */
  byPath(path: string): GrammarFile | null {
    const file = this.#fileAt(path);
    return file instanceof Error ? null : file;
  }

  /** For a file that is there, but that `byPath` does not give. */
  whyUnreadable(path: string): string | undefined {
    const file = this.#fileAt(path);
    return file instanceof Error ? file.message : undefined;
  }

  #fileAt(path: string): GrammarFile | Error | null {
    const key = pathKey(path);
    const open = this.openFiles.find((file) => file.key === key);
    const stamp = open ? null : stampOf(path);
    if (stamp === null) return open ?? null;
    if (this.#read.get(key)?.stamp !== stamp) this.#read.set(key, { stamp, file: this.#readFromDisk(path) });
    return this.#read.get(key)?.file ?? null;
  }

  #readFromDisk(path: string): GrammarFile | Error {
    try {
      return new GrammarFile(path, uriOf(path), this.#readText(path));
    } catch (error) {
      return error instanceof Error ? error : new Error(String(error));
    }
  }

  /** The file that an import means. An ANTLR grammar may be in a folder of `lib` too. */
  firstOf(beside: readonly string[]): GrammarFile | null {
    const paths = beside.flatMap((path) => [
      path,
      ...(path.endsWith(".g4") ? this.settings.lib : []).map((folder) => posix.join(folder, posix.basename(path))),
    ]);
    return paths.reduce<GrammarFile | null>((found, path) => found ?? this.byPath(path), null);
  }

  /** The files, then all that they import, nearest first. */
  withImports(files: readonly GrammarFile[]): GrammarFile[] {
    return [...reachableFrom(files, (file) => this.#importsOf(file))];
  }

  /** The files, then all in the workspace that import them, nearest first. */
  withImporters(files: readonly GrammarFile[]): GrammarFile[] {
    const open = this.openFiles;
    const openFolders = open.filter(({ uri }) => pathOf(uri) !== null).map(({ path }) => posix.dirname(path));
    this.#listing ??= grammarsBelow([...openFolders, ...this.#folders]);
    const paths = [...new Set([...open.map(({ path }) => path), ...this.#listing])];
    const importersOf = (file: GrammarFile): GrammarFile[] => {
      // ANTLR imports only from the same folder or `lib`, and an importer has the name. That spares parsing most files.
      const { dir, name } = posix.parse(file.path.toLowerCase());
      const isLocal = file.notation === "antlr" && !this.settings.lib.some((it) => it.toLowerCase() === dir);
      const near = isLocal ? paths.filter((path) => posix.dirname(path).toLowerCase() === dir) : paths;
      const candidates = near
        .flatMap((path) => this.byPath(path) ?? [])
        .filter(({ text }) => text.toLowerCase().includes(name));
      return candidates.filter((other) => this.#importsOf(other).includes(file));
    };
    return [...reachableFrom(files, importersOf)];
  }

  /** The grammar that gives the file its meaning: itself, unless it exports nothing and is part of another. */
  rootOf(file: GrammarFile): GrammarFile {
    const exports = ({ notation, text }: GrammarFile): boolean =>
      notation === "ebnf" && /^[^#\n]*@export\b/m.test(text);
    if (exports(file)) return file;
    const importers = this.withImporters([file]);
    const outermost = importers.at(-1) ?? file;
    return importers.find(exports) ?? (this.withImports([file]).includes(outermost) ? file : outermost);
  }

  /** The files whose definitions a file can name, in the order in which they are looked up. */
  scopeOf(file: GrammarFile): GrammarFile[] {
    return [...new Set([...this.withImports([file]), ...this.withImports([this.rootOf(file)])])];
  }

  #importsOf(file: GrammarFile): GrammarFile[] {
    return file.imports.flatMap(({ paths }) => this.firstOf(paths) ?? []);
  }
}

/** Remembers what `work` gave for a file, until one of the files that it has read changes. */
export function perGrammar<Result>(
  work: (file: GrammarFile, read: (path: string) => GrammarFile | null, settings: GrammarSettings) => Result,
): (file: GrammarFile, workspace: Workspace) => Result {
  const known = new WeakMap<GrammarFile, { result: Result; inputs: Map<string, GrammarFile | null> }>();
  return (file, workspace) => {
    const last = known.get(file);
    if (last && [...last.inputs].every(([path, input]) => workspace.byPath(path) === input)) return last.result;
    const inputs = new Map<string, GrammarFile | null>();
    const result = work(file, (path) => inputs.set(path, workspace.byPath(path)).get(path) ?? null, workspace.settings);
    known.set(file, { result, inputs });
    return result;
  };
}
