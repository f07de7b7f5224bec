import type { Dfa, ScanTest } from "./dfa.ts";
import type { LexerBase, TokenHooks } from "./hooks.ts";
import type { LexerDriver } from "./lexer.ts";
import { LexerHandle, numberOfName } from "./lexer-handle.ts";
import { SPARE_EMPTY_MATCHES } from "./lexer-state.ts";
import type { RuleMatch } from "./rule-match.ts";
import { END_KIND, type LexerNames } from "./tables.ts";
import { TokenList } from "./token-list.ts";
import { Tokenizer } from "./tokenizer.ts";

/** The driver for a lexer that calls these functions. */
export function runLexerHooks<Context>(hooks: TokenHooks<Context>): LexerDriver<Context> {
  return (text, dfa, names, allTokens, context) => {
    const tokenizer = new HookedTokenizer(text, names, hooks, context);
    if (allTokens) tokenizer.allTokens = [];
    const tokens = tokenizer.run(dfa, true);
    if (allTokens) for (const token of tokenizer.allTokens ?? []) allTokens.push(token);
    return tokens;
  };
}

export class HookedTokenizer<Context> extends Tokenizer {
  readonly canSerialize: boolean;
  private readonly hooks: TokenHooks<Context>;
  private readonly base: LexerBase<Context>;
  private readonly context: Context;
  private readonly handle: LexerHandle;
  /** The start of the last token that hooks have cut short, and the farthest that it has got. */
  private rewoundStart = -1;
  private rewoundEnd = -1;
  private spareRewinds = 0;

  constructor(input: string, names: LexerNames, hooks: TokenHooks<Context>, context: Context) {
    super(input, names);
    const { rewriter } = hooks;
    this.tokens.isKept = true;
    this.hooks = hooks;
    this.base = typeof rewriter === "function" ? { rewrite: rewriter } : (rewriter ?? {});
    this.canSerialize = Boolean(this.base.serialize && this.base.deserialize);
    this.context = context;
    this.handle = new LexerHandle(this, names);
    if (this.base.rewrite) this.allTokens = [];
  }

  override run(dfa: Dfa, mayBatch: boolean): TokenList {
    const { input, base } = this;
    const tokens = super.run(dfa, mayBatch && !base.afterToken);
    if (!base.rewrite) return tokens;
    const { kinds, channelNames } = this.names;
    const numbers = new Map(kinds.map((name, kind) => [name, kind]));
    const list = new TokenList(input, kinds);
    this.allTokens = [...(base.rewrite(this.allTokens ?? [], this.context) ?? [])];
    for (const { kind, text, start, end, channel } of this.allTokens) {
      if (channel !== channelNames[0]) continue;
      list.add(numbers.get(kind) ?? numberOfName(kinds, kind, "token kind"), start, end);
      if (text !== input.slice(start, end)) list.replaceLastText(text);
    }
    list.add(tokens.kinds[tokens.count - 1] ?? END_KIND, this.start, this.start);
    return list;
  }

  serialize(): string {
    return this.base.serialize?.(this.handle, this.context) ?? "";
  }

  deserialize(state: string): void {
    this.base.deserialize?.(this.handle, state, this.context);
  }

  override accept(match: RuleMatch, start: number, offset: number, end: number): boolean {
    if (!super.accept(match, start, offset, end)) return false;
    if (this.outcome !== "more") this.base.afterToken?.(this.handle, this.context);
    return this.depthOf(this.stack) >= 0 && (this.offset >= end || this.mayRewind());
  }

  protected override runAction(action: number): void {
    this.hooks.lexerActions?.[action]?.(this.handle, this.context);
  }

  protected override readonly test: ScanTest = (predicate, offset) => {
    this.offset = offset;
    return this.hooks.lexerPredicates?.[predicate]?.(this.handle, this.context) ?? false;
  };

  /** Rewinds that get nowhere are limited as empty matches are, so that the lexer comes to an end. */
  private mayRewind(): boolean {
    if (this.start > this.rewoundStart || this.offset > this.rewoundEnd) {
      this.rewoundStart = this.start;
      this.rewoundEnd = this.offset;
      this.spareRewinds = this.depthOf(this.stack) + SPARE_EMPTY_MATCHES;
    }
    return this.spareRewinds-- > 0;
  }
}
