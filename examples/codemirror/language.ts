import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { linter } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import type { EditorDocument } from "./turtle.editor.js";

export interface Language {
  /** From a generated editor module. */
  open(text: string): EditorDocument;
  /** A query. What it captures as `@name` gets the class `syntax-name`. */
  highlights: string;
  /** For some rules, a query for the words to offer where that rule can come. */
  words?: Record<string, string>;
}

/** Highlighting, errors and completion for any language with a grammar. */
export function language({ open, highlights, words = {} }: Language): Extension {
  class Syntax {
    readonly document: EditorDocument;
    decorations: DecorationSet;

    constructor(view: EditorView) {
      this.document = open(view.state.doc.toString());
      this.decorations = this.highlight(view);
    }

    update({ changes, view, docChanged, viewportChanged }: ViewUpdate): void {
      // The earlier changes have been made by the time of each, so it starts where it does in the new text.
      changes.iterChanges((from, to, start, _end, inserted) => {
        this.document.edit({ start, end: start + to - from, text: inserted.toString() });
      });
      if (docChanged || viewportChanged) this.decorations = this.highlight(view);
    }

    highlight({ viewport }: EditorView): DecorationSet {
      const marks = this.document
        .query(highlights, { start: viewport.from, end: viewport.to })
        .flatMap(({ captures }) => captures)
        .filter(({ node }) => node.end > node.start)
        .map(({ name, node }) => Decoration.mark({ class: `syntax-${name}` }).range(node.start, node.end));
      return Decoration.set(marks, true);
    }
  }
  const syntax = ViewPlugin.fromClass(Syntax, { decorations: ({ decorations }) => decorations });

  function complete({ view, pos, explicit }: CompletionContext): CompletionResult | null {
    const document = view?.plugin(syntax)?.document;
    if (!document) return null;
    const { start, end, literals, rules } = document.complete(pos);
    if (start === pos && !explicit) return null;
    const names = Object.entries(words)
      .flatMap(([rule, query]) => (rules.includes(rule) ? document.query(query) : []))
      .flatMap(({ captures }) => captures.map(({ node }) => node.text));
    const options = [
      ...literals.map((label) => ({ label, type: "keyword" })),
      ...Array.from(new Set(names), (label) => ({ label, type: "variable" })),
    ];
    return { from: start, to: end, options };
  }

  const errors = linter((view) =>
    (view.plugin(syntax)?.document.errors ?? []).map(({ start, end, message }) => {
      return { from: start, to: end, message, severity: "error" };
    }),
  );
  return [syntax, errors, autocompletion({ override: [complete] })];
}
