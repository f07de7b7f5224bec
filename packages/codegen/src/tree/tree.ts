import type { CharSet, Code } from "@tbnf/core";
import type { ValueType } from "../schema/types.ts";
import type { Operation } from "./operations.ts";

// The code tree holds no text of any language. Variables, labels, routines and externs are told apart by identity:
// their names are only wishes, which a target spells last, once it knows what else is in scope.

export type CodeType =
  | ValueType
  /** A value, or no match. */
  | { readonly kind: "result"; readonly value: ValueType }
  /** A type of the target's support file, with its type argument if it takes one. */
  | { readonly kind: "support"; readonly name: SupportType; readonly value: ValueType | null }
  /** Of an effect, and of what a target has no need to name: a routine as an operand, a check, an expectation. */
  | { readonly kind: "void" };

export type SupportType =
  "CheckResult" | "Context" | "Derivation" | "TokenDescent" | "ExternResult" | "LineNotes" | "Memo" | "RuleResult";

/** A large grammar has millions of leaves, which share this. */
export const NO_OPERANDS: readonly Expression[] = [];

export class Variable {
  readonly name: string;
  readonly type: CodeType;
  /** State lasts for a parse, wherever the target keeps it. The support file declares and resets its own. */
  readonly storage: "constant" | "mutable" | "state" | "support";
  /** The value of state when a pass over the input starts. */
  readonly initial: Expression | null;
  /** One node for all its reads, which are most of a tree. */
  readonly read: Expression;

  constructor(
    name: string,
    type: CodeType,
    storage: Variable["storage"] = "constant",
    initial: Expression | null = null,
  ) {
    this.name = name;
    this.type = type;
    this.storage = storage;
    this.initial = initial;
    this.read = { kind: "variable", variable: this, type, operands: NO_OPERANDS };
  }
}

export class Label {
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }
}

/** A function of the parser. It can be called before it has its body. */
export class Routine {
  readonly name: string;
  readonly returns: CodeType;
  parameters: readonly Variable[] = [];
  body: readonly Statement[] = [];
  comment: string | null = null;

  constructor(name: string, returns: CodeType) {
    this.name = name;
    this.returns = returns;
  }
}

export type TokenHook = "lexerPredicate" | "lexerAction" | "parserPredicate" | "rewriter";

export type ExternSignature =
  /** What an action uses. Only a function has type parameters. */
  | {
      readonly kind: "value";
      readonly type: ValueType;
      readonly typeParameters: readonly string[];
      /** For any other that is declared with some: its declaration, and the arguments that give `type`. */
      readonly generic?: {
        readonly type: ValueType;
        readonly typeParameters: readonly string[];
        readonly typeArguments: readonly ValueType[];
      };
    }
  /** `(value, context) → CheckResult`, and `(input, offset, context) → ExternResult`, for a rule of this type. */
  | { readonly kind: "check" | "rule"; readonly type: ValueType }
  | { readonly kind: TokenHook };

/** An export of the externs module, at one type. */
export class Extern {
  readonly path: readonly string[];
  readonly signature: ExternSignature;

  constructor(path: readonly string[], signature: ExternSignature) {
    this.path = path;
    this.signature = signature;
  }
}

/** TypeScript from the grammar, as a function. A target in another language refuses a parser that has one. */
export class Snippet {
  readonly name: string;
  readonly code: Code;
  /** Under the names that the code knows them by. */
  readonly parameters: readonly { readonly name: string; readonly type: CodeType }[];
  readonly returns: ValueType;
  /** An action that is `refusing` can call `fail`. A call of it then gives no match, and leaves a `refusalReason`. */
  readonly role: "action" | "refusing" | "test";

  constructor(name: string, code: Code, parameters: Snippet["parameters"], returns: ValueType, role: Snippet["role"]) {
    this.name = name;
    this.code = code;
    this.parameters = parameters;
    this.returns = returns;
    this.role = role;
  }
}

export type Comparison = "==" | "!=" | "<" | "<=" | ">" | ">=";

interface Expressions {
  constant: { value: number | string | boolean };
  /** A number that is a code unit or a code point. */
  char: { code: number };
  variable: { variable: Variable };
  routine: { routine: Routine };
  extern: { extern: Extern; typeArguments: readonly ValueType[] };
  snippet: { snippet: Snippet };
  /** What a failure expected. Equal lists are the same array. */
  expectation: { labels: readonly string[] };
  /** `and` and `or` take any number of operands, and `if` a test and two values. They evaluate only what they need. */
  operator: { operator: Comparison | "+" | "*" | "and" | "or" | "not" | "if" };
  /** Whether the operand, which may be -1, is in a set too large for comparisons. Equal sets are the same array. */
  inSet: { set: CharSet };
  operation: { operation: Operation };
  /** The first operand is what is called. */
  call: object;
  /** A record, position, tuple or list from its parts in order, or the optional that has no value. */
  build: object;
  /** Of a record, of every member of a union, of a token or position, or by number, of a tuple. */
  field: { name: string | number };
  /**
   * The same value at another type. Nowhere else does a value change its type.
   * `widen` goes to a union, an optional or a result, also within lists, tuples and functions. `narrow` goes back.
   * `matched` gives the value of a result that a test has shown to have one.
   */
  convert: { how: "widen" | "narrow" | "matched" };
  lambda: { parameters: readonly Variable[]; returns: ValueType; body: readonly Statement[] };
}

export type ExpressionOf<Kind extends keyof Expressions> = {
  readonly kind: Kind;
  readonly type: CodeType;
  readonly operands: readonly Expression[];
} & Readonly<Expressions[Kind]>;
export type Expression = { [Kind in keyof Expressions]: ExpressionOf<Kind> }[keyof Expressions];

interface Statements {
  /** Without a value, every way to a read assigns one first. */
  declare: { variable: Variable; value: Expression | null };
  assign: { variable: Variable; value: Expression };
  setField: { object: Expression; name: string; value: Expression };
  evaluate: { value: Expression };
  return: { value: Expression };
  break: { label: Label };
  continue: { label: Label };
  if: { test: Expression; body: readonly Statement[] };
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
  | { readonly kind: "while" | "doWhile"; readonly test: Expression }
  /** Goes on while the offset is within the input. */
  | { readonly kind: "scan"; readonly offset: Variable };

export type StatementOf<Kind extends keyof Statements> = { readonly kind: Kind } & Readonly<Statements[Kind]>;
export type Statement = { [Kind in keyof Statements]: StatementOf<Kind> }[keyof Statements];
export type Jump = StatementOf<"break"> | StatementOf<"continue">;
