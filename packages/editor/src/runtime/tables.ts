import type { TokenTables, Wording } from "@tbnf/runtime";

/** A grammar as documents run it. */
export type EditorTables = CharEditorTables | TokenEditorTables;

/** What depends on the rule that a document is. */
export interface Entry {
  /** The kind of the root. */
  readonly root: string;
  /** The start rule can be empty, so it is most likely a list, and after an error a second one may follow. */
  readonly restarts: boolean;
  /** The number of the rule. */
  readonly entry: number;
  /** Over characters, the address from which a whole document is matched. */
  readonly address?: number;
}

export interface CommonTables extends Entry {
  /** Of every entry point, by its name. */
  readonly entries: readonly (readonly [rule: string, entry: Entry])[];
  readonly sites: readonly Site[];
  /** Every kind of node, with the other names that a query can call it by. */
  readonly kinds: readonly string[];
  readonly fields: readonly string[];
}

export type Role =
  | "node"
  /** A rule that passes another's value on. */
  | "alias"
  /** A node whose first child is the node before it. */
  | "link"
  /** A named token, or a rule whose value is text. */
  | "leaf"
  | "literal"
  /** Characters that no rule names. */
  | "text"
  /** Not a node: its content belongs to its parent. */
  | "group"
  | "trivia"
  | "error";

/** A place in the grammar that leaves something in the tree. */
export interface Site {
  readonly role: Role;
  readonly kind: string;
  readonly field?: string;
  /** The number of the rule, where one is matched. */
  readonly rule?: number;
  /** The literal that a named token always spells, JSON-quoted. */
  readonly spelling?: string;
  readonly stores?: readonly Store[];
  /** The value of a literal. */
  readonly constant?: string;
  /**
   * In an arm with an action, the number of its plan. The empty cell that ends the arm has it, as do those of fields.
   * Over tokens, the number of a link's arm.
   */
  readonly arm?: number;
  /** Of a group that is a round of a flat list: it goes on from the one before. */
  readonly isLink?: boolean;
}

/** A slot that keeps a value, and the `$type` of the wrapper in which it does. */
export type Store = readonly [slot: string, wrapper: string | null];

export type SlotPlan = readonly [name: string, arity: "one" | "optional" | "many"];

/** How a value is made of slots: as a node, by an action or a test, or else by passing the only slot on. */
export interface ValuePlan {
  readonly slots: readonly SlotPlan[];
  /** The `$type` of a node. */
  readonly tag?: string;
  /** The node has a position, or the TypeScript reads it. */
  readonly hasPosition?: boolean;
  /** The place of its steps among the hooks' `actions`. */
  readonly action?: readonly [rule: string, arm: number];
  /** The place of its TypeScript among the hooks' `code`. */
  readonly code?: number;
  readonly isNegated?: boolean;
}

export interface CharEditorTables extends CommonTables {
  readonly over: "characters";
  readonly instructions: InstructionTable;
  /** Sets of code points, as the first and last of each range. */
  readonly sets: readonly (readonly number[])[];
  /** The rules in the grammar's order, and then their parts. A program adds a last one, for a whole document. */
  readonly routines: readonly CharRoutine[];
  readonly terminals: readonly Terminal[];
  /** The grammar's own, and then those that a `@skip` names. */
  readonly whitespaces: readonly Whitespace[];
  readonly plans: readonly ValuePlan[];
  readonly wording: Wording;
  readonly wrappersHavePosition?: boolean;
}

/** A list for each part of an instruction, by address. Terminals, sets and sites count from 1, with 0 for none. */
export interface InstructionTable {
  /** Its place in `OPERATIONS`. */
  readonly operation: readonly number[];
  /** The sum of `SKIPS` and `ONSIDE`, where they hold. */
  readonly skips: readonly number[];
  /** An address, or the number of the routine or extern that is called. */
  readonly argument: readonly number[];
  readonly terminal: readonly number[];
  readonly set: readonly number[];
  readonly site: readonly number[];
}

/** An instruction skips whitespace first. */
export const SKIPS = 1;
/** It matches a token, which must be right of the margin if it starts a line. */
export const ONSIDE = 2;

export interface CharRoutine {
  readonly start: number;
  /** The rule's kind of node. A part has none. */
  readonly name?: string;
  /** What errors expect in its place. It is empty if the rule is hidden. */
  readonly label?: string;
  /** The least `MODE_` in which it runs. */
  readonly mode: number;
  /** The number of its left-recursive cycle, and whether it grows a seed. */
  readonly cycle?: number;
  readonly grows?: boolean;
  readonly checks?: readonly number[];
  /** The number of its plan, unless each arm has one or the value is text, with a position or without. */
  readonly value?: number | "byArm" | "placedText";
  /** The number of the extern that gives its value. */
  readonly extern?: number;
  /** The routine of its `@recover`. */
  readonly recovery?: number;
  /** It fails at its start, whatever it has tried. */
  readonly isPattern?: boolean;
  /** A level of an operator table. It has the table's name. */
  readonly isLevel?: boolean;
  /** Of a rule that is one token to a margin, and syntax within: what it starts with. */
  readonly expected?: readonly string[];
  /** An operator that is no prefix. */
  readonly followsOperand?: boolean;
  /** Whether it matches depends on its fields. */
  readonly readsFields?: boolean;
  /** A part that shares the fields of its caller, so that its results cannot be remembered. */
  readonly isLocal?: boolean;
}

