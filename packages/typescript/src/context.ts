import type { Settings } from "@tbnf/codegen";
import type { Analysis, Member, NodeShape, Reporter, Rule, Slot } from "@tbnf/core";
import type { StatementStructures } from "ts-morph";
import type { ActionCode } from "./actions/index.ts";

// Generated code is written with plain names for its own variables, for globals and for runtime declarations.
// A top-level name that comes from the grammar goes through `userName`. Assembling the module then inlines the
// runtime declarations that are mentioned, and renames whatever of ours collides with a name of the user's.

export type Statement = StatementStructures | string;

/** What every part of the generated module is written against. */
export interface ModuleContext {
  readonly analysis: Analysis;
  readonly settings: Settings;
  readonly report: Reporter;
  readonly types: ValueTypes;
  readonly externs: Externs;
  readonly actions: ActionCode;
}

/** The TypeScript types of values, and the code that builds them. */
export interface ValueTypes {
  /** The type of the rule's value. */
  ofRule(rule: string): string;
  /** The type of one node of a rule with arm labels. */
  ofVariant(rule: string, node: NodeShape): string;
  /** The type of the whole slot, with its arity. */
  ofSlot(slot: Slot): string;
  /** The type of one item in the slot. */
  ofItem(slot: Slot): string;
  /** `value` as the slot stores it: wrapped where a union needs that, with `position` if every node has one. */
  store(slot: Slot, member: Member, value: string, position: string): string;
  /** An object literal. `position` is code for a `Position`, or null when the node has none. */
  node(node: NodeShape, slotValue: (slot: Slot) => string, position: string | null): string;
}

/** Access to the externs module. It is imported only if something is asked of it. */
export interface Externs {
  /** Declares a constant of type `type` that holds the export at `path`, and returns the constant's name. */
  value(path: readonly string[], type: string): string;
  /** A reference to the exported type at `path`. */
  type(path: readonly string[]): string;
  /** The type of the `context` parse option. */
  contextType(): string;
  /** Adds to what the `context` option must be: a type read off the parameter of a function that receives it. */
  requireContext(type: string): void;
}

/** The parsing functions of a module. */
export interface Engine {
  readonly statements: readonly Statement[];
  /** Code for a `(text: string, options: ParseOptions<Context>) => ParseResult<Value>` that runs an entry rule. */
  entry(rule: Rule): string;
}
