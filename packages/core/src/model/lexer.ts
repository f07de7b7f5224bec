import type { ExternName, LexerExpr } from "./expr.ts";
import type { Span } from "./source.ts";

export const DEFAULT_MODE = "DEFAULT_MODE";
/** The channel whose tokens reach the parser. */
export const DEFAULT_CHANNEL = "DEFAULT_TOKEN_CHANNEL";
export const HIDDEN_CHANNEL = "HIDDEN";
/** The kind of the token that ends the input. */
export const END_KIND_NAME = "<EOF>";

export interface Lexer {
  /** In order of priority: of two equally long matches, the earlier wins. */
  readonly rules: readonly LexerRule[];
  /** Kinds without a rule of their own, which only commands and externs can give to a token. */
  readonly extraKinds?: readonly string[];
  /** Channels besides the default and the hidden one. */
  readonly channels?: readonly string[];
  /** A function that gets all the tokens and returns those to parse. */
  readonly rewriter?: ExternName;
}

export interface LexerRule {
  /** The kind of its tokens. A literal's is its JSON-quoted text. */
  readonly name: string;
  readonly span: Span;
  readonly nameSpan: Span;
  readonly doc: string | null;
  readonly body: LexerExpr;
  /** Makes no token; only other lexer rules use it. */
  readonly isFragment: boolean;
  /** Its tokens never reach the parser. Without `commands`, they are skipped. */
  readonly isIgnored: boolean;
  readonly mode: string;
  /** For each top-level arm of the body, what happens when it has matched a token. */
  readonly commands?: readonly (readonly LexerCommand[])[];
}

export type LexerCommand = { readonly span: Span } & (
  | { readonly kind: "skip" | "more" | "popMode" }
  /** `name` is a token kind, a channel or a mode. */
  | { readonly kind: "type" | "channel" | "mode" | "pushMode"; readonly name: string }
);

/** The rule for a literal that a parser rule spells out. */
export function literalRule(text: string, ignoreCase: boolean, span: Span): LexerRule {
  const body: LexerExpr = { kind: "literal", text, ignoreCase, span };
  const name = JSON.stringify(text);
  return { name, span, nameSpan: span, doc: null, body, isFragment: false, isIgnored: false, mode: DEFAULT_MODE };
}

/** The default mode first. */
export function modesOf(lexer: Lexer): string[] {
  return [...new Set([DEFAULT_MODE, ...lexer.rules.map((rule) => rule.mode)])];
}
