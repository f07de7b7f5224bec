import { contentStart } from "../lines.ts";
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
  protected readonly tokens: TokenList;
  protected readonly test: ScanTest = () => false;

  constructor(input: string, tables: TokenTables) {
    super();
    this.input = input;
    this.tokens = new TokenList(input, tables.kinds);
  }

  /**
   * The list ends with the end of the input, or with an invalid token where no rule matches. Unless it may batch, every
   * token goes through the scanner's `match`.
   */
  run(scanner: Scanner, mayBatch: boolean): TokenList {
    const { input, tokens } = this;
    this.start = contentStart(input);
    for (let at = this.start; this.start < input.length; ) {
      const mode = this.modeOf(this.stack);
      if (mayBatch && this.outcome !== "more" && this.spareEmptyMatches < 0)
        this.start = at = scanner.addPlainTokens(input, at, mode, tokens);
      const match = scanner.match(input, at, mode, this.test);
      const { end } = scanner;
      this.offset = end;
      if (match === null || !this.accept(match, this.start, at, end)) break;
      at = end;
      if (this.outcome === "more") continue;
      this.finishToken();
      this.start = end;
    }
    tokens.add(this.start < input.length ? INVALID_KIND : END_KIND, this.start, this.start);
    return tokens;
  }

  protected finishToken(): void {
    if (this.isVisible()) this.tokens.add(this.kind, this.start, this.offset);
  }
}
