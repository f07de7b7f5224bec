import type { Wording } from "../wording/wording.ts";

/** A token grammar as numbers. The layout is private to one version of the generator and its runtime. */
export interface TokenTables extends ParserTables {
  readonly lexer: LexerTables;
}

export interface ParserTables {
  /** The name of each token kind. */
  readonly kinds: readonly string[];
  /** What errors call each kind, or "" for its name. */
  readonly spellings: readonly string[];
  /** By parser predicate, the arguments of its rule where it has any. */
  readonly predicateArgs?: Readonly<Record<number, Readonly<Record<string, ArgumentValue>>>>;
  readonly network: NetworkTables;
  readonly wording: Wording;
}

export type ArgumentValue = string | number | boolean | null;

/** The states of an automaton, as a list for each field. A state is an index into those. */
export interface StateTable {
  readonly operations: readonly number[];
  readonly args: readonly number[];
  readonly nexts: readonly number[];
}

export interface ScannerTables extends CharClasses, LexerAutomaton {}

export interface LexerTables extends ScannerTables {
  readonly modeNames: readonly string[];
  readonly channelNames: readonly string[];
}

export interface CharClasses {
  /** The first code point of each range, in order, and the class of its characters. Classes count from 1. */
  readonly ranges: readonly number[];
  readonly classes: readonly number[];
}

/** What the lexer's numbers stand for. */
export interface LexerNames {
  readonly kinds: readonly string[];
  readonly channelNames: readonly string[];
  /** Only hooks go by them. */
  readonly modeNames?: readonly string[];
}

/** The states of a `Dfa`. An edge is written as twice the number of its state, or else as 1 less twice the edge. */
export interface DfaTables {
  /** With state 0, whose edges are all dead. */
  readonly rowCount: number;
  /**
   * For each state from 1 on: an earlier one that it is like, its match from 1 on, pairs of a column and an edge in which
   * it differs, and 0. The edge 0 leads to the state after the highest that these pairs have had.
   */
  readonly rows: readonly number[];
  readonly starts: readonly number[];
  readonly tests: readonly number[];
  /** For each match, its kind and its place in `commandLists`. */
  readonly matchKinds: readonly number[];
  readonly matchCommands: readonly number[];
  readonly commandLists: readonly (readonly LexerInstruction[])[];
}

/** An automaton over classes of characters, whose operations are the `LEX_` ones. */
export interface LexerAutomaton extends StateTable {
  /** The classes in each character set. */
  readonly sets: readonly (readonly number[])[];
  /** For each mode, the first states of its rules in order of priority, and the kinds of their tokens. */
  readonly modes: readonly (readonly number[])[];
  readonly modeKinds: readonly (readonly number[])[];
  readonly commands: readonly LexerInstruction[];
}

/** A lexer command, or the call of a lexer action. */
export interface LexerInstruction {
  readonly name: "skip" | "more" | "kind" | "channel" | "mode" | "pushMode" | "popMode" | "extern";
  readonly argument: number;
}

/**
 * The parser rules as a network without left recursion or empty loops, whose operations are the `NET_` ones. A state
 * stands after the states that it reaches without a token.
 */
export interface NetworkTables extends StateTable {
  /** Of a call: what follows if the routine matched no token. */
  readonly emptyNexts: readonly number[];
  /** Of a mark or the start of a node: its `ROLE_` in a left-recursive chain, or 0. */
  readonly roles: readonly number[];
  /** The first state of each routine. The rules come first, in the grammar's order, and then their parts. */
  readonly routines: readonly number[];
  /** The `NET_MARK` states that each decision chooses from, best first. */
  readonly decisions: readonly (readonly number[])[];
  /** The calls that several alternatives of a decision make at the same token, which are always remembered. */
  readonly sharedCalls: readonly number[];
  /** The kinds in each token set. */
  readonly sets: readonly (readonly number[])[];
}

export const END_KIND = 0;
/** Stands where the lexer gave up. Nothing matches it. */
export const INVALID_KIND = 1;

/** As a limit on steps, it is none. All integers of the engine fit in 32 bits. */
export const NO_LIMIT = 0x7fffffff;

export const LEX_CHAR = 0;
/** Tries the argument, then what follows. */
export const LEX_FORK = 1;
/** A fork of a non-greedy operator. */
export const LEX_LAZY_FORK = 2;
export const LEX_CALL = 3;
export const LEX_RETURN = 4;
export const LEX_END = 5;
export const LEX_TEST = 6;
export const LEX_COMMAND = 7;

export const NET_FAIL = 0;
export const NET_TOKEN = 1;
export const NET_DECIDE = 2;
/** Goes into the derivation, where it stands for its argument. */
export const NET_MARK = 3;
export const NET_CALL = 4;
export const NET_RETURN = 5;
export const NET_SET = 6;
export const NET_END = 7;
export const NET_TEST = 8;
/** Starts a node of the rule in the argument. */
export const NET_OPEN = 9;
export const NET_CLOSE = 10;
/** What `Program` makes of one of the `sharedCalls`. */
export const NET_SHARED_CALL = 11;

// A left-recursive rule is matched as a chain of nodes, innermost first. These marks describe the chain.
export const CHAIN_STOP = 0;
/** The call at this place is the previous node of the chain. */
export const CHAIN_CORNER = 1;
/** The call at this place could have been that node, but is a chain of its own. */
export const CHAIN_NOT_CORNER = 2;
/** A node of rule r is `CHAIN_NODE + 2r`, plus 1 if it is the last and no stop follows. */
export const CHAIN_NODE = 4;

/** Opens a node whose left corner is the node before it. */
export const ROLE_GROWTH = 1;
/** Marks where among that node's children the corner goes. */
export const ROLE_CORNER = 2;
export const ROLE_CHAIN_END = 3;

/** The kinds of token that the state itself matches. */
export function kindsAt({ operations, args, sets }: NetworkTables, state: number): readonly number[] {
  const operation = operations[state];
  const argument = args[state] ?? 0;
  if (operation === NET_SET) return sets[argument] ?? [];
  return operation === NET_TOKEN ? [argument] : operation === NET_END ? [END_KIND] : [];
}

/** The first state from there on that does more than record the derivation. */
export function pastMarks({ operations, nexts }: NetworkTables, from = 0): number {
  let state = from;
  while (operations[state] === NET_MARK || operations[state] === NET_OPEN || operations[state] === NET_CLOSE)
    state = nexts[state] ?? 0;
  return state;
}

/** What errors call the kind. */
export function describeKind({ kinds, spellings }: ParserTables, kind: number): string {
  return kind === END_KIND ? "end of input" : spellings[kind] || (kinds[kind] ?? "");
}

/** Reads numbers written in base 32, low digit first. A last digit starts from "]" and the others from "(". */
export function unpackNumbers(...lines: string[]): number[] {
  const text = lines.join("");
  const numbers: number[] = [];
  for (let at = 0, value = 0, shift = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 93) {
      value |= (code - 40) << shift;
      shift += 5;
    } else {
      numbers.push(value | ((code - 93) << shift));
      value = shift = 0;
    }
  }
  return numbers;
}

/** Reads lists of numbers, each led by its length. */
export function unpackLists(...lines: string[]): number[][] {
  const numbers = unpackNumbers(...lines);
  const lists: number[][] = [];
  for (let at = 0; at < numbers.length; ) {
    const end = at + 1 + (numbers[at] ?? 0);
    lists.push(numbers.slice(at + 1, end));
    at = end;
  }
  return lists;
}
