import { GRAMMAR_EXTENSION, type SourceFile } from "@tbnf/core";
import type { State } from "../state.ts";
import type { Recognised } from "../worker/recognise.ts";
import { byId, fillMenu, toast } from "./dom.ts";
import { languageFor } from "./highlighting.ts";
import { askForName } from "./name-dialog.ts";
import { Pane, type SetAside, withLineFeeds } from "./pane.ts";

/** Less than this says nothing of its notation. */
const SHORTEST_GRAMMAR = 5;

interface OpenFile {
  path: string;
  text: string;
  aside?: SetAside;
}

/** What a change does beyond the text: it may make `another` grammar of it, or `discard` work that undo cannot reach. */
export interface FilesChange {
  readonly isAnother?: boolean;
  readonly discards?: boolean;
}

interface FilesHost {
  onChange(files: State["files"], change: FilesChange): void;
  onShow(): void;
  recognise(file: SourceFile): Promise<Recognised>;
}

/** The grammar pane, and the controls that add, name and remove its files. The first file is the main one. */
export class GrammarFiles {
  readonly pane: Pane = new Pane(byId("grammar", HTMLElement), "Grammar", (text, isRewrite) =>
    this.#edit(text, isRewrite),
  );
  /** The paths that the grammar imports, and that are not here. */
  missing: readonly string[] = [];
  #shown: OpenFile = { path: "", text: "" };
  #files: [OpenFile, ...OpenFile[]] = [this.#shown];
  readonly #host: FilesHost;
  readonly #menu = byId("file", HTMLSelectElement);
  readonly #notation = byId("notation", HTMLSelectElement);

