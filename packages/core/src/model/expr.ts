import type { ArgumentValue } from "@tbnf/runtime";
import type { CharSet } from "./char-set.ts";
import type { Span } from "./source.ts";
import type { Code, Term } from "./terms.ts";

/** An export of the externs module, then members of it. */
export interface ExternName {
  readonly path: readonly string[];
  readonly span: Span;
}

/** The function of a predicate or a lexer action. */
export interface HookName extends ExternName {
  /** The predicate is that function's negation, unless the externs module has a function of this name for it. */
  readonly negatedAs?: string;
}

/** What a call gives to the predicates of its rule: a constant, or what the caller was given. */
export type PassedArgument = { readonly name: string } & (
  | { readonly value: ArgumentValue }
  | { readonly parameter: string }
);

/** The field name that makes a match the rule's own value. */
export const OWN_VALUE = "@";

/**
 * The field of an ANTLR node for the literals that say where its other parts stood. Like a position, it tells how a
 * value was written: one that is built by hand may do without it, and comparisons pass over it.
 */
export const LITERALS_FIELD = "$literals";

export type Fixity = "left" | "right" | "nonassoc" | "prefix" | "postfix";

interface Variants<Within extends ExprKind> {
  literal: { text: string; ignoreCase: boolean };
  /** One code point. `label` is how the grammar spells the set. */
  chars: { set: CharSet; label: string };
  /** One token: nothing is skipped within it, and it fails where it starts. `label` is how the grammar spells it. */
  pattern: { label: string; expansion: PatternExpr };
  /** One token whose kind is among `kinds`, or with `negated`, any token whose kind is not. */
  token: { kinds: readonly string[]; negated: boolean };
  end: object;
  /** `typeRule` is the callee's, if it has one. */
  call: { rule: string; args: readonly Expr<Within>[]; passes?: readonly PassedArgument[]; typeRule?: string };
  /** Gone after expansion. */
  include: { rule: string };
  sequence: { items: readonly Expr<Within>[] };
  choice: { arms: readonly Expr<Within>[] };
  optional: { body: Expr<Within>; greedy: boolean };
  repeat: { body: Expr<Within>; min: 0 | 1; greedy: boolean };
  /** As many rounds as it can, up to `max`, which is finite. */
  count: { body: Expr<Within>; min: number; max: number };
  lookahead: { body: Expr<Within>; negated: boolean };
  /** If the body fails outside a lookahead, the parse ends: with the label at its start, or with the usual message. */
  commit: { body: Expr<Within>; label: string | null };
  /**
   * The body under another margin. `indented`: the next token is right of the margin, and its column is the new one.
   * `aligned`: it starts a line at the margin. `free`: there is none.
   */
  layout: { body: Expr<Within>; margin: "indented" | "aligned" | "free" };
  /** Within the body and the rules that it calls, `rule` is the whitespace. */
  skipping: { body: Expr<Within>; rule: string };
  /** The text that the field matched. After expansion, a `remember` before it holds that field. */
  same: { field: string };
  remember: { body: Expr<Within>; field: string };
  /** Matches nothing, and only where the code agrees. It can read the fields before it. */
  test: { code: Code; negated: boolean };
  /** Tells a field around it what to store: the text of the body, or nothing of a separator. Gone after expansion. */
  group: { body: Expr<Within>; role: "text" | "separator" };
  /**
   * After expansion the body is a call, a literal, a token, or any other expression, whose text is stored.
   * `collects` makes the field a list however often it matches. With `isUntagged`, a union does not wrap the value.
   */
  field: { name: string; body: Expr<Within>; collects: boolean; isUntagged?: boolean };
  /** A top-level arm whose value is `term`. The body's fields are the variables; a slot is the field `$1`, `$2`, … */
  action: {
    body: Expr<Within>;
    term: Term;
    /** In a level of a table whose operators have no rules of their own, the operator's name. */
    operator?: string;
  };
  /** A top-level arm with attributes. With a label it has a node type of its own, shared by arms of that label. */
  arm: {
    body: Expr<Within>;
    label: string | null;
    rightAssociative: boolean;
    /** In an operator table, which is gone after expansion. Level 0 is the tightest. */
    operator?: { fixity: Fixity; level: number };
  };
  /** A whole rule body: a function that parses by hand. */
  extern: { parser: ExternName; type: ExternName | null };
  /**
   * Matches nothing, and only where the constant or bound function agrees. `code` is the source that it stands for. With
   * `isAction`, in a lexer rule, it always holds, and the function is called if the token is matched through it.
   */
  predicate: { code: string; test: HookName | boolean; isAction?: true };
}

export type ExprKind = keyof Variants<never>;

export type ExprOf<Kind extends ExprKind, Within extends ExprKind = ExprKind> = {
  readonly kind: Kind;
  readonly span: Span;
} & Readonly<Variants<Within>[Kind]>;

/** An expression made of those kinds alone, at any depth. */
export type Expr<Within extends ExprKind = ExprKind> = { [Kind in Within]: ExprOf<Kind, Within> }[Within];

const CONTEXT_FREE = ["end", "predicate", "call", "sequence", "choice", "optional", "repeat"] as const;
export const OVER_TOKENS = [...CONTEXT_FREE, "token", "field", "action", "arm"] as const;

/** What an expanded rule over tokens can hold. */
export type TokenExpr = Expr<(typeof OVER_TOKENS)[number]>;

/** What a lexer rule can hold. A `call` names another lexer rule. */
export type LexerExpr = Expr<(typeof CONTEXT_FREE)[number] | "literal" | "chars">;

/** What a pattern is matched by. */
export type PatternExpr = Expr<
  "literal" | "chars" | "sequence" | "choice" | "optional" | "repeat" | "count" | "lookahead"
>;
