import type { ArgumentValue } from "./tables.ts";
import type { Token } from "./token.ts";

/** What a lexer predicate sees. One object serves a whole parse, so it can key state in a WeakMap. */
export interface LexerView {
  readonly input: string;
  /** Where the token starts. */
  readonly start: number;
  /** How far the token has been matched. */
  readonly offset: number;
  /** Of `start`, from 1. */
  readonly line: number;
  readonly column: number;
  /** The token's text so far. */
  readonly text: string;
  readonly mode: string;
  /** How many modes `popMode` can return to. */
  readonly modeDepth: number;
  /** The last token on the default channel. */
  readonly previous: Token | null;
  /** The mode for 0, the one that `popMode` returns to for 1, and so on. Null past the first. */
  peekMode(distance: number): string | null;
}

/** What a lexer action can do once its token is matched. Kinds, modes and channels go by their names in the grammar. */
export interface LexerControl extends LexerView {
  readonly kind: string;
  readonly channel: string;
  setKind(kind: string): void;
  setText(text: string): void;
  setChannel(channel: string): void;
  /** Ends the token at this offset, anywhere from its start on. The lexer goes on from there. */
  seek(offset: number): void;
  skip(): void;
  more(): void;
  setMode(mode: string): void;
  pushMode(mode: string): void;
  /** With no mode to return to, the token is an error. */
  popMode(): void;
}

/** What a parser predicate sees. */
export interface ParserView {
  readonly input: string;
  /** The arguments of the rule, by the names of its parameters. */
  readonly args: Readonly<Partial<Record<string, ArgumentValue>>>;
  /** The next token for 0, the one after it for 1, the previous for -1. Null outside the input. */
  peek(distance: number): Token | null;
}

export interface ChannelToken<Kind extends string = string> extends Token {
  kind: Kind;
  channel: string;
}

export type LexerPredicate<Context = unknown> = (lexer: LexerView, context: Context) => boolean;
export type LexerAction<Context = unknown> = (lexer: LexerControl, context: Context) => void;
export type ParserPredicate<Context = unknown> = (parser: ParserView, context: Context) => boolean;
/** Gets the tokens of all channels, without the end of input, and returns those to parse. */
export type TokenRewriter<Context = unknown> = (tokens: ChannelToken[], context: Context) => readonly ChannelToken[];

/** What a lexer's base class does besides its predicates and actions. */
export interface LexerBase<Context = unknown> {
  /** Called for each token, hidden and skipped ones too, after its actions and commands and before the next is read. */
  readonly afterToken?: LexerAction<Context> | undefined;
  readonly rewrite?: TokenRewriter<Context> | undefined;
  /** All the state that the hooks keep between tokens. With this and `deserialize`, a document reads only near an edit. */
  readonly serialize?: ((lexer: LexerView, context: Context) => string) | undefined;
  readonly deserialize?: ((lexer: LexerView, state: string, context: Context) => void) | undefined;
}

/** The externs of a token grammar, in the order in which its tables number them. */
export interface TokenHooks<Context> {
  readonly lexerPredicates?: readonly LexerPredicate<Context>[];
  readonly lexerActions?: readonly LexerAction<Context>[];
  readonly parserPredicates?: readonly ParserPredicate<Context>[];
  readonly rewriter?: TokenRewriter<Context> | LexerBase<Context> | undefined;
}

/** What a predicate, lexer action or base class needs the `context` option to be. */
export type HookContext<Hook> = Hook extends (subject: never, context: infer Context) => unknown
  ? Context
  : Hook extends LexerBase<infer Context>
    ? Context
    : unknown;

/** The opposite of a predicate, or the function of that name if the externs module has one. */
export function negationOf<Subject, Context>(
  predicate: (subject: Subject, context: Context) => boolean,
  externs: object,
  name: string,
): (subject: Subject, context: Context) => boolean {
  const own: unknown = Reflect.get(externs, name);
  return (subject, context) => (typeof own === "function" ? own(subject, context) : !predicate(subject, context));
}
