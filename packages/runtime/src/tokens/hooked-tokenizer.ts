import { CallingTokenizer } from "./calling-tokenizer.ts";
import type { ScanTest } from "./dfa.ts";
import type { ChannelToken, LexerBase, TokenHooks } from "./hooks.ts";
import type { LexerDriver } from "./lexer.ts";
import { LexerHandle } from "./lexer-handle.ts";
import type { LexerNames } from "./tables.ts";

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

export class HookedTokenizer<Context> extends CallingTokenizer {
  readonly canSerialize: boolean;
  private readonly hooks: TokenHooks<Context>;
  private readonly base: LexerBase<Context>;
  private readonly context: Context;
  private readonly handle: LexerHandle;

  constructor(input: string, names: LexerNames, hooks: TokenHooks<Context>, context: Context) {
    const { rewriter } = hooks;
    const base = typeof rewriter === "function" ? { rewrite: rewriter } : (rewriter ?? {});
    super(input, names, Boolean(base.afterToken), Boolean(base.rewrite));
    this.hooks = hooks;
    this.base = base;
    this.canSerialize = Boolean(base.serialize && base.deserialize);
    this.context = context;
    this.handle = new LexerHandle(this, names);
  }

  serialize(): string {
    return this.base.serialize?.(this.handle, this.context) ?? "";
  }

  deserialize(state: string): void {
    this.base.deserialize?.(this.handle, state, this.context);
  }

  protected override afterToken(): void {
    this.base.afterToken?.(this.handle, this.context);
  }

  protected override rewrite(tokens: ChannelToken[]): ChannelToken[] {
    return [...(this.base.rewrite?.(tokens, this.context) ?? [])];
  }

  protected override runAction(action: number): void {
    this.hooks.lexerActions?.[action]?.(this.handle, this.context);
  }

  protected override readonly test: ScanTest = (predicate, offset) => {
    this.offset = offset;
    return this.hooks.lexerPredicates?.[predicate]?.(this.handle, this.context) ?? false;
  };
}