/** Something that errors expect, and that recovery can insert. */
export interface Terminal {
  readonly expected: readonly string[];
  /** Of a word, the routine that reads it. */
  readonly routine?: number;
  readonly canBeEmpty?: boolean;
  readonly literal?: string;
  /** For a literal that is not compared unit by unit, the set of each of its characters. */
  readonly sets?: readonly number[];
  /** A quote that opens free text. Any text makes sense after it, so recovery never inserts it. */
  readonly opensText?: boolean;
  /** Of a final error, its message. */
  readonly label?: string;
  /** It stands for no text, but for an instruction of layout. */
  readonly layout?: "indent" | "align" | Realignment;
}

/**
 * Lines in a wrong column stand in the block whose margin is nearest, or in the innermost. Orphaned ones have lost the
 * lines that opened their blocks, so those that follow in other wrong columns stand in the nearest too.
 */
export type Realignment = "nearest" | "innermost" | "orphaned";

export interface Whitespace {
  readonly routine: number;
  /** The set of characters that are skipped one by one, and the set of those at which the routine must be asked. */
  readonly blanks: number;
  readonly openers: number;
  /** Skipping twice is the same as skipping once. */
  readonly isWhole: boolean;
}

export interface TokenEditorTables extends CommonTables {
  readonly over: "tokens";
  /** `sites` has one for each token kind, and then one for each rule. */
  readonly tokens: TokenTables;
  /** The rules whose left recursion only makes a list. */
  readonly lists: readonly number[];
  /** By rule number, for rules with fields or labels. */
  readonly layouts: Readonly<Record<number, Layout>>;
}

/** An automaton over the children of a node, which finds their fields and its label. It starts at its last state. */
export type Layout<Field = string, Label = string | null> = readonly LayoutState<Field, Label>[];

export type LayoutState<Field = string, Label = string | null> =
  /** One child of one of these sites, or with null any token. */
  | { readonly sites: readonly number[] | null; readonly field?: Field; readonly next: number }
  /** No child, but a predicate, `END_TEST`, or a field that keeps no token. */
  | { readonly test?: number; readonly field?: Field; readonly next: number }
  /** The start or the end of a round of the loop at that state, which must match a token. */
  | { readonly loop: number; readonly ends: boolean; readonly next: number }
  /** The first of these states that fits. */
  | { readonly either: readonly number[] }
  | { readonly label: Label };

export const END_TEST = -1;

export interface TokenStores {
  readonly stores: readonly Store[];
  /** They keep a token's text alone. */
  readonly isText?: boolean;
}

/** It finds the slots that keep the children of a node, and the plan of its arm. */
export type ValueLayout = Layout<TokenStores, ValuePlan>;

/** Only loaded once a value is asked for. */
export interface TokenValueTables {
  /** By rule number. */
  readonly layouts: Readonly<Record<number, ValueLayout>>;
  /** A predicate has a number for each set of arguments that its rule is given. By each, the one that layouts have. */
  readonly tests: readonly number[];
  readonly wrappersHavePosition?: boolean;
}

/** Repairs are seen, and failures count. */
export const MODE_SYNTAX = 0;
/** Within a word, string or comment. */
export const MODE_WORD = 1;
/** The same, and nothing goes into the tree. */
export const MODE_QUIET = 2;

export type Operation = (typeof OPERATIONS)[number];

export const OPERATIONS = [
  // No character of the set may follow.
  "literal",
  "char",
  // Any number of characters of the set.
  "span",
  "end",
  "call",
  "skip",
  // Goes on, and after a failure to the argument. Goes there at once if the next character is not in the set.
  "try",
  // Goes to the argument if the next character is not in the set.
  "guard",
  // Forgets the latest try, and goes to the argument.
  "commit",
  // The same, but goes on if nothing has been consumed since the try.
  "again",
  // A try whose failures do not count.
  "look",
  // Returns to where the latest look began, and goes to the argument.
  "back",
  "jump",
  "fail",
  // Stands between the rounds of a loop that is a routine of its own.
  "round",
  "extern",
  "return",
  // Makes all that the routine has matched so far one node. With the argument 1, that is the node of an operator.
  "wrap",

  // A CharMachine has none of the rest.
  // The text that has been remembered under the argument.
  "same",
  // Remembers the text since the latest try.
  "remember",
  // Passes over the next instruction if the test holds.
  "test",
  // Marks the end of an arm with its action. One that can fail is run, and has its rule for the argument, from 1.
  "act",
  // A final error.
  "stop",
  // Fails if something has been consumed since the latest try, where no token may stand.
  "onside",
  // These open a scope: to count rounds, in which final errors only fail, with no margin, and with other whitespace.
  "count",
  "muffle",
  "free",
  "skipping",
  // So do these, if the next token stands where it must. Where recovery inserts a block, that ends at the argument.
  "indent",
  "align",
  // Fails unless recovery has inserted it, and then takes the next token's column for the margin. With the
  // argument 1, it does so even if that is nearer to the margin around.
  "realign",
  // The same for a line that is right of the margin, with no repair.
  "stray",
  // Counts a round, and fails if there have been as many as the argument.
  "tally",
  // Closes a scope, and fails if that has had fewer rounds than the argument.
  "restore",
  "endSkipping",
] as const;
