import { memoize } from "../memoize.ts";
import { type Expr, type ExternName, OVER_TOKENS, type TokenExpr } from "./expr.ts";
import type { Lexer } from "./lexer.ts";
import type { Span } from "./source.ts";
import type { Code, Declaration, TypeTerm } from "./terms.ts";
import { childrenOf } from "./traverse.ts";

/** What every notation lowers to. */
export interface Grammar<Body extends Expr = Expr> {
  readonly rules: readonly Rule<Body>[];
  /** The rule that `Grammar.parse` runs. It is an entry point whether or not it is marked as one. */
  readonly start: string;
  readonly declarations: readonly Declaration[];
  /** The TypeScript at the top level. */
  readonly preludes?: readonly Code[];
  /** With a lexer, rules match tokens and choice is context-free. Without, characters, and choice is ordered. */
  readonly lexer: Lexer | null;
}

/** An expanded grammar with a lexer. Passes over it need no case for what only ordered choice has. */
export interface TokenGrammar extends Grammar<TokenExpr> {
  readonly lexer: Lexer;
}

export interface Rule<Body extends Expr = Expr> {
  /** Unique. An instance of a parametric rule is named as it is written, such as `List<Value, ",">`. */
  readonly name: string;
  /** The `$type` of its nodes: the name, or for an instance the parametric rule's name. */
  readonly tag: string;
  readonly span: Span;
  readonly nameSpan: Span;
  readonly doc: string | null;
  /** Empty after expansion. The body refers to a parameter with a `call`. */
  readonly parameters: readonly string[];
  readonly body: Body;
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
  /** Errors never expect it. */
  readonly isHidden: boolean;
  /** Its unions do not wrap their members. */
  readonly isUntagged: boolean;
  /** The type that its actions must give. */
  readonly declaredType: TypeTerm | null;
  /** It was made from an operator table, and is no rule that the user can name. */
  readonly part: "level" | "operator" | null;
  /** The rule whose type it shares: the table for a level, and for a node, the first operator of that name. */
  readonly typeRule: string | null;
}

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
    isHidden: false,
    isUntagged: false,
    declaredType: null,
    part: null,
    typeRule: null,
    ...overrides,
  };
}

const rulesByName = memoize(({ rules }: Grammar) => new Map(rules.toReversed().map((rule) => [rule.name, rule])));

export function findRule(grammar: Grammar, name: string): Rule | undefined {
  return rulesByName(grammar).get(name);
}

/** For grammars whose references have been checked. */
export function getRule<Body extends Expr>(grammar: Grammar<Body>, name: string): Rule<Body>;
export function getRule(grammar: Grammar, name: string): Rule {
  const rule = findRule(grammar, name);
  if (!rule) throw new Error(`the grammar has no rule ${name}`);
  return rule;
}

/** For an expanded grammar with a lexer. No notation puts anything else in one, and this checks that once. */
export const asTokenGrammar: (grammar: Grammar) => TokenGrammar = memoize((grammar) => {
  if (!isTokenGrammar(grammar)) throw new Error("the grammar is not an expanded one over tokens");
  return grammar;
});

function isTokenGrammar(grammar: Grammar): grammar is TokenGrammar {
  const kinds: readonly string[] = OVER_TOKENS;
  const fits = (expr: Expr): boolean => kinds.includes(expr.kind) && childrenOf(expr).every(fits);
  return grammar.lexer !== null && grammar.rules.every(({ body }) => fits(body));
}

/** The rules that a user can name, without those that are made of an operator table. */
export function namedRules({ rules }: Grammar): Rule[] {
  return rules.filter(({ part }) => part === null);
}

export function entryRules(grammar: Grammar): Rule[] {
  return grammar.rules.filter((rule) => rule.exported || rule.name === grammar.start);
}
