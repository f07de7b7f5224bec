import type { Token } from "./token.ts";

/** What a lexer predicate sees. One object serves a whole parse, so it can key state in a WeakMap. */
export interface LexerView {
  readonly input: string;
  /** Where the token starts. */
  readonly start: number;
  /** How far the token has been matched. */
  readonly offset: number;
  /** The token's text so far. */
  readonly text: string;
  readonly mode: string;
  /** The last token on the default channel. */
  readonly previous: Token | null;
}

/** What a lexer action can do once its token is matched. Kinds, modes and channels go by their names in the grammar. */
export interface LexerControl extends LexerView {
  setKind(kind: string): void;
  setText(text: string): void;
  setChannel(channel: string): void;
  skip(): void;
  more(): void;
  setMode(mode: string): void;
  pushMode(mode: string): void;
  popMode(): void;
}

/** What a parser predicate sees. */
export interface ParserView {
  readonly input: string;
  /** The next token for 0, the one after it for 1, the previous for -1. Null outside the input. */
  peek(distance: number): Token | null;
}

export interface ChannelToken extends Token {
  channel: string;
}

export type LexerPredicate<Context = unknown> = (lexer: LexerView, context: Context) => boolean;
export type LexerAction<Context = unknown> = (lexer: LexerControl, context: Context) => void;
export type ParserPredicate<Context = unknown> = (parser: ParserView, context: Context) => boolean;
/** Gets the tokens of all channels, without the end of input, and returns those to parse. */
export type TokenRewriter<Context = unknown> = (tokens: ChannelToken[], context: Context) => readonly ChannelToken[];

/** The externs of a token grammar, in the order in which its tables number them. */
export interface TokenHooks<Context> {
  readonly lexerPredicates?: readonly LexerPredicate<Context>[];
  readonly lexerActions?: readonly LexerAction<Context>[];
  readonly parserPredicates?: readonly ParserPredicate<Context>[];
  readonly rewriter?: TokenRewriter<Context> | undefined;
}

/** What a predicate, lexer action or rewriter needs the `context` option to be. */
export type HookContext<Hook> = Hook extends (subject: never, context: infer Context) => unknown ? Context : unknown;
