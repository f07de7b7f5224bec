import { LexerState, remembered, Scanner } from "@tbnf/runtime";
import type { RuntimeGrammar, RuntimeLexer } from "./grammar.ts";
import { Matcher } from "./matcher.ts";

const BLANKS = [" ", "\n", "\t", "\r\n"];
const LONGEST_KEPT_TEXT = 23;
const MOST_KEPT_TEXTS = 2000;
const alwaysHolds = (): boolean => true;

/** Knows which pieces of text would run together. One serves one text, from its start. */
export interface Spacer {
  /** What to put between the last piece and the next. `tail` is that of the rule which the last piece ended. */
  separator(last: string, tail: string, next: string, wantsSpace: boolean): string;
  /** If the next piece is a token that the lexer's mode does not allow, a skipped text that leads to one that does. */
  modeSwitch(next: string, kind: string): string;
  /** Takes note of a piece that has been written. */
  advance(text: string): void;
}

function isWordCode(code: number): boolean {
  return (code >= 48 && code <= 57) || ((code | 32) >= 97 && (code | 32) <= 122) || code === 95 || code > 127;
}

export class CharSpacer implements Spacer {
  readonly hasScopes: boolean;
  private readonly grammar: RuntimeGrammar;
  private readonly whitespace: number | undefined;
  private readonly skipped = new Map<string, boolean>();
  private readonly others: Map<number, CharSpacer>;
  private readonly blanks: readonly string[];
  private readonly merges = new Uint8Array(128 * 128);

  constructor(grammar: RuntimeGrammar, whitespace?: number, others = new Map<number, CharSpacer>()) {
    this.hasScopes = grammar.chars?.hasScopes ?? false;
    this.grammar = grammar;
    this.whitespace = whitespace;
    this.others = others;
    this.blanks = BLANKS.filter((blank) => this.skips(blank));
    const pairs = grammar.chars?.pairs ?? "";
    for (let at = 0; at < pairs.length; at += 2) this.merges[pairs.charCodeAt(at) * 128 + pairs.charCodeAt(at + 1)] = 1;
  }

  /** Whether one skip takes all of the text. */
  skips(text: string): boolean {
    const measure = (): boolean => new Matcher(this.grammar, text, null, true, this.whitespace).skip(0) === text.length;
    return this.skipped.size < MOST_KEPT_TEXTS ? remembered(this.skipped, text, measure) : measure();
  }

  /** The spacer for where that rule is the whitespace. */
  skipping(whitespace: number): CharSpacer {
    return remembered(this.others, whitespace, () => new CharSpacer(this.grammar, whitespace, this.others));
  }

  separator(last: string, tail: string, next: string, wantsSpace: boolean): string {
    if (!wantsSpace || this.blanks[0] !== " ") {
      const before = last.charCodeAt(last.length - 1);
      const after = next.charCodeAt(0);
      const isPair = (before | after) < 128 && this.merges[before * 128 + after] === 1;
      const runsOn =
        isPair || (isWordCode(after) && isWordCode(before)) || (tail !== "" && tail.includes(next.charAt(0)));
      if (!runsOn) return "";
    }
    const blank = this.blanks[0] ?? "";
    if (tail === "" || !tail.includes(blank)) return blank;
    // Tails leave out "\r", which goes with "\n".
    return this.blanks.find((it) => !tail.includes(it.slice(-1))) ?? "";
  }

  modeSwitch(): string {
    return "";
  }

  advance(): void {}
}

/** Follows the lexer through its modes. */
export class TokenSpacer implements Spacer {
  mode = 0;
  private readonly lexer: RuntimeLexer;
  private readonly scanner: Scanner;
  private readonly state: LexerState;
  private stack = 0;
  /** The last match of a lexer rule, and the mode that it was made in. */
  private lexeme = "";
  private lexemeMode = 0;
  /** By mode. */
  private readonly blanks: (readonly string[])[];
  /** By mode and text, the ASCII characters that are known to end a match of the text. */
  private readonly terminators: Map<string, Uint8Array>[];

  constructor(lexer: RuntimeLexer, origin: TokenSpacer | null = null) {
    this.lexer = lexer;
    this.scanner = origin?.scanner ?? new Scanner(lexer.tables);
    this.state = origin?.state ?? new LexerState();
    this.blanks = origin?.blanks ?? [];
    this.terminators = origin?.terminators ?? [];
  }

  /** A copy in the same state, or at the start of a text in the given mode. */
  fork(mode?: number): TokenSpacer {
    const copy = new TokenSpacer(this.lexer, this);
    copy.mode = mode ?? this.mode;
    copy.stack = mode === undefined ? this.stack : this.state.stackOf(mode);
    return copy;
  }

