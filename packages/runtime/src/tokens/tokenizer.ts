import { contentStart } from "../lines.ts";
import type { ChannelToken, LexerControl, TokenHooks } from "./hooks.ts";
import { LexerState } from "./lexer-state.ts";
import type { Scanner } from "./scanner.ts";
import { END_KIND, INVALID_KIND, type TokenTables } from "./tables.ts";
import type { Token } from "./token.ts";
import { TokenList } from "./token-list.ts";

/** Turns one text into tokens. It is also what the lexer's hooks see. */
export class Tokenizer<Context> extends LexerState implements LexerControl {
  readonly input: string;
  start = 0;
  offset = 0;
  private readonly tables: TokenTables;
  private readonly hooks: TokenHooks<Context>;
  private readonly context: Context;
  private readonly tokens: TokenList;
  /** The tokens of every channel, kept only for a rewriter. */
  private readonly allTokens: ChannelToken[] | null;
  private replacement: string | null = null;

  constructor(input: string, tables: TokenTables, hooks: TokenHooks<Context>, context: Context) {
    super();
    this.input = input;
    this.tables = tables;
    this.hooks = hooks;
    this.context = context;
    this.tokens = new TokenList(input, tables.kinds);
    this.allTokens = hooks.rewriter ? [] : null;
  }

  /**
   * The list ends with the end of the input, or with an invalid token where no rule matches. Unless it may skim, every
   * token goes through the scanner's `match`.
   */
  run(scanner: Scanner, maySkim = false): TokenList {
    const { input, tokens } = this;
    const test = (predicate: number, offset: number): boolean => {
      this.offset = offset;
      return this.hooks.lexerPredicates?.[predicate]?.(this, this.context) ?? false;
    };
    let at = contentStart(input);
    this.start = at;
    while (this.start < input.length) {
      const mode = this.modeOf(this.stack);
      if (maySkim && !this.allTokens && this.outcome !== "more" && this.spareEmptyMatches < 0)
        this.start = at = scanner.skim(input, at, mode, tokens);
      const match = scanner.match(input, at, mode, test);
      const { end } = scanner;
      this.offset = end;
      if (match === null || !this.accept(match, this.start, at, end)) break;
      at = end;
      if (this.outcome === "more") continue;
      this.finishToken();
      this.start = end;
    }
    const { start } = this;
    const list = this.allTokens ? this.rewrite(this.allTokens) : tokens;
    list.add(start < input.length ? INVALID_KIND : END_KIND, start, start);
    return list;
  }

  get text(): string {
    return this.replacement ?? this.input.slice(this.start, this.offset);
  }

  get mode(): string {
    return this.tables.lexer.modeNames[this.modeOf(this.stack)] ?? "";
  }

  get previous(): Token | null {
    return this.tokens.count > 0 ? this.tokens.at(this.tokens.count - 1) : null;
  }

  setKind(kind: string): void {
    this.execute("kind", numberOfName(this.tables.kinds, kind, "token kind"));
  }

  setText(text: string): void {
    this.replacement = text;
  }

  setChannel(channel: string): void {
    this.execute("channel", numberOfName(this.tables.lexer.channelNames, channel, "channel"));
  }

  skip(): void {
    this.execute("skip");
  }

  more(): void {
    this.execute("more");
  }

  setMode(mode: string): void {
    this.execute("mode", numberOfName(this.tables.lexer.modeNames, mode, "mode"));
  }

  pushMode(mode: string): void {
    this.execute("pushMode", numberOfName(this.tables.lexer.modeNames, mode, "mode"));
  }

  /** With no mode to return to, the token is an error. */
  popMode(): void {
    this.execute("popMode");
  }

  protected override runAction(action: number): void {
    this.hooks.lexerActions?.[action]?.(this, this.context);
  }

  private finishToken(): void {
    const { tokens, kind, channel, replacement, allTokens } = this;
    this.replacement = null;
    if (allTokens ? this.outcome === "skip" : !this.isVisible()) return;
    tokens.add(kind, this.start, this.offset);
    if (replacement !== null) tokens.replaceLastText(replacement);
    allTokens?.push({ ...tokens.at(tokens.count - 1), channel: this.tables.lexer.channelNames[channel] ?? "" });
    if (channel === 0) return;
    tokens.count--;
    tokens.replaced?.delete(tokens.count);
  }

  private rewrite(allTokens: ChannelToken[]): TokenList {
    const { kinds, lexer } = this.tables;
    const numbers = new Map(kinds.map((name, kind) => [name, kind]));
    const list = new TokenList(this.input, kinds);
    for (const { kind, text, start, end, channel } of this.hooks.rewriter?.(allTokens, this.context) ?? []) {
      if (channel !== lexer.channelNames[0]) continue;
      list.add(numbers.get(kind) ?? numberOfName(kinds, kind, "token kind"), start, end);
      if (text !== this.input.slice(start, end)) list.replaceLastText(text);
    }
    return list;
  }
}

function numberOfName(names: readonly string[], name: string, what: string): number {
  const number = names.indexOf(name);
  if (number < 0) throw new RangeError(`the grammar has no ${what} ${name}`);
  return number;
}
