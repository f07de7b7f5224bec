import {
  CallingTokenizer,
  type ChannelToken,
  LexerHandle,
  type LexerNames,
  type ScanTest,
  type SearchHost,
  type Token,
  type TokenList,
} from "@tbnf/runtime";
import type { Context } from "./parser.ts";

// Each calls the extern of that number.
declare function callLexerPredicate(number: number, lexer: LexerHandle, context: Context): boolean;
declare function callLexerAction(number: number, lexer: LexerHandle, context: Context): void;
declare function callParserPredicate(number: number, parser: ParserHandle, context: Context): boolean;
declare function callAfterToken(lexer: LexerHandle, context: Context): void;
declare function callRewrite(tokens: ChannelToken[], context: Context): ChannelToken[];
/** The names and values of the arguments that a parser predicate sees, in turn. */
declare function argumentsOf(number: number): string[];
declare const HAS_LEXER_BASE: boolean;
declare const HAS_PARSER_PREDICATES: boolean;

export class ExternTokenizer extends CallingTokenizer {
  private readonly context: Context;

  constructor(input: string, names: LexerNames, context: Context) {
    super(input, names, HAS_LEXER_BASE, HAS_LEXER_BASE);
    this.context = context;
  }

  protected override afterToken(): void {
    if (HAS_LEXER_BASE) callAfterToken(new LexerHandle(this, this.names), this.context);
  }

  protected override rewrite(tokens: ChannelToken[]): ChannelToken[] {
    return HAS_LEXER_BASE ? callRewrite(tokens, this.context) : tokens;
  }

  protected override runAction(action: number): void {
    callLexerAction(action, new LexerHandle(this, this.names), this.context);
  }

  protected override readonly test: ScanTest = (predicate, offset) => {
    this.offset = offset;
    return callLexerPredicate(predicate, new LexerHandle(this, this.names), this.context);
  };
}

/** What a parser predicate sees. */
export class ParserHandle {
  private readonly tokens: TokenList;
  private readonly next: number;
  private readonly predicate: number;

  constructor(tokens: TokenList, next: number, predicate: number) {
    this.tokens = tokens;
    this.next = next;
    this.predicate = predicate;
  }

  get input(): string {
    return this.tokens.text;
  }

  /** The next token for 0, the one after it for 1, the previous for -1. There is none outside the input. */
  peek(distance: number): Token | null {
    return this.tokens.peek(this.next + distance);
  }

  /** The rule's argument for this parameter, as text: `true`, `3`, or a string without its quotes. */
  argument(name: string): string | null {
    const pairs = argumentsOf(this.predicate);
    for (let at = 0; at < pairs.length; at += 2) if (pairs[at] === name) return pairs[at + 1] ?? null;
    return null;
  }
}

export class ParserHost implements SearchHost {
  private readonly tokens: TokenList;
  private readonly context: Context;

  constructor(tokens: TokenList, context: Context) {
    this.tokens = tokens;
    this.context = context;
  }

  test(predicate: number, index: number): boolean {
    if (!HAS_PARSER_PREDICATES) return false;
    return callParserPredicate(predicate, new ParserHandle(this.tokens, index, predicate), this.context);
  }

  retry(_mark: number, _index: number): void {}
}
