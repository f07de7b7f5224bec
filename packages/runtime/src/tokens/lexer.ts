import type { Failure } from "../errors.ts";
import type { ChannelToken } from "./hooks.ts";
import { AmbiguousTokenError, Scanner } from "./scanner.ts";
import type { LexerTables } from "./tables.ts";
import type { TokenList, TokenProvider } from "./token-list.ts";
import { Tokenizer } from "./tokenizer.ts";

// The lexer is quadratic at worst. It gives up at a limit that is linear in the input.
const SPARE_LEXER_STEPS = 20_000_000;
const LEXER_STEPS_A_CHARACTER = 50;

export type TokenizerMaker<Context> = (
  input: string,
  tables: { readonly kinds: readonly string[]; readonly lexer: LexerTables },
  context: Context,
) => Tokenizer;

export class TableLexer<Context = unknown> implements TokenProvider<Context> {
  private readonly kinds: readonly string[];
  private readonly load: () => LexerTables;
  private readonly make: TokenizerMaker<Context>;
  private loaded: { lexer: LexerTables; scanner: Scanner } | null = null;
  private lexing = 0;

  /** `load` is called for the first text. */
  constructor(kinds: readonly string[], load: () => LexerTables, make?: TokenizerMaker<Context>) {
    this.kinds = kinds;
    this.load = load;
    this.make = make ?? ((input, tables) => new Tokenizer(input, tables));
  }

  tokenize(text: string, context: Context, allTokens?: ChannelToken[]): TokenList | Failure {
    if (!this.loaded) {
      const lexer = this.load();
      this.loaded = { lexer, scanner: new Scanner(lexer) };
    }
    const { lexer, scanner } = this.loaded;
    const tokenizer = this.make(text, { kinds: this.kinds, lexer }, context);
    if (allTokens) tokenizer.allTokens = [];
    const { steps, mostSteps } = scanner;
    scanner.steps = 0;
    scanner.mostSteps = SPARE_LEXER_STEPS + LEXER_STEPS_A_CHARACTER * text.length;
    this.lexing++;
    try {
      const tokens = tokenizer.run(scanner, true);
      if (allTokens) for (const token of tokenizer.allTokens ?? []) allTokens.push(token);
      return tokens;
    } catch (error) {
      if (!(error instanceof AmbiguousTokenError)) throw error;
      return { code: "too-deep", offset: error.offset, expected: [], reason: error.message };
    } finally {
      // A hook may have started this parse in the middle of another.
      scanner.steps = steps;
      scanner.mostSteps = mostSteps;
      if (--this.lexing === 0) scanner.trim();
    }
  }
}
