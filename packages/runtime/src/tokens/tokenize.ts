import { ParseError } from "../errors.ts";
import type { ParseOptions } from "../parser.ts";
import type { TokenEngine } from "./engine.ts";
import type { ChannelToken } from "./hooks.ts";
import { AmbiguousTokenError } from "./scanner.ts";
import { END_KIND, INVALID_KIND } from "./tables.ts";

export type TokenizeOptions<Context = unknown> = Pick<ParseOptions<Context>, "context" | "source">;

/** The tokens of all channels. The caller vouches for `Kind`. Throws a ParseError where the lexer cannot go on. */
export function listTokens<Kind extends string, Context>(
  engine: TokenEngine<Context>,
  text: string,
  options: TokenizeOptions<Context> = {},
): ChannelToken<Kind>[] {
  if (typeof text !== "string") throw new TypeError("the input to tokenize must be a string");
  const tokenizer = engine.tokenizerOf(text, options.context as Context);
  tokenizer.allTokens = [];
  try {
    const { kinds, starts, count, names } = engine.tokenize(tokenizer);
    const tokens = tokenizer.allTokens as ChannelToken<Kind>[];
    // A command can make a token the end of the input.
    const end = tokens.findIndex(({ kind }) => kind === names[END_KIND]);
    if (end >= 0) return tokens.slice(0, end);
    if (kinds[count - 1] !== INVALID_KIND) return tokens;
    throw new ParseError(text, { code: "syntax", offset: starts[count - 1] ?? 0, expected: [] }, options.source);
  } catch (error) {
    throw error instanceof AmbiguousTokenError ? error.toParseError(text, options.source) : error;
  }
}
