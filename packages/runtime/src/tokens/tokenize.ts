import { ParseError } from "../errors.ts";
import type { ParseOptions } from "../parser.ts";
import type { ChannelToken } from "./hooks.ts";
import type { TableLexer } from "./lexer.ts";
import { END_KIND, INVALID_KIND } from "./tables.ts";

export type TokenizeOptions<Context = unknown> = Pick<ParseOptions<Context>, "context" | "source">;

/** The tokens of all channels. The caller vouches for `Kind`. Throws a ParseError where the lexer cannot go on. */
export function listTokens<Kind extends string, Context>(
  lexer: TableLexer<Context>,
  text: string,
  options: TokenizeOptions<Context> = {},
): ChannelToken<Kind>[] {
  if (typeof text !== "string") throw new TypeError("the input to tokenize must be a string");
  const tokens: ChannelToken<Kind>[] = [];
  const list = lexer.tokenize(text, options.context as Context, tokens);
  if ("code" in list) throw new ParseError(text, list, options.source);
  const { kinds, starts, count, names } = list;
  // A command can make a token the end of the input.
  const end = tokens.findIndex(({ kind }) => kind === names[END_KIND]);
  if (end >= 0) return tokens.slice(0, end);
  if (kinds[count - 1] !== INVALID_KIND) return tokens;
  throw new ParseError(text, { code: "syntax", offset: starts[count - 1] ?? 0, expected: [] }, options.source);
}
