import type { Failure } from "../errors.ts";
import { contentStart } from "../lines.ts";
import { AmbiguousTokenError, type Dfa, type ScanTest } from "./dfa.ts";
import type { ChannelToken } from "./hooks.ts";
import { plainTokenOf } from "./rule-match.ts";
import { END_KIND, INVALID_KIND, type LexerNames } from "./tables.ts";
import type { Token } from "./token.ts";
import { TokenList, type TokenProvider } from "./token-list.ts";

export const NO_PREDICATES: ScanTest = () => false;

/** Cuts a text into tokens. `allTokens`, if it is given, gets those of every channel. */
export type LexerDriver<Context> = (
  text: string,
  dfa: Dfa,
  names: LexerNames,
  allTokens: ChannelToken[] | null,
  context: Context,
) => TokenList;

/** A DFA and the driver that its commands need. */
export class TableLexer<Context = unknown> implements TokenProvider<Context> {
  private readonly names: LexerNames;
  private readonly load: () => Dfa;
  private readonly drive: LexerDriver<Context>;
  /** A hook may start a parse in the middle of another, which then gets a DFA of its own. */
  private readonly idle: Dfa[] = [];

  /** `load` is called for the first text. */
  constructor(names: LexerNames, load: () => Dfa, drive: LexerDriver<Context>) {
    this.names = names;
    this.load = load;
    this.drive = drive;
  }

  tokenize(text: string, context: Context, allTokens: ChannelToken[] | null = null): TokenList | Failure {
    const dfa = this.idle.pop() ?? this.load();
    dfa.beginText();
    dfa.allowStepsFor(text.length);
    try {
      return this.drive(text, dfa, this.names, allTokens, context);
    } catch (error) {
      if (!(error instanceof AmbiguousTokenError)) throw error;
      return { code: "too-deep", offset: error.offset, expected: [], reason: error.message };
    } finally {
      dfa.endText();
      this.idle.push(dfa);
    }
  }
}

/** The driver for a lexer in which each match is a token by itself, and is not empty. */
export function cutPlainTokens(text: string, dfa: Dfa, names: LexerNames, allTokens: ChannelToken[] | null): TokenList {
  const tokens = new TokenList(text, names.kinds);
  let start = contentStart(text);
  for (; start < text.length; start = dfa.end) {
    if (!allTokens) start = dfa.addPlainTokens(text, start, 0, tokens);
    const match = dfa.match(text, start, 0, NO_PREDICATES);
    const token = match && plainTokenOf(match);
    if (!token) break;
    if (token.isSkipped) continue;
    const { kind, channel } = token;
    allTokens?.push(onChannel(tokens.tokenOf(kind, start, dfa.end), names.channelNames[channel]));
    if (channel === 0) tokens.add(kind, start, dfa.end);
  }
  tokens.add(start < text.length ? INVALID_KIND : END_KIND, start, start);
  return tokens;
}

export function onChannel({ kind, text, start, end, line, column }: Token, channel = ""): ChannelToken {
  return { kind, text, start, end, line, column, channel };
}
