import type { ChannelToken, LexerControl, TokenHooks } from "./hooks.ts";
import type { Scanner, ScanTest } from "./scanner.ts";
import { END_KIND, type TokenTables } from "./tables.ts";
import type { Token } from "./token.ts";
import { TokenList } from "./token-list.ts";
import { Tokenizer } from "./tokenizer.ts";

/** Makes tokenizers that call these functions. A module whose lexer has none is spared this file. */
export function hookedTokenizer<Context>(
  hooks: TokenHooks<Context>,
): (input: string, tables: TokenTables, context: Context) => Tokenizer {
  return (input, tables, context) => new HookedTokenizer(input, tables, hooks, context);
}

/** It is also what the hooks see. */
export class HookedTokenizer<Context> extends Tokenizer implements LexerControl {
  private readonly tables: TokenTables;
  private readonly hooks: TokenHooks<Context>;
  private readonly context: Context;
  /** The tokens of every channel, kept only for a rewriter. */
  private readonly allTokens: ChannelToken[] = [];
  private replacement: string | null = null;

  constructor(input: string, tables: TokenTables, hooks: TokenHooks<Context>, context: Context) {
    super(input, tables);
    this.tables = tables;
    this.hooks = hooks;
    this.context = context;
  }

  override run(scanner: Scanner, mayBatch: boolean): TokenList {
    const { input, hooks } = this;
    const tokens = super.run(scanner, mayBatch && !hooks.rewriter);
    if (!hooks.rewriter) return tokens;
    const { kinds, lexer } = this.tables;
    const numbers = new Map(kinds.map((name, kind) => [name, kind]));
    const list = new TokenList(input, kinds);
    for (const { kind, text, start, end, channel } of hooks.rewriter(this.allTokens, this.context) ?? []) {
      if (channel !== lexer.channelNames[0]) continue;
      list.add(numbers.get(kind) ?? numberOfName(kinds, kind, "token kind"), start, end);
      if (text !== input.slice(start, end)) list.replaceLastText(text);
    }
    list.add(tokens.kinds[tokens.count - 1] ?? END_KIND, this.start, this.start);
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

  protected override readonly test: ScanTest = (predicate, offset) => {
    this.offset = offset;
    return this.hooks.lexerPredicates?.[predicate]?.(this, this.context) ?? false;
  };

  protected override finishToken(): void {
    const { tokens, channel, replacement } = this;
    const { rewriter } = this.hooks;
    this.replacement = null;
    if (rewriter ? this.outcome === "skip" : !this.isVisible()) return;
    tokens.add(this.kind, this.start, this.offset);
    if (replacement !== null) tokens.replaceLastText(replacement);
    if (!rewriter) return;
    this.allTokens.push({ ...tokens.at(tokens.count - 1), channel: this.tables.lexer.channelNames[channel] ?? "" });
    if (channel === 0) return;
    tokens.count--;
    tokens.replaced?.delete(tokens.count);
  }
}

function numberOfName(names: readonly string[], name: string, what: string): number {
  const number = names.indexOf(name);
  if (number < 0) throw new RangeError(`the grammar has no ${what} ${name}`);
  return number;
}
