import { posix } from "node:path";
import { detectNotation, type NotationName, type SourceFile } from "@tbnf/core";
import type { EditorDocument, EditorNode } from "@tbnf/editor";
import { pathKey } from "@tbnf/files/paths";
import type { Position } from "@tbnf/runtime";
import type { Range } from "vscode-languageserver";
import { GLOBAL_SPACES, type Name, namesIn } from "./names.ts";
import { DEFINITION_STARTS, openDocument, PREAMBLES } from "./notations.ts";
import { TextDocument } from "./vendor.ts";

/** A stretch of a file that was read on its own. `shift` turns the document's offsets into the file's. */
export interface Piece extends Position {
  readonly document: EditorDocument;
  readonly shift: number;
}

export interface Import extends Position {
  /** The files that it may mean, the likeliest first. */
  readonly paths: readonly string[];
}

/** One version of a grammar file, however broken. All that it knows is worked out when first asked for. */
export class GrammarFile implements SourceFile {
  readonly path: string;
  /** The same for every spelling of the path. */
  readonly key: string;
  readonly text: string;
  readonly notation: NotationName;
  readonly lines: TextDocument;
  // Each version takes these over from the one before.
  #whole: EditorDocument | undefined;
  #pieceDocuments: ReadonlyMap<string, EditorDocument> | undefined;
  #pieces: readonly Piece[] | undefined;
  #names: readonly Name[] | undefined;
  #imports: readonly Import[] | undefined;

  constructor(path: string, uri: string, text: string, previous?: GrammarFile) {
    this.path = path;
    this.key = pathKey(path);
    this.text = text;
    this.notation = detectNotation(this);
    this.lines = TextDocument.create(uri, this.notation, 0, text);
    if (previous?.notation !== this.notation) return;
    this.#whole = previous.#whole;
    this.#pieceDocuments = previous.#pieceDocuments;
  }

  get uri(): string {
    return this.lines.uri;
  }

  rangeOf({ start, end }: Position): Range {
    return { start: this.lines.positionAt(start), end: this.lines.positionAt(end) };
  }

  get whole(): EditorDocument {
    this.#whole ??= openDocument(this.notation, this.text);
    if (this.#whole.text !== this.text) this.#whole.edit(differenceOf(this.#whole.text, this.text));
    return this.#whole;
  }

  /**
   * The whole file, or if that has errors, each definition apart. The cheapest repair of a rule that lacks its end
   * often takes in the next rule, which the layout shows to be wrong.
   */
  get pieces(): readonly Piece[] {
    const { whole, text } = this;
    this.#pieces ??=
      whole.errors.length === 0 ? [{ document: whole, shift: 0, start: 0, end: text.length }] : this.#split();
    return this.#pieces;
  }

  /** The top-level nodes, trivia too. */
  get items(): { node: EditorNode; shift: number }[] {
    return this.pieces.flatMap(({ document, shift, start }) =>
      document.tree.children.filter((node) => node.start + shift >= start).map((node) => ({ node, shift })),
    );
  }

  get names(): readonly Name[] {
    this.#names ??= this.items.flatMap(({ node, shift }) => namesIn(node, shift, this.notation === "antlr"));
    return this.#names;
  }

  get definitions(): Name[] {
    return this.names.filter(({ isDefinition, space }) => isDefinition && GLOBAL_SPACES.includes(space));
  }

  get imports(): readonly Import[] {
    this.#imports ??= /import|tokenVocab/.test(this.text) ? this.#findImports() : [];
    return this.#imports;
  }

  /** Its text with spaces for the definitions that have syntax errors. */
  get soundText(): string {
    const texts = this.pieces.map(({ document, shift, start, end }) => {
      // The comments at the end belong to the next definition.
      const kept = document.errors.length > 0 ? Math.max(endOfWords(document) + shift, start) : start;
      return " ".repeat(kept - start) + this.text.slice(kept, end);
    });
    return texts.join("");
  }

  nameAt(offset: number): Name | undefined {
    return this.names.findLast(({ start, end }) => start <= offset && offset <= end);
  }

  #split(): Piece[] {
    const { text, notation, whole } = this;
    const matches = Array.from(text.matchAll(DEFINITION_STARTS[notation]), (it) => it.index + it[0].search(/\S/));
    const isStart = (offset: number): boolean => {
      const { kind, parent } = whole.nodeAt(offset);
      // Code that lacks its end takes in the definitions after it.
      const isInCode = parent?.kind === "Code" && parent.start < offset && parent.text.endsWith("%}");
      return offset > 0 && !isInCode && !/^(Comment|Code)$/.test(kind);
    };
    const starts = [0, ...matches.filter(isStart)];
    const opened = new Map<string, EditorDocument>();
    const pieces = starts.map((start, index) => {
      const end = starts[index + 1] ?? text.length;
      const preamble = start === 0 ? "" : PREAMBLES[notation];
      const own = preamble + text.slice(start, end);
      const document = this.#pieceDocuments?.get(own) ?? openDocument(notation, own);
      opened.set(own, document);
      return { document, shift: start - preamble.length, start, end };
    });
    this.#pieceDocuments = opened;
    return pieces;
  }

  #findImports(): Import[] {
    const beside = (path: string): string =>
      /^([a-z]:)?\//i.test(path) ? path : posix.join(posix.dirname(this.path), path);
    if (this.notation === "antlr") {
      const pathsOf = (name: string): string[] => [name, name.replace(/Lexer$/, "")].map((it) => beside(`${it}.g4`));
      return this.names.filter(({ space }) => space === "file").map((it) => ({ ...it, paths: pathsOf(it.text) }));
    }
    return this.items.flatMap(({ node, shift }) => {
      const literal = node.kind === "Import" ? node.child("path") : null;
      if (!literal) return [];
      const path = literal.text.slice(1, -1).replace(/\\+/g, "/");
      return { start: literal.start + shift, end: literal.end + shift, paths: [beside(path)] };
    });
  }
}

/** Where the document ends, but for whitespace and comments. */
export function endOfWords(document: EditorDocument): number {
  let end = document.text.length;
  while (end > 0 && document.nodeAt(end - 1).isTrivia) end = document.nodeAt(end - 1).start;
  return end;
}

/** The one replacement that turns a text into another. */
function differenceOf(before: string, after: string): Position & { text: string } {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}
