import type { CharSet } from "./char-set.ts";
import type { Lexer } from "./lexer.ts";
import type { Span } from "./source.ts";
import type { Declaration, Term } from "./terms.ts";

/** What every notation lowers to. */
export interface Grammar {
  readonly rules: readonly Rule[];
  /** The rule that `Grammar.parse` runs. It is an entry point whether or not it is marked as one. */
  readonly start: string;
  readonly declarations: readonly Declaration[];
  /** With a lexer, rules match tokens and choice is context-free. Without, characters, and choice is ordered. */
  readonly lexer: Lexer | null;
}

export interface Rule {
  /** Unique. An instance of a parametric rule is named as it is written, such as `List<Value, ",">`. */
  readonly name: string;
  /** The `$type` of its nodes: the name, or for an instance the parametric rule's name. */
  readonly tag: string;
  readonly span: Span;
  readonly nameSpan: Span;
  readonly doc: string | null;
  /** Empty after expansion. The body refers to a parameter with a `call`. */
  readonly parameters: readonly string[];
  readonly body: Expr;
  readonly exported: boolean;
  /** Whether the value is built from the body's fields and actions, or is the matched text or character. */
  readonly yields: "structure" | "string" | "char";
  readonly skipsWhitespace: boolean;
  readonly hasPosition: boolean;
  readonly memoize: boolean;
  readonly allowsLeftRecursion: boolean;
  /** Of the arms that start or end with the rule itself, the earlier binds tighter. */
  readonly armsHavePrecedence: boolean;
  readonly isWordClass: boolean;
  readonly displayName: string | null;
  readonly checks: readonly ExternName[];
  /** What an editor skips up to after an error in the rule. It has no effect on `parse`. */
  readonly recovery: Expr | null;
}

/** An export of the externs module, then members of it. */
export interface ExternName {
  readonly path: readonly string[];
  readonly span: Span;
}

/** The field name that makes a match the rule's own value. */
export const OWN_VALUE = "@";

interface Variants {
  literal: { text: string; ignoreCase: boolean };
  /** One code point. `label` is how the grammar spells the set. */
  chars: { set: CharSet; label: string };
  /** One token whose kind is among `kinds`, or with `negated`, any token whose kind is not. */
  token: { kinds: readonly string[]; negated: boolean };
  end: object;
  call: { rule: string; args: readonly Expr[] };
  /** Gone after expansion. */
  include: { rule: string };
  sequence: { items: readonly Expr[] };
  choice: { arms: readonly Expr[] };
  optional: { body: Expr; greedy: boolean };
  repeat: { body: Expr; min: 0 | 1; greedy: boolean };
  lookahead: { body: Expr; negated: boolean };
  /**
   * After expansion the body is a call, a literal, a token, or a rule-free expression whose text is stored.
   * `collects` makes the field a list however often it matches.
   */
  field: { name: string; body: Expr; collects: boolean };
  /** A top-level arm whose value is `term`. The body's fields are the variables; a slot is the field `$1`, `$2`, … */
  action: { body: Expr; term: Term };
  /** A top-level arm with attributes. With a label it has a node type of its own, shared by arms of that label. */
  arm: { body: Expr; label: string | null; rightAssociative: boolean };
  /** A whole rule body: a function that parses by hand. */
  extern: { parser: ExternName; type: ExternName | null };
  /** Matches nothing, and only where the bound function agrees. `code` is the source that it stands for. */
  predicate: { code: string; test: ExternName };
}

export type ExprOf<Kind extends keyof Variants> = { readonly kind: Kind; readonly span: Span } & Readonly<
  Variants[Kind]
>;
export type Expr = { [Kind in keyof Variants]: ExprOf<Kind> }[keyof Variants];

/** A rule with no directives, unless `overrides` gives some. */
export function makeRule(name: string, body: Expr, overrides: Partial<Rule> = {}): Rule {
  return {
    name,
    tag: name,
    span: body.span,
    nameSpan: body.span,
    doc: null,
    parameters: [],
    body,
    exported: false,
    yields: "structure",
    skipsWhitespace: false,
    hasPosition: false,
    memoize: false,
    allowsLeftRecursion: false,
    armsHavePrecedence: false,
    isWordClass: false,
    displayName: null,
    checks: [],
    recovery: null,
    ...overrides,
  };
}

const ruleIndexes = new WeakMap<Grammar, ReadonlyMap<string, Rule>>();

export function findRule(grammar: Grammar, name: string): Rule | undefined {
  const index = ruleIndexes.get(grammar) ?? new Map(grammar.rules.toReversed().map((rule) => [rule.name, rule]));
  ruleIndexes.set(grammar, index);
  return index.get(name);
}

/** For grammars whose references have been checked. */
export function getRule(grammar: Grammar, name: string): Rule {
  const rule = findRule(grammar, name);
  if (!rule) throw new Error(`the grammar has no rule ${name}`);
  return rule;
}

export function entryRules(grammar: Grammar): Rule[] {
  return grammar.rules.filter((rule) => rule.exported || rule.name === grammar.start);
}
