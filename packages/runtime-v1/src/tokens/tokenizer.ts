import { contentStart } from "../lines.ts";
import type { ChannelToken, LexerControl, TokenHooks } from "./hooks.ts";
import type { Lexeme, Scanner } from "./scanner.ts";
import { END_KIND, INVALID_KIND, type TokenTables } from "./tables.ts";
import type { Token } from "./token.ts";
import { TokenList } from "./token-list.ts";

const SKIPPED_KIND = -1;
const UNFINISHED_KIND = -2;
/** How many empty matches may follow each other, beyond those that it takes to leave every mode. */
const SPARE_EMPTY_MATCHES = 64;

/** Turns one text into tokens, carrying out the lexer's commands. */
export class Tokenizer<Context> implements LexerControl {
  readonly input: string;
  start = 0;
  offset = 0;
  private readonly tables: TokenTables;
  private readonly hooks: TokenHooks<Context>;
  private readonly context: Context;
  private readonly tokens: TokenList;
  /** The tokens of every channel, kept only for a rewriter. */
  private readonly everything: ChannelToken[] | null;
  private modeNumber = 0;
  private readonly modeStack: number[] = [];
  private kind = 0;
  private channel = 0;
  private replacement: string | null = null;

  constructor(input: string, tables: TokenTables, hooks: TokenHooks<Context>, context: Context) {
    this.input = input;
    this.tables = tables;
    this.hooks = hooks;
    this.context = context;
    this.tokens = new TokenList(input, tables.kinds);
    this.everything = hooks.rewriter ? [] : null;
  }

  /**
   * The list ends with the end of the input, or with an invalid token where no rule matches. Unless it may skim, every
   * token goes through the scanner's `match`.
   */
  run(scanner: Scanner, maySkim = false): TokenList {
    const { input, tokens } = this;
    const test = (predicate: number, offset: number): boolean => {
      this.offset = offset;
      return this.hooks.lexerPredicates?.[predicate]?.(this, this.context) ?? false;
    };
    let at = contentStart(input);
    let isPlain = this.everything === null;
    let emptyMatches = -1;
    this.start = at;
    while (this.start < input.length) {
      if (maySkim && isPlain && emptyMatches < 0) this.start = at = scanner.skim(input, at, this.modeNumber, tokens);
      const lexeme = scanner.match(input, at, this.modeNumber, test);
      if (lexeme === null) break;
      const { end } = scanner;
      // An empty match is of use only for its commands or to end a token, and only if that gets somewhere.
      if (end > at) emptyMatches = -1;
      else {
        if (emptyMatches < 0) emptyMatches = this.modeStack.length + SPARE_EMPTY_MATCHES;
        const doesNothing = this.start === at && (lexeme.commands.length === 0 || lexeme.isSkipped);
        if (doesNothing || emptyMatches-- === 0) break;
      }
      if (isPlain && lexeme.commands.length === 0) tokens.add(lexeme.kind, at, end);
      else if (!isPlain || !lexeme.isSkipped) {
        this.offset = end;
        this.obey(lexeme);
        at = end;
        isPlain = this.kind !== UNFINISHED_KIND && this.everything === null;
        if (this.kind === UNFINISHED_KIND) continue;
        if (this.kind === INVALID_KIND) break;
        this.finishToken();
      }
      this.start = at = end;
    }
    const { start } = this;
    const list = this.everything ? this.rewrite(this.everything) : tokens;
    list.add(start < input.length ? INVALID_KIND : END_KIND, start, start);
    return list;
  }

  get text(): string {
    return this.replacement ?? this.input.slice(this.start, this.offset);
  }

  get mode(): string {
    return this.tables.lexer.modeNames[this.modeNumber] ?? "";
  }

  get previous(): Token | null {
    return this.tokens.count > 0 ? this.tokens.at(this.tokens.count - 1) : null;
  }

  setKind(kind: string): void {
    this.kind = numberOfName(this.tables.kinds, kind, "token kind");
  }

  setText(text: string): void {
    this.replacement = text;
  }

  setChannel(channel: string): void {
    this.channel = numberOfName(this.tables.lexer.channelNames, channel, "channel");
  }

  skip(): void {
    this.kind = SKIPPED_KIND;
  }

  more(): void {
    this.kind = UNFINISHED_KIND;
  }

  setMode(mode: string): void {
    this.modeNumber = numberOfName(this.tables.lexer.modeNames, mode, "mode");
  }

  pushMode(mode: string): void {
    this.modeStack.push(this.modeNumber);
    this.setMode(mode);
  }

  /** With no mode to return to, the token is an error. */
  popMode(): void {
    this.modeNumber = this.modeStack.pop() ?? -1;
  }

  private obey(lexeme: Lexeme): void {
    this.kind = lexeme.kind;
    for (const index of lexeme.commands) {
      const command = this.tables.lexer.commands[index];
      if (!command) continue;
      const name = command[0];
      const argument = command[1];
      if (name === "channel") this.channel = argument;
      else if (name === "kind") this.kind = argument;
      else if (name === "extern") this.hooks.lexerActions?.[argument]?.(this, this.context);
      else if (name === "mode" || name === "pushMode") {
        if (name === "pushMode") this.modeStack.push(this.modeNumber);
        this.modeNumber = argument;
      } else this[name]();
    }
    if (this.modeNumber < 0) this.kind = INVALID_KIND;
  }

  private finishToken(): void {
    const { tokens, kind, channel, replacement, everything } = this;
    this.channel = 0;
    this.replacement = null;
    if (kind === SKIPPED_KIND || (channel !== 0 && !everything)) return;
    tokens.add(kind, this.start, this.offset);
    if (replacement !== null) tokens.replaceLastText(replacement);
    everything?.push({ ...tokens.at(tokens.count - 1), channel: this.tables.lexer.channelNames[channel] ?? "" });
    if (channel === 0) return;
    tokens.count--;
    tokens.replaced?.delete(tokens.count);
  }

  private rewrite(everything: ChannelToken[]): TokenList {
    const { kinds, lexer } = this.tables;
    const numbers = new Map(kinds.map((name, kind) => [name, kind]));
    const list = new TokenList(this.input, kinds);
    for (const { kind, text, start, end, channel } of this.hooks.rewriter?.(everything, this.context) ?? []) {
      if (channel !== lexer.channelNames[0]) continue;
      list.add(numbers.get(kind) ?? numberOfName(kinds, kind, "token kind"), start, end);
      if (text !== this.input.slice(start, end)) list.replaceLastText(text);
    }
    return list;
  }
}

function numberOfName(names: readonly string[], name: string, what: string): number {
  const number = names.indexOf(name);
  if (number < 0) throw new RangeError(`the grammar has no ${what} ${name}`);
  return number;
}
