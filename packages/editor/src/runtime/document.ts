import type { Position } from "@tbnf/runtime";
import { LineIndex } from "@tbnf/runtime";
import { type Comment, commentsIn } from "./comments.ts";
import { type Completion, type CompletionOptions, completeAt, filterOf } from "./completion.ts";
import { describeFaults, type EditorError } from "./messages.ts";
import { type QueryMatch, runQuery } from "./query.ts";
import { QueryReader, type QueryRule } from "./query-syntax.ts";
import type { Reading } from "./reading.ts";
import type { Rope } from "./rope.ts";
import type { EditorTables } from "./tables.ts";
import { type EditorNode, makeTree, type NodeNames, type TreeGrammar, type TreeNode } from "./tree.ts";
import type { Values } from "./values.ts";

/** A text with its tree and its errors, kept up to date as it is edited. */
export interface EditorDocument<
  Kind extends string = string,
  Field extends string = string,
  Names extends NodeNames = NodeNames<Kind, Field>,
  Value = unknown,
> {
  readonly text: string;
  readonly tree: EditorNode<Kind, Field, Names>;
  /** In the order of the text. Empty exactly if the parser accepts it. */
  readonly errors: readonly EditorError[];
  /** What the parser gives, with holes for what the text lacks. Actions run when it is first read after an edit. */
  readonly value: Value;
  /** In the order of the text. */
  readonly comments: readonly Comment[];
  /** Puts `text` in place of the range. */
  edit(change: { start: number; end: number; text: string }): void;
  /** The leaf that holds the character at the offset, or at the end of the text the last leaf. */
  nodeAt(offset: number): EditorNode<Kind, Field, Names>;
  complete(offset: number, options?: CompletionOptions<Kind>): Completion;
  /** The matches of tree-sitter patterns, or those whose first node touches the range. A faulty pattern throws a ParseError. */
  query(source: string, range?: Position): QueryMatch<EditorNode<Kind, Field, Names>>[];
}

/** What differs between grammars over characters and over tokens. A module holds the code of one kind only. */
export interface EditorEngine<Context> extends TreeGrammar {
  readonly tables: EditorTables;
  start(context: Context): Session;
}

/** The reading of one document, and the way to its values. */
interface Session {
  readonly reading: Reading;
  startValues(): Values;
}

const REMEMBERED_QUERIES = 32;

export class OpenDocument<Context> implements EditorDocument {
  readonly #engine: EditorEngine<Context>;
  /** By their source. The documents of one grammar share them. */
  readonly #queries: Map<string, readonly QueryRule[]>;
  readonly #context: Context;
  #session: Session;
  #values: Values | null = null;
  #built: { readonly value: unknown } | null = null;
  #comments: readonly Comment[] | null = null;
  #tree: TreeNode | null = null;
  #errors: readonly EditorError[] | null = null;

  constructor(
    engine: EditorEngine<Context>,
    queries: Map<string, readonly QueryRule[]>,
    context: Context,
    text: string,
  ) {
    this.#engine = engine;
    this.#queries = queries;
    this.#context = context;
    this.#session = engine.start(context);
    this.#reading.edit(0, 0, text);
  }

  get text(): string {
    return this.#rope.toString();
  }

  get #reading(): Reading {
    return this.#session.reading;
  }

  get #rope(): Rope {
    return this.#reading.machine.text;
  }

  get tree(): TreeNode {
    this.#tree ??= makeTree(this.#engine, this.#rope, this.#reading.cells);
    return this.#tree;
  }

  get errors(): readonly EditorError[] {
    this.#errors ??= describeFaults(
      this.#reading.faults,
      this.#reading.machine,
      this.#engine.tables,
      new LineIndex(this.#rope),
    );
    return this.#errors;
  }

  get value(): unknown {
    this.#values ??= this.#session.startValues();
    this.#built ??= { value: this.#values.ofDocument(this.#reading.cells) };
    return this.#built.value;
  }

  get comments(): readonly Comment[] {
    this.#comments ??= commentsIn(this.tree, new LineIndex(this.#rope));
    return this.#comments;
  }

  edit({ start, end, text }: { start: number; end: number; text: string }): void {
    if (typeof text !== "string") throw new TypeError("the text of an edit must be a string");
    this.#checkRange(start, end);
    const before = this.#rope;
    this.#tree = this.#errors = this.#built = this.#comments = null;
    try {
      this.#reading.edit(start, end, text);
    } catch (error) {
      // A user's function has thrown, so the edit does not happen.
      this.#session = this.#engine.start(this.#context);
      this.#values = null;
      this.#reading.edit(0, 0, before.toString());
      throw error;
    }
  }

  nodeAt(offset: number): TreeNode {
    return this.tree.nodeAt(offset);
  }

  complete(offset: number, options: CompletionOptions = {}): Completion {
    this.#checkRange(offset, offset);
    return completeAt(this.#reading, this.tree, offset, filterOf(options, this.#engine.tables.kinds));
  }

  query(source: string, range: Position = { start: 0, end: this.#rope.length }): QueryMatch[] {
    if (typeof source !== "string") throw new TypeError("a query must be a string");
    // A range may reach beyond the text, as the visible part of an editor does.
    if (!(range?.start <= range?.end))
      throw new RangeError("the range of a query must have a start, and an end that is not before it");
    const { kinds, fields } = this.#engine.tables;
    const rules = this.#queries.get(source) ?? new QueryReader(source, kinds, fields).read();
    if (this.#queries.size === REMEMBERED_QUERIES) this.#queries.clear();
    this.#queries.set(source, rules);
    return runQuery(this.tree, rules, range);
  }

  #checkRange(start: number, end: number): void {
    const { length } = this.#rope;
    if (Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= length) return;
    throw new RangeError(
      `${start === end ? start : `${start} to ${end}`} is not within the text, which has the length ${length}`,
    );
  }
}
