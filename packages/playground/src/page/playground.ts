import { EditorView } from "@codemirror/view";
import { type Diagnostic, GRAMMAR_EXTENSION, type SourceFile } from "@tbnf/core";
import type { State } from "../state.ts";
import type { Answers, Checked, Parsed } from "../worker/service.ts";
import { byId, fillMenu, type Notice, showNotices } from "./dom.ts";
import { languageFor } from "./highlighting.ts";
import { Output } from "./output.ts";
import { Pane } from "./pane.ts";
import { Runner } from "./runner.ts";
import { treeView } from "./tree-view.ts";

const SETTLING_MS = 150;
const MOST_NOTICES = 100;

/** Keeps the panes in step with the state. */
export class Playground {
  #state: State;
  /** The index of the file in the grammar pane. */
  #shown = 0;
  /** Counts changes, so that work on an older state can tell. */
  #round = 0;
  readonly #onEdit: (state: State) => void;
  readonly #runner = new Runner();
  readonly #output = new Output(() => this.#refreshSoon(0));
  readonly #grammar = new Pane(byId("grammar", HTMLElement), "Grammar", (text) =>
    this.#editFile(this.#shown, { text }),
  );
  readonly #input = new Pane(byId("input", HTMLElement), "Input", (input) => this.#edit({ input }));
  readonly #files = byId("file", HTMLSelectElement);
  readonly #notation = byId("notation", HTMLSelectElement);
  readonly #rules = byId("rule", HTMLSelectElement);
  readonly #sample = byId("sample", HTMLButtonElement);
  readonly #problems = byId("problems", HTMLElement);
  readonly #verdict = byId("verdict", HTMLElement);

  constructor(state: State, onEdit: (state: State) => void) {
    this.#state = state;
    this.#onEdit = onEdit;
    this.#files.addEventListener("change", () => this.#showFile(this.#files.selectedIndex));
    this.#rules.addEventListener("change", () => this.#edit({ rule: this.#rules.value }));
    this.#sample.addEventListener("click", () => this.#fillInSample());
    this.#notation.addEventListener("change", () => {
      const [main] = this.#state.files;
      const path = `${main.path.replace(GRAMMAR_EXTENSION, "")}.${this.#notation.value}`;
      this.#editFile(0, { path });
      this.#grammar.replace(main.text, languageFor(path));
    });
    this.open(state);
  }

  get state(): State {
    return this.#state;
  }

  open(state: State): void {
    this.#state = state;
    const paths = state.files.map(({ path }) => path);
    fillMenu(this.#files, paths, state.files[0].path);
    this.#files.hidden = paths.length === 1;
    this.#notation.hidden = paths.length > 1;
    this.#notation.value = GRAMMAR_EXTENSION.exec(state.files[0].path)?.[1]?.toLowerCase() ?? "ebnf";
    this.#input.open(state.input, EditorView.lineWrapping);
    this.#showFile(0);
  }

  #showFile(index: number): void {
    const { path, text } = this.#state.files[index] ?? this.#state.files[0];
    this.#shown = this.#files.selectedIndex = index;
    this.#grammar.open(text, languageFor(path));
    this.#refreshSoon(0);
  }

  #editFile(index: number, change: Partial<SourceFile>): void {
    const edited = (file: SourceFile, at: number): SourceFile => (at === index ? { ...file, ...change } : file);
    const [main, ...imports] = this.#state.files;
    this.#edit({ files: [edited(main, 0), ...imports.map((file, at) => edited(file, at + 1))] });
  }

  #edit(change: Partial<State>): void {
    this.#state = { ...this.#state, ...change };
    this.#onEdit(this.#state);
    this.#refreshSoon(SETTLING_MS);
  }

  async #fillInSample(): Promise<void> {
    try {
      const input = await this.#runner.ask("sample", this.#state);
      this.#input.replace(input);
      this.#edit({ input });
    } catch (error) {
      this.#showFailure(error);
    }
  }

  #refreshSoon(delay: number): void {
    const round = ++this.#round;
    const isCurrent = (): boolean => round === this.#round;
    document.body.ariaBusy = "true";
    setTimeout(async () => {
      if (isCurrent()) await this.#refresh(isCurrent).catch((error) => isCurrent() && this.#showFailure(error));
      if (isCurrent()) document.body.ariaBusy = "false";
    }, delay);
  }

  async #refresh(isCurrent: () => boolean): Promise<void> {
    const ask = async <Question extends keyof Answers>(question: Question): Promise<Answers[Question]> => {
      const answer = await this.#runner.ask(question, this.#state);
      if (!isCurrent()) throw new Error("the state has changed");
      return answer;
    };
    const { tab } = this.#output;
    const checked = await ask("check");
    this.#showChecked(checked);
    if (!checked.rules) {
      this.#output.setStale(tab, true);
      this.#input.underline([]);
      return showNotices(this.#verdict, [{ tone: "plain", text: "The grammar has errors." }]);
    }
    if (tab !== "tree") this.#output.showText(tab, await ask(tab));
    const caveats = await ask("prepare");
    this.#showParsed(await ask("parse"), caveats);
  }

  #showChecked({ diagnostics, rules }: Checked): void {
    const { files, rule } = this.#state;
    const own = diagnostics.filter(({ path }) => path === files[this.#shown]?.path);
    this.#grammar.underline(own.map((it) => ({ ...it, message: it.hint ? `${it.message}\n${it.hint}` : it.message })));
    const notices = diagnostics.slice(0, MOST_NOTICES).map((it) => this.#noticeOf(it));
    showNotices(this.#problems, notices.length > 0 ? notices : [{ tone: "fine", text: "No problems." }]);
    this.#sample.disabled = !rules;
    if (rules) fillMenu(this.#rules, rules.names, rule !== null && rules.names.includes(rule) ? rule : rules.start);
  }

  #noticeOf(diagnostic: Diagnostic): Notice {
    const { severity, path, line, column, message, hint } = diagnostic;
    const { files } = this.#state;
    const found = files.findIndex((file) => file.path === path);
    const index = Math.max(found, 0);
    return {
      tone: severity,
      text: `${files.length > 1 ? `${path}:` : ""}${line}:${column}: ${message}`,
      hint,
      onClick: () => {
        if (index !== this.#shown) this.#showFile(index);
        this.#grammar.select(diagnostic);
      },
    };
  }

  #showParsed(parsed: Parsed, caveats: readonly string[]): void {
    const remarks = caveats.map((text): Notice => ({ tone: "plain", text }));
    this.#input.spotlight(null);
    if ("rows" in parsed) {
      this.#input.underline([]);
      this.#output.showTree(treeView(parsed.rows, (range) => this.#input.spotlight(range)));
      showNotices(this.#verdict, [{ tone: "fine", text: "The input parses." }, ...remarks]);
    } else {
      const { error } = parsed;
      this.#input.underline([{ ...error, severity: "error" }]);
      this.#output.setStale("tree", true);
      showNotices(this.#verdict, [
        { tone: "error", text: error.message, onClick: () => this.#input.select(error) },
        ...remarks,
      ]);
    }
  }

  #showFailure(error: unknown): void {
    this.#output.setStale("tree", true);
    showNotices(this.#verdict, [{ tone: "error", text: error instanceof Error ? error.message : String(error) }]);
  }
}
