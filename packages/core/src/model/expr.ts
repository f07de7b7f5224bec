import type { ArgumentValue } from "@tbnf/runtime";
import type { CharSet } from "./char-set.ts";
import type { Span } from "./source.ts";
import type { Term } from "./terms.ts";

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

interface Variants<Within extends ExprKind> {
  literal: { text: string; ignoreCase: boolean };
  /** One code point. `label` is how the grammar spells the set. */
  chars: { set: CharSet; label: string };
  /** One token whose kind is among `kinds`, or with `negated`, any token whose kind is not. */
  token: { kinds: readonly string[]; negated: boolean };
  end: object;
  call: { rule: string; args: readonly Expr<Within>[]; passes?: readonly PassedArgument[] };
  /** Gone after expansion. */
  include: { rule: string };
  sequence: { items: readonly Expr<Within>[] };
  choice: { arms: readonly Expr<Within>[] };
  optional: { body: Expr<Within>; greedy: boolean };
  repeat: { body: Expr<Within>; min: 0 | 1; greedy: boolean };
  lookahead: { body: Expr<Within>; negated: boolean };
  /**
   * After expansion the body is a call, a literal, a token, or a rule-free expression whose text is stored.
   * `collects` makes the field a list however often it matches.
   */
  field: { name: string; body: Expr<Within>; collects: boolean };
  /** A top-level arm whose value is `term`. The body's fields are the variables; a slot is the field `$1`, `$2`, … */
  action: { body: Expr<Within>; term: Term };
  /** A top-level arm with attributes. With a label it has a node type of its own, shared by arms of that label. */
  arm: { body: Expr<Within>; label: string | null; rightAssociative: boolean };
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
