import type { Comparison, Extern, Label, ValueType } from "@tbnf/codegen";
import type { CharSet } from "@tbnf/core";
import type { Primitive } from "./primitives.ts";
import type { Class, Field, Type } from "./types.ts";

// A whole parser in no language: the rules of the code tree together with the engine. As there, names are only wishes.

export class Variable {
  readonly name: string;
  readonly type: Type;
  /** State is a field of the parser, which lasts for one pass. A constant is global, and is an integer or a string. */
  readonly storage: "local" | "state" | "constant";
  /** Of state and constants. It may read the input. State without one is given to the parser when it is made. */
  initial: Expression | null = null;
  /** Whether any statement assigns it, apart from its declaration. */
  isAssigned = false;

  constructor(name: string, type: Type, storage: Variable["storage"] = "local") {
    this.name = name;
    this.type = type;
    this.storage = storage;
  }
}

export class Routine {
  readonly name: string;
  readonly returns: Type;
  /** A method's first parameter is its object. The parser's routines reach the state and the input without one. */
  owner: Class | "parser" | null = null;
  parameters: readonly Variable[] = [];
  body: readonly Statement[] = [];
  comment: string | null = null;
  /** Whether it is the grammar's, and not the engine's. */
  isOfGrammar = false;
  /** Whether it can reach a `halt`. */
  halts = false;
  /** For a method of a public class. */
  access: "private" | "method" | "property" = "private";

  constructor(name: string, returns: Type) {
    this.name = name;
    this.returns = returns;
  }
}

/** `/` and `%` are of integers that are not negative. `>>>` is of 32 bits. Strings and words can be equal or not. */
export type BinaryOperator = Comparison | "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>" | ">>>";

/** `and` and `or` take any number of operands, and `if` a test and two values. They evaluate only what they need. */
export type Operator = BinaryOperator | "and" | "or" | "if" | "not" | "negate" | "~";

/**
 * Marks `depth > limit`, for a target that minds its real stack too. Past the `limit` of the parse there is a halt, and
 * past that of a `descent` over tokens another method takes over.
 */
export type Guard = "limit" | "descent";

interface Expressions {
  constant: { value: number | string | boolean };
  /** An integer that is a code unit or a code point. */
  char: { code: number };
  variable: { variable: Variable };
  extern: { extern: Extern; typeArguments: readonly ValueType[] };
  operator: { operator: Operator; guard?: Guard };
  /** Whether the operand, which may be -1, is in the set. */
  inSet: { set: CharSet };
  primitive: { primitive: Primitive };
  call: { routine: Routine };
  /** Calls the first operand, which is an extern or has a function's type. */
  apply: object;
  /**
   * An object, record, token, position, tuple, list or vector from its parts in order, or the optional that has no value.
   * The numbers of a token or position are given as `int`s.
   */
  build: object;
  /** Of a record, of every member of a union, of a support type, token or position, or by number, of a tuple. */
  field: { name: string | number };
  /** Of an object. */
  member: { field: Field };
  /**
   * The same value at another type. `widen` goes to a union, an optional or a result, also within lists, tuples and
   * functions, from a word to a string, and between a vector and a list. `narrow` goes back from a union or an optional.
   * `matched` gives the value of a result. A test has shown that those two succeed.
   */
  convert: { how: "widen" | "narrow" | "matched" };
  lambda: { parameters: readonly Variable[]; returns: Type; body: readonly Statement[] };
}

/** Operands are evaluated from left to right. */
export type ExpressionOf<Kind extends keyof Expressions> = {
  readonly kind: Kind;
  readonly type: Type;
  readonly operands: readonly Expression[];
} & Readonly<Expressions[Kind]>;
export type Expression = { [Kind in keyof Expressions]: ExpressionOf<Kind> }[keyof Expressions];

export type Place = ExpressionOf<"variable"> | ExpressionOf<"member"> | ExpressionOf<"field">;

interface Statements {
  /** Without a value, every way to a read assigns one first. */
  declare: { variable: Variable; value: Expression | null };
  assign: { place: Place; value: Expression };
  evaluate: { value: Expression };
  return: { value: Expression | null };
  /** Ends the pass with a `Failure`, however deep it is. Only the target's driver catches it. */
  halt: { value: Expression };
  break: { label: Label };
  continue: { label: Label };
  if: { test: Expression; body: readonly Statement[]; otherwise: readonly Statement[] };
  /** The last case is for any other number too. No case runs on into the next. */
  switch: {
    subject: Expression;
    cases: readonly { readonly numbers: readonly number[]; readonly body: readonly Statement[] }[];
  };
  block: { label: Label; body: readonly Statement[] };
  loop: { label: Label; head: LoopHead; body: readonly Statement[] };
}

export type LoopHead =
  | { readonly kind: "forever" }
  | { readonly kind: "while"; readonly test: Expression }
  /** Up to just before `to`, which does not change meanwhile. */
  | { readonly kind: "count"; readonly variable: Variable; readonly from: Expression; readonly to: Expression }
  /** Over a vector, whose length does not change meanwhile. */
  | { readonly kind: "each"; readonly variable: Variable; readonly items: Expression };

export type StatementOf<Kind extends keyof Statements> = { readonly kind: Kind } & Readonly<Statements[Kind]>;
export type Statement = { [Kind in keyof Statements]: StatementOf<Kind> }[keyof Statements];
export type Jump = StatementOf<"break"> | StatementOf<"continue">;
