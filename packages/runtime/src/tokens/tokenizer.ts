import { contentStart } from "../lines.ts";
import type { Dfa, ScanTest } from "./dfa.ts";
import type { ChannelToken } from "./hooks.ts";
import { onChannel } from "./lexer.ts";
import { LexerState } from "./lexer-state.ts";
import { END_KIND, INVALID_KIND, type LexerNames } from "./tables.ts";
import { TokenList } from "./token-list.ts";

/** The driver for a lexer with modes, `more` or empty matches. */
export function runLexerCommands(
  text: string,
  dfa: Dfa,
  names: LexerNames,
  allTokens: ChannelToken[] | null,
): TokenList {
  const tokenizer = new Tokenizer(text, names);
  tokenizer.allTokens = allTokens;
  return tokenizer.run(dfa, true);
}

/** Turns one text into tokens. */
export class Tokenizer extends LexerState {
  readonly input: string;
  /** Where the token starts, and how far it has been matched. */
  start = 0;
  offset = 0;
  /** The text that a hook has given to the token. */
  replacement: string | null = null;
  /** Set when a hook learns of more than its token and the modes: of the text around it, or of where it is. */
  hasLookedAround = false;
  /** Those that the parser gets. */
  readonly tokens: TokenList;
  /** If set before the run, it gets the tokens of every channel. */
  allTokens: ChannelToken[] | null = null;
  protected readonly names: LexerNames;
  protected readonly test: ScanTest = (_predicate, _offset) => false;

  constructor(input: string, names: LexerNames) {
    super();
    this.input = input;
    this.names = names;
    this.tokens = new TokenList(input, names.kinds);
  }

  /**
   * The list ends with the end of the input, or with an invalid token where no rule matches. Unless it may batch, every
   * token goes through the DFA's `match`.
   */
  run(dfa: Dfa, mayBatch: boolean): TokenList {
    const { input, tokens } = this;
    const batches = mayBatch && !this.allTokens;
    this.start = contentStart(input);
    while (this.start < input.length) {
      if (batches && this.spareEmptyMatches < 0)
        this.start = dfa.addPlainTokens(input, this.start, this.modeOf(this.stack), tokens);
      if (!this.readToken(dfa)) break;
    }
    tokens.add(this.start < input.length ? INVALID_KIND : END_KIND, this.start, this.start);
    return tokens;
  }

  /** Reads the token at `start`, and moves that past it. False if the lexer cannot go on. */
  readToken(dfa: Dfa): boolean {
    const { input, start } = this;
    let at = start;
    do {
      const match = dfa.match(input, at, this.modeOf(this.stack), this.test);
      const { end } = dfa;
      this.offset = end;
      if (match === null || !this.accept(match, start, at, end)) return false;
      // A hook may have moved it.
      at = this.offset;
    } while (this.outcome === "more");
    this.finishToken();
    this.start = at;
    return true;
  }

  private finishToken(): void {
    const { tokens, kind, start, offset, replacement } = this;
    this.replacement = null;
    if (this.outcome === "skip") return;
    const { allTokens } = this;
    if (allTokens) {
      const token = tokens.tokenOf(kind, start, offset, replacement ?? this.input.slice(start, offset));
      allTokens.push(onChannel(token, this.names.channelNames[this.channel]));
    }
    if (this.channel !== 0) return;
    tokens.add(kind, start, offset);
    if (replacement !== null) tokens.replaceLastText(replacement);
  }
}