  constructor(host: FilesHost) {
    this.#host = host;
    this.#menu.addEventListener("change", () => this.#show(this.#files[this.#menu.selectedIndex]));
    this.#notation.addEventListener("change", () => {
      const [main] = this.#files;
      this.#rename(main, `${stemOf(main.path)}.${this.#notation.value}`);
    });
    const actions: Record<string, () => void> = {
      "add-file": () => this.#askAndAdd(),
      "rename-file": () => this.#askAndRename(),
      "remove-file": () => this.#remove(),
      "main-file": () => this.#makeMain(this.#shown),
    };
    for (const [id, action] of Object.entries(actions)) byId(id, HTMLButtonElement).addEventListener("click", action);
    this.#acceptDrops(byId("grammar-section", HTMLElement));
  }

  get shownPath(): string {
    return this.#shown.path;
  }

  open([main, ...imports]: State["files"]): void {
    this.#files = [{ ...main }, ...imports.map((file) => ({ ...file }))];
    this.missing = [];
    this.#show(this.#files[0]);
  }

  showPath(path: string): void {
    if (path !== this.#shown.path) this.#show(this.#fileAt(path));
  }

  add(path: string): void {
    if (!this.#fileAt(path)) this.#files.push({ path, text: "" });
    this.#show(this.#fileAt(path));
    this.#changed({});
    this.pane.focus();
  }

  #fileAt(path: string): OpenFile | undefined {
    return this.#files.find((file) => file.path === path);
  }

  #show(file: OpenFile = this.#files[0]): void {
    this.#shown.aside = this.pane.setAside();
    this.#shown = file;
    if (file.aside) this.pane.resume(file.aside, languageFor(file.path));
    else this.pane.open(file.text, languageFor(file.path));
    this.#showControls();
    this.#host.onShow();
  }

  #showControls(): void {
    const [main, second] = this.#files;
    fillMenu(this.#menu, this.#pathsBut(null), "");
    this.#menu.selectedIndex = this.#files.indexOf(this.#shown);
    this.#notation.value = extensionOf(main.path);
    this.#notation.hidden = this.#shown !== main;
    byId("main-file", HTMLElement).hidden = this.#shown === main;
    byId("remove-file", HTMLElement).hidden = !second;
  }

  #pathsBut(left: OpenFile | null): string[] {
    return this.#files.filter((file) => file !== left).map(({ path }) => path);
  }

  #changed(change: FilesChange): void {
    const [main, ...imports] = this.#files;
    const plain = ({ path, text }: OpenFile): SourceFile => ({ path, text });
    this.#host.onChange([plain(main), ...imports.map(plain)], change);
  }

  #edit(text: string, isRewrite: boolean): void {
    this.#shown.text = text;
    this.#changed({ isAnother: isRewrite && this.#shown === this.#files[0] });
    // If the worker fails, the check of the same text says so.
    if (isRewrite && text.length >= SHORTEST_GRAMMAR) this.#recognise(this.#shown).catch(() => {});
  }

  /** Names a pasted file after its notation, or as ANTLR's files must be named. */
  async #recognise(file: OpenFile): Promise<void> {
    const { path, text } = file;
    const { extension, name, isLexer } = await this.#host.recognise({ path, text });
    const [main] = this.#files;
    const mainIsLexer = file !== main && (await this.#host.recognise({ path: main.path, text: main.text })).isLexer;
    if (file.path !== path || !this.#files.includes(file)) return;
    const isImported = this.#files.some((other) => other !== file && mentions(other, file));
    const stem = name !== null && !isImported ? path.replace(/[^/]*$/, "") + name : stemOf(path);
    if ((file === main || !isImported) && (extension !== extensionOf(path) || stem !== stemOf(path))) {
      this.#rename(file, `${stem}.${extension}`);
    }
    if (mainIsLexer && name !== null && !isLexer) this.#makeMain(file);
  }

  #rename(file: OpenFile, path: string): void {
    if (this.#pathsBut(file).includes(path)) toast(`Another file is called ${path}.`);
    else file.path = path;
    if (file === this.#shown) this.pane.replace(file.text, languageFor(file.path));
    this.#showControls();
    this.#changed({});
  }

  #makeMain(file: OpenFile): void {
    this.#files = [file, ...this.#files.filter((other) => other !== file)];
    this.#showControls();
    this.#changed({ isAnother: true });
  }

  async #askAndAdd(): Promise<void> {
    const suggestion = this.missing[0] ?? `part${this.#files.length}.${extensionOf(this.#files[0].path)}`;
    const path = await askForName("Name of the new file", suggestion, this.#pathsBut(null));
    if (path !== null) this.add(path);
  }

  async #askAndRename(): Promise<void> {
    const file = this.#shown;
    const path = await askForName(`Rename ${file.path} to`, file.path, this.#pathsBut(file));
    if (path !== null) this.#rename(file, path);
  }

  #remove(): void {
    const removed = this.#shown;
    const isMain = removed === this.#files[0];
    const [main, ...imports] = this.#files.filter((file) => file !== removed);
    if (!main) return;
    this.#files = [main, ...imports];
    this.#show(main);
    this.#changed({ isAnother: isMain, discards: true });
    toast(`${removed.path} is removed. Back brings it back.`);
  }

  #acceptDrops(zone: HTMLElement): void {
    const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
    zone.addEventListener("dragover", (event) => holdsFiles(event) && event.preventDefault());
    const onDrop = (event: DragEvent): void => {
      if (!holdsFiles(event)) return;
      event.preventDefault();
      event.stopPropagation();
      const read = Array.from(event.dataTransfer?.files ?? [], async (file) => ({
        path: file.name,
        text: withLineFeeds(await file.text()),
      }));
      Promise.all(read).then(
        (files) => this.#take(files),
        () => toast("Only files can be dropped here."),
      );
    };
    // Before the editor, which would paste their texts into one another.
    zone.addEventListener("drop", onDrop, { capture: true });
  }

  /** Files that this grammar has or lacks go in their places. Any others are a grammar of their own. */
  #take(dropped: readonly SourceFile[]): void {
    const places = [...this.#pathsBut(null), ...this.missing];
    const placeOf = (file: SourceFile): string | undefined => places.find((path) => nameOf(path) === file.path);
    const belongs = dropped.some(placeOf);
    const placed = dropped.map((file) => ({ ...file, path: placeOf(file) ?? file.path }));
    const importers = (file: SourceFile): number => placed.filter((it) => it !== file && mentions(it, file)).length;
    const [main, ...imports] = belongs
      ? new Map([...this.#files, ...placed].map((file) => [file.path, file])).values()
      : placed.toSorted((a, b) => importers(a) - importers(b));
    if (!main) return;
    this.#files = [main, ...imports];
    this.#show(main);
    this.#changed({ isAnother: !belongs, discards: true });
  }
}

function stemOf(path: string): string {
  return path.replace(GRAMMAR_EXTENSION, "");
}

function nameOf(path: string): string {
  return path.replace(/.*\//s, "");
}

function extensionOf(path: string): string {
  return GRAMMAR_EXTENSION.exec(path)?.[1]?.toLowerCase() ?? "ebnf";
}

/** A guess that serves for half-written files too: whether an import or a `tokenVocab` has the file's name. */
function mentions({ text }: SourceFile, { path }: SourceFile): boolean {
  const clauses = text.match(/\b(?:import|tokenVocab)\b[^;\n]*/g) ?? [];
  const wanted = stemOf(nameOf(path));
  return clauses.some((clause) => clause.split(/[\s,='"/]+/).some((word) => stemOf(word) === wanted));
}
