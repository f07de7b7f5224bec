import { EditorView } from "@codemirror/view";
import type { Diagnostic } from "@tbnf/core";
import type { State } from "../state.ts";
import type { Row } from "../worker/outline.ts";
import type { Answers, Checked, InputError } from "../worker/service.ts";
import { byId, fillMenu, type Notice, showNotices } from "./dom.ts";
import { FIRST_EXAMPLE } from "./examples.ts";
import { type FilesChange, GrammarFiles } from "./grammar-files.ts";
import { Output } from "./output.ts";
import { Pane } from "./pane.ts";
import { Runner } from "./runner.ts";
import { treeView } from "./tree-view.ts";

const SETTLING_MS = 150;
const MOST_NOTICES = 100;

interface Listeners {
  onEdit(state: State): void;
  /** For a change that undo cannot take back. */
  onBranch(state: State): void;
}

/** Keeps the panes in step with the state. */
export class Playground {
  #state: State = FIRST_EXAMPLE;
  /** Counts changes, so that work on an older state can tell. */
  #round = 0;
  readonly #listeners: Listeners;
  readonly #runner = new Runner();
  readonly #output = new Output(() => this.#refreshSoon(0));
  readonly #files = new GrammarFiles({
    onChange: (files, change) => this.#edit({ files }, change),
    onShow: () => this.#refreshSoon(0),
    recognise: (file) => this.#runner.ask("recognise", { files: [file], input: "", rule: null }),
  });
  readonly #input = new Pane(byId("input", HTMLElement), "Input", (input) => this.#edit({ input }));
  readonly #rules = byId("rule", HTMLSelectElement);
  readonly #sample = byId("sample", HTMLButtonElement);
  readonly #problems = byId("problems", HTMLElement);
  readonly #verdict = byId("verdict", HTMLElement);

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
    this.#rules.addEventListener("change", () => this.#edit({ rule: this.#rules.value }));
    this.#sample.addEventListener("click", () => this.#fillInSample());
  }

  get state(): State {
    return this.#state;
  }

  open(state: State): void {
    this.#state = state;
    this.#forgetGrammar();
    this.#input.open(state.input, EditorView.lineWrapping);
    this.#files.open(state.files);
  }

  #edit(change: Partial<State>, { isAnother, discards }: FilesChange = {}): void {
    this.#state = { ...this.#state, ...change };
    if (isAnother) this.#forgetGrammar();
    if (discards) this.#listeners.onBranch(this.#state);
    else this.#listeners.onEdit(this.#state);
    this.#refreshSoon(SETTLING_MS);
  }

  #forgetGrammar(): void {
    this.#output.clear();
    this.#rules.replaceChildren();
    this.#verdict.replaceChildren();
    this.#sample.disabled = true;
  }

  /** The sample is dropped if anything has changed by the time that it comes. */
  async #fillInSample(): Promise<void> {
    const asked = this.#state;
    try {
      const input = await this.#runner.ask("sample", asked);
      if (asked !== this.#state) return;
      this.#input.replace(input);
      this.#edit({ input });
    } catch (error) {
      if (asked === this.#state) this.#showFailure(error);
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
      const answer = await this.#runner.ask(question, { ...this.#state, backend: this.#output.backend });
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
    const parsed = await ask("parse");
    if ("rows" in parsed) return this.#showParsed(parsed.rows, [], caveats);
    try {
      const recovered = parsed.isRecoverable && (await ask("prepareRecovery")) ? await ask("recover") : null;
      if (!recovered?.errors.length) return this.#showParsed(null, [parsed.error], caveats);
      this.#showParsed(recovered.rows, recovered.errors, [...caveats, "The tree is the syntax that was recovered."]);
    } catch (error) {
      // The first error is known even if the search for the others was stopped.
      if (isCurrent()) this.#showParsed(null, [parsed.error], [...caveats, messageOf(error)]);
    }
  }

  #showChecked({ diagnostics, missing, rules }: Checked): void {
    const { rule } = this.#state;
    const own = diagnostics.filter(({ path }) => path === this.#files.shownPath);
    this.#files.missing = missing;
    this.#files.pane.underline(
      own.map((it) => ({ ...it, message: it.hint ? `${it.message}\n${it.hint}` : it.message })),
    );
    const additions = missing.map(
      (path): Notice => ({ tone: "plain", text: `Add the file ${path}`, onClick: () => this.#files.add(path) }),
    );
    const notices = [...diagnostics.slice(0, MOST_NOTICES).map((it) => this.#noticeOf(it)), ...additions];
    showNotices(this.#problems, notices.length > 0 ? notices : [{ tone: "fine", text: "No problems." }]);
    this.#sample.disabled = !rules;
    if (rules) fillMenu(this.#rules, rules.names, rule !== null && rules.names.includes(rule) ? rule : rules.start);
  }

  #noticeOf(diagnostic: Diagnostic): Notice {
    const { severity, path, line, column, message, hint } = diagnostic;
    return {
      tone: severity,
      text: `${this.#state.files.length > 1 ? `${path}:` : ""}${line}:${column}: ${message}`,
      hint,
      onClick: () => {
        this.#files.showPath(path);
        this.#files.pane.select(diagnostic);
      },
    };
  }

  #showParsed(rows: readonly Row[] | null, errors: readonly InputError[], remarks: readonly string[]): void {
    this.#input.spotlight(null);
    this.#input.underline(errors.map((error) => ({ ...error, severity: "error" })));
    if (rows) this.#output.showTree(treeView(rows, (range) => this.#input.spotlight(range)));
    else this.#output.setStale("tree", true);
    const listed = errors
      .slice(0, MOST_NOTICES)
      .map((error): Notice => ({ tone: "error", text: error.message, onClick: () => this.#input.select(error) }));
    const unlisted = errors.length > MOST_NOTICES ? [`${errors.length - MOST_NOTICES} more are underlined.`] : [];
    showNotices(this.#verdict, [
      ...(listed.length > 0 ? listed : [{ tone: "fine", text: "The input parses." } as const]),
      ...[...unlisted, ...remarks].map((text): Notice => ({ tone: "plain", text })),
    ]);
  }

  #showFailure(error: unknown): void {
    this.#output.setStale("tree", true);
    document.getElementById("loading")?.remove();
    showNotices(this.#verdict, [{ tone: "error", text: messageOf(error) }]);
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
