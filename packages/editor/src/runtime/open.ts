import { remembered } from "@tbnf/runtime";
import type { Comment } from "./comments.ts";
import { type EditorDocument, type EditorEngine, OpenDocument } from "./document.ts";
import type { EditorError } from "./messages.ts";
import type { QueryRule } from "./query-syntax.ts";
import type { Recovered } from "./recovered.ts";
import type { CommonTables } from "./tables.ts";
import type { NodeNames } from "./tree.ts";

export interface OpenOptions<Context = unknown, Rule = string> {
  /** Handed to checks, externs and predicates. */
  context?: Context | undefined;
  /** The entry point that the text is. Default: the start rule. */
  rule?: Rule | undefined;
}

/** All that a text gives, valid or not. */
export interface RecoverResult<Value> {
  readonly value: Recovered<Value>;
  readonly errors: readonly EditorError[];
  readonly comments: readonly Comment[];
}

/** `EntryValues` has what `parse` gives for each entry point. */
export interface OpenFunction<
  Kind extends string,
  Field extends string,
  Names extends NodeNames,
  Context,
  EntryValues,
  Start extends keyof EntryValues,
> {
  <Rule extends keyof EntryValues & string = Start & string>(
    text: string,
    options: OpenOptions<Context, Rule>,
  ): EditorDocument<Kind, Field, Names, Recovered<EntryValues[Rule]>>;
  (
    text: string,
    options?: OpenOptions<Context, Start & string>,
  ): EditorDocument<Kind, Field, Names, Recovered<EntryValues[Start]>>;
}

export type RecoverFunction<Context, EntryValues, Start extends keyof EntryValues> = <
  Rule extends keyof EntryValues & string = Start & string,
>(
  text: string,
  options?: OpenOptions<Context, Rule>,
) => RecoverResult<EntryValues[Rule]>;

type AnyOpen<Context> = (text: string, options?: OpenOptions<Context>) => EditorDocument;

/** `load` is called for the first document of each entry point. */
export function createEditor<Context = unknown>(
  load: (rule: string | undefined) => EditorEngine<Context>,
): AnyOpen<Context> {
  const engines = new Map<string | undefined, EditorEngine<Context>>();
  const queries = new Map<string, readonly QueryRule[]>();
  return (text, { context, rule } = {}) => {
    if (typeof text !== "string") throw new TypeError("the text to open must be a string");
    const engine = remembered(engines, rule, () => load(rule));
    // Functions that need a context declare its type, and get whatever the caller passed.
    return new OpenDocument(engine, queries, context as Context, text);
  };
}

/** The `open` of a generated module. The generator has taken its types from the very tables that it runs. */
export function typedOpen<Open, Context>(open: AnyOpen<Context>): Open {
  return open as Open;
}

export function recoverWith<Context, EntryValues, Start extends keyof EntryValues>(
  open: AnyOpen<Context>,
): RecoverFunction<Context, EntryValues, Start> {
  return <Rule extends keyof EntryValues & string>(text: string, options?: OpenOptions<Context, Rule>) => {
    const { value, errors, comments } = open(text, options);
    // The plans of values come from the shapes that the parser's types come from.
    return { value: value as Recovered<EntryValues[Rule]>, errors, comments };
  };
}

/** The tables for documents of the rule, or without one, as they are. */
export function startingAt<Tables extends CommonTables>(rule: string | undefined, tables: Tables): Tables {
  if (rule === undefined) return tables;
  const [, entry] = tables.entries.find(([name]) => name === rule) ?? [];
  if (entry) return { ...tables, ...entry };
  const names = tables.entries.map(([name]) => name).join(", ");
  throw new RangeError(`${JSON.stringify(rule)} is not an entry point; the grammar has ${names}`);
}