  separator(_last: string, _tail: string, next: string, wantsSpace: boolean): string {
    const { lexeme, lexemeMode, mode } = this;
    const blanks = this.blanks[mode] ?? this.findBlanks(mode);
    if (wantsSpace && blanks[0] === " " && this.separates(" ", next)) return " ";
    if (this.endsBefore(lexeme, lexemeMode, next)) return "";
    for (const blank of blanks) if (this.separates(blank, next)) return blank;
    return "";
  }

  private separates(blank: string, next: string): boolean {
    return this.endsBefore(this.lexeme, this.lexemeMode, blank) && this.endsBefore(blank, this.mode, next);
  }

  modeSwitch(next: string, kind: string): string {
    return this.lexer.modeSwitches.length > 0 ? this.findModeSwitch(next, kind) : "";
  }

  private findModeSwitch(next: string, kind: string): string {
    const modeSwitches = this.lexer.modeSwitches.filter(([mode]) => mode === this.mode);
    if (modeSwitches.length === 0 || this.fork().read(next)?.[0] === kind) return "";
    return modeSwitches.find(([, text]) => this.fork().read(text + next)?.[0] === kind)?.[1] ?? "";
  }

  advance(text: string): void {
    if (this.lexer.tables.modes.length > 1) this.read(text);
    else this.lexeme = text;
  }

  /** The kinds of the tokens that the parser would get from the text, or null if it is not made of whole tokens. */
  read(text: string): string[] | null {
    const { scanner, state, lexer } = this;
    const kinds: string[] = [];
    state.restart(this.stack);
    for (let at = 0; at < text.length; at = scanner.end) {
      const match = scanner.match(text, at, this.mode, alwaysHolds);
      this.lexeme = text.slice(at, match ? scanner.end : text.length);
      this.lexemeMode = this.mode;
      if (!match || scanner.end === at) return null;
      // A text that is tried in some mode may pop it, with no other known.
      if (!state.accept(match, at, at, scanner.end)) state.stack = 0;
      this.stack = state.stack;
      this.mode = state.modeOf(state.stack);
      if (state.isVisible()) kinds.push(lexer.kinds[state.kind] ?? "");
    }
    return state.outcome === "more" ? null : kinds;
  }

  /** Whether the text is, in some mode, one token of a kind that is wanted. */
  isToken(text: string, isWanted: (kind: string) => boolean): boolean {
    return this.lexer.tables.modes.some((_, mode) => {
      const [kind, another] = this.fork(mode).read(text) ?? [];
      return kind !== undefined && another === undefined && isWanted(kind);
    });
  }

  private findBlanks(mode: number): readonly string[] {
    this.blanks[mode] = BLANKS.filter((blank) => {
      const probe = this.fork(mode);
      return probe.read(blank)?.length === 0 && probe.mode === mode;
    });
    return this.blanks[mode];
  }

  private noteTerminator(text: string, mode: number, code: number): void {
    this.terminators[mode] ??= new Map();
    const byText = this.terminators[mode];
    const codes = byText.get(text) ?? (byText.size < MOST_KEPT_TEXTS ? new Uint8Array(128) : null);
    if (codes) byText.set(text, codes.fill(1, code, code + 1));
  }

  /** Whether a match of `text` stays as it is when `next` follows, and whatever may follow that. */
  private endsBefore(text: string, mode: number, next: string): boolean {
    // Most pairs are settled by the first character that follows, and the same pairs come again and again.
    const code = next.charCodeAt(0);
    const isKept = code < 128 && text.length <= LONGEST_KEPT_TEXT;
    if (isKept && this.terminators[mode]?.get(text)?.[code] === 1) return true;
    const { scanner } = this;
    const both = text + (next.length > 8 ? next.slice(0, 8) : next);
    scanner.match(both, 0, mode, alwaysHolds);
    if (isKept && scanner.reach <= text.length && scanner.end <= text.length) this.noteTerminator(text, mode, code);
    return scanner.end <= text.length && (scanner.reach < both.length || scanner.reach <= text.length);
  }
}

/** Gives a spacer for each new text. They share what takes time to work out. */
export function spacerFactory(grammar: RuntimeGrammar): () => Spacer {
  const spacer = grammar.lexer ? new TokenSpacer(grammar.lexer) : new CharSpacer(grammar);
  return () => (spacer instanceof TokenSpacer ? spacer.fork(0) : spacer);
}
