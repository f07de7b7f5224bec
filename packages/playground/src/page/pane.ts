import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import {
  type ChangeSpec,
  Compartment,
  EditorState,
  type Extension,
  type StateEffect,
  Transaction,
} from "@codemirror/state";
import { Decoration, EditorView, highlightSpecialChars, keymap, lineNumbers, type ViewUpdate } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Position } from "@tbnf/runtime";
import { toast } from "./dom.ts";

export interface Mark extends Position {
  readonly severity: "error" | "warning";
  readonly message: string;
}

/** With `isRewrite`, most of the text has come or gone at once, as when another is pasted over it. */
type EditListener = (text: string, isRewrite: boolean) => void;

/** A text that is out of view, with its cursor and all that can be undone. */
export interface SetAside {
  readonly state: EditorState;
  readonly scroll: StateEffect<unknown>;
}

const SPOTLIGHT = Decoration.mark({ class: "spotlight" });

/** A CodeMirror editor. Without `onEdit` it is read-only. */
export class Pane {
  readonly #view: EditorView;
  readonly #extensions: Extension;
  readonly #language = new Compartment();
  readonly #spotlight = new Compartment();

  constructor(parent: HTMLElement, label: string, onEdit?: EditListener) {
    this.#extensions = [
      lineNumbers(),
      highlightSpecialChars(),
      history(),
      bracketMatching(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      syntaxHighlighting(classHighlighter),
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorState.readOnly.of(!onEdit),
      // With any other line ending kept as a character, offsets are those of the text.
      EditorState.lineSeparator.of("\n"),
      EditorView.updateListener.of((update) => {
        if (!update.docChanged || update.transactions.some((it) => it.annotation(Transaction.remote))) return;
        onEdit?.(update.state.doc.toString(), isRewrite(update));
        if (update.transactions.some((it) => it.isUserEvent("input"))) this.#dropCarriageReturns(update);
      }),
      this.#language.of([]),
      this.#spotlight.of([]),
    ];
    this.#view = new EditorView({ parent, extensions: this.#extensions });
  }

  /** Starts afresh, with nothing to undo. */
  open(text: string, language: Extension): void {
    this.#view.setState(EditorState.create({ doc: text, extensions: this.#extensions }));
    this.#view.dispatch({ effects: this.#language.reconfigure(language) });
  }

  setAside(): SetAside {
    return { state: this.#view.state, scroll: this.#view.scrollSnapshot() };
  }

  resume({ state, scroll }: SetAside, language: Extension): void {
    this.#view.setState(state);
    this.#view.dispatch({ effects: [this.#language.reconfigure(language), scroll] });
  }

  focus(): void {
    this.#view.focus();
  }

  /** A change that the user can undo. `onEdit` is not told. */
  replace(text: string, language?: Extension): void {
    const { doc } = this.#view.state;
    this.#view.dispatch({
      changes: doc.toString() === text ? [] : { from: 0, to: doc.length, insert: text },
      effects: language ? this.#language.reconfigure(language) : [],
      annotations: Transaction.remote.of(true),
    });
  }

  underline(marks: readonly Mark[]): void {
    const diagnostics = marks.map(({ severity, message, ...range }) => ({ ...this.#within(range), severity, message }));
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  /** Looks like a selection, but leaves the cursor alone, so that a drifting mouse cannot change what typing replaces. */
  spotlight(range: Position | null): void {
    const { from, to } = this.#within(range ?? { start: 0, end: 0 });
    const marks = Decoration.set(from < to ? SPOTLIGHT.range(from, to) : []);
    const effects = [this.#spotlight.reconfigure(EditorView.decorations.of(marks))];
    this.#view.dispatch({ effects });
    if (range) this.#scrollTo(from);
  }

  select(range: Position): void {
    const { from, to } = this.#within(range);
    this.#view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.#view.focus();
  }

  /** As a step of its own, so that someone who wants them can undo it. */
  #dropCarriageReturns(update: ViewUpdate): void {
    const changes: ChangeSpec[] = [];
    update.changes.iterChanges((_from, _to, from, to, inserted) => {
      const text = inserted.toString();
      if (text.includes("\r")) changes.push({ from, to, insert: withLineFeeds(text) });
    });
    if (changes.length === 0) return;
    this.#view.dispatch({ changes, annotations: isolateHistory.of("full") });
    toast("Line endings were changed to line feeds. Undo keeps the carriage returns.");
  }

  /** Only the editor scrolls: if the page did, another row of the tree would come under the mouse. */
  #scrollTo(offset: number): void {
    const { top, bottom } = this.#view.lineBlockAt(offset);
    const scroller = this.#view.scrollDOM;
    if (top < scroller.scrollTop || bottom > scroller.scrollTop + scroller.clientHeight) scroller.scrollTop = top;
  }

  #within({ start, end }: Position): { from: number; to: number } {
    const { length } = this.#view.state.doc;
    return { from: Math.min(start, length), to: Math.min(end, length) };
  }
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

function isRewrite({ changes }: ViewUpdate): boolean {
  let kept = 0;
  changes.iterGaps((_before, _after, length) => {
    kept += length;
  });
  return 2 * kept < Math.max(changes.length, changes.newLength);
}
