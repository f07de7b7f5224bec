import { contentStart } from "../lines.ts";
import type { ChannelToken } from "./hooks.ts";
import { LexerState } from "./lexer-state.ts";
import type { Scanner, ScanTest } from "./scanner.ts";
import { END_KIND, INVALID_KIND, type TokenTables } from "./tables.ts";
import { TokenList } from "./token-list.ts";

/** Turns one text into tokens. */
export class Tokenizer extends LexerState {
  readonly input: string;
  /** Where the token starts, and how far it has been matched. */
  start = 0;
  offset = 0;
  /** The text that a hook has given to the token. */
  replacement: string | null = null;
  /** Those that the parser gets. */
  readonly tokens: TokenList;
  /** If set before the run, it gets the tokens of every channel. */
  allTokens: ChannelToken[] | null = null;
  protected readonly tables: Pick<TokenTables, "kinds" | "lexer">;
  protected readonly test: ScanTest = () => false;

  constructor(input: string, tables: Pick<TokenTables, "kinds" | "lexer">) {
    super();
    this.input = input;
    this.tables = tables;
    this.tokens = new TokenList(input, tables.kinds);
  }

  /**
   * The list ends with the end of the input, or with an invalid token where no rule matches. Unless it may batch, every
   * token goes through the scanner's `match`.
   */
  run(scanner: Scanner, mayBatch: boolean): TokenList {
    const { input, tokens } = this;
    const batches = mayBatch && !this.allTokens;
    this.start = contentStart(input);
    for (let at = this.start; this.start < input.length; ) {
      const mode = this.modeOf(this.stack);
      if (batches && this.outcome !== "more" && this.spareEmptyMatches < 0)
        this.start = at = scanner.addPlainTokens(input, at, mode, tokens);
      const match = scanner.match(input, at, mode, this.test);
      const { end } = scanner;
      this.offset = end;
      if (match === null || !this.accept(match, this.start, at, end)) break;
      // A hook may have moved it.
      at = this.offset;
      if (this.outcome === "more") continue;
      this.finishToken();
      this.start = at;
    }
    tokens.add(this.start < input.length ? INVALID_KIND : END_KIND, this.start, this.start);
    return tokens;
  }

  private finishToken(): void {
    const { tokens, kind, start, offset, replacement } = this;
    this.replacement = null;
    if (this.outcome === "skip") return;
    if (this.allTokens) {
      const { text, line, column } = tokens.tokenOf(kind, start, offset, replacement ?? undefined);
      const channel = this.tables.lexer.channelNames[this.channel] ?? "";
      this.allTokens.push({ kind: tokens.names[kind] ?? "", text, start, end: offset, line, column, channel });
    }
    if (this.channel !== 0) return;
    tokens.add(kind, start, offset);
    if (replacement !== null) tokens.replaceLastText(replacement);
  }
}
