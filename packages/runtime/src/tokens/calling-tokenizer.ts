import type { Dfa } from "./dfa.ts";
import type { ChannelToken } from "./hooks.ts";
import { numberOfName } from "./lexer-handle.ts";
import { SPARE_EMPTY_MATCHES } from "./lexer-state.ts";
import type { RuleMatch } from "./rule-match.ts";
import { END_KIND, type LexerNames } from "./tables.ts";
import { TokenList } from "./token-list.ts";
import { Tokenizer } from "./tokenizer.ts";

/** A tokenizer with hooks, however those are bound. */
export abstract class CallingTokenizer extends Tokenizer {
  private readonly seesEveryToken: boolean;
  private readonly rewrites: boolean;
  /** The start of the last token that hooks have cut short, and the farthest that it has got. */
  private rewoundStart = -1;
  private rewoundEnd = -1;
  private spareRewinds = 0;

  constructor(input: string, names: LexerNames, seesEveryToken: boolean, rewrites: boolean) {
    super(input, names);
    this.seesEveryToken = seesEveryToken;
    this.rewrites = rewrites;
    this.tokens.isKept = true;
    if (rewrites) this.allTokens = [];
  }

  protected abstract afterToken(): void;

  protected abstract rewrite(tokens: ChannelToken[]): ChannelToken[];

  override run(dfa: Dfa, mayBatch: boolean): TokenList {
    const { input } = this;
    const tokens = super.run(dfa, mayBatch && !this.seesEveryToken);
    if (!this.rewrites) return tokens;
    const { kinds, channelNames } = this.names;
    const list = new TokenList(input, kinds);
    const rewritten = this.rewrite(this.allTokens ?? []);
    this.allTokens = rewritten;
    for (const { kind, text, start, end, channel } of rewritten) {
      if (channel !== channelNames[0]) continue;
      list.add(numberOfName(kinds, kind, "token kind"), start, end);
      if (text !== input.slice(start, end)) list.replaceLastText(text);
    }
    list.add(tokens.kinds[tokens.count - 1] ?? END_KIND, this.start, this.start);
    return list;
  }

  override accept(match: RuleMatch, start: number, offset: number, end: number): boolean {
    if (!super.accept(match, start, offset, end)) return false;
    if (this.outcome !== "more") this.afterToken();
    return this.depthOf(this.stack) >= 0 && (this.offset >= end || this.mayRewind());
  }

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
