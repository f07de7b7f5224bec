import type { TokenHooks, TokenList } from "@tbnf/runtime";
import { HookedTokenizer, INVALID_KIND, type RuleMatch, Scanner, type ScanTest, type TokenTables } from "@tbnf/runtime";
import { BLANK_KIND, endOfInvalid, LexemeRun, refuseAmbiguous } from "./lexemes.ts";

const SKIPPED_INVALID: RuleMatch = { kind: INVALID_KIND, commands: [{ name: "skip", argument: 0 }] };

/** Records each match, and where there is none has the tokenizer skip on. */
export class RecordingScanner extends Scanner {
  /** Kept only while it is not null. */
  matches: { start: number; end: number; kind: number }[] | null = null;
  /** Since they were last reset: the highest `reach`, and whether some text had no match. */
  farthest = 0;
  hasSkipped = false;

  override match(text: string, offset: number, mode: number, test: ScanTest): RuleMatch | null {
    let match: RuleMatch | null;
    try {
      match = super.match(text, offset, mode, test);
    } catch (error) {
      match = refuseAmbiguous(this, error);
    }
    if (this.reach > this.farthest) this.farthest = this.reach;
    if (match === null) {
      this.end = endOfInvalid(text, offset, this.reach);
      this.hasSkipped = true;
    }
    const { matches } = this;
    if (matches) {
      // A hook may have ended the matches before this one elsewhere.
      while (matches.length > 0 && (matches[matches.length - 1]?.start ?? 0) >= offset) matches.pop();
      const last = matches[matches.length - 1];
      if (last) last.end = offset;
      matches.push({ start: offset, end: this.end, kind: match?.kind ?? INVALID_KIND });
    }
    return match ?? SKIPPED_INVALID;
  }
}

/** All the lexemes of a text whose lexer has a `rewrite`. That takes the tokens as a whole, so none can be reused. */
export function lexWithRewriter<Context>(
  text: string,
  tables: TokenTables,
  scanner: RecordingScanner,
  hooks: TokenHooks<Context>,
  context: Context,
): { run: LexemeRun; tokens: TokenList; numbers: number[] } {
  const matches: NonNullable<RecordingScanner["matches"]> = [];
  scanner.matches = matches;
  scanner.beginText();
  const tokens = new HookedTokenizer(text, { ...tables.lexer, kinds: tables.kinds }, hooks, context).run(
    scanner,
    false,
  );
  const run = new LexemeRun();
  /** For each lexeme, how many of the parser's tokens come before it. */
  const numbers: number[] = [];
  let [at, match, number] = [0, 0, 0];
  let hasInvalid = false;
  const add = (kind: number, end: number): void => {
    run.add(kind, at, 0);
    hasInvalid ||= kind === INVALID_KIND;
    numbers.push(number);
    at = end;
  };
  const fillUpTo = (end: number): void => {
    while (at < end) {
      while ((matches[match]?.end ?? end) <= at) match++;
      const next = matches[match];
      if (!next || next.start > at) add(BLANK_KIND, Math.min(next?.start ?? end, end));
      else add(next.kind === INVALID_KIND ? INVALID_KIND : ~next.kind, Math.min(next.end, end));
    }
  };
  const within = (offset = 0): number => Math.min(Math.max(offset, at), text.length);
  for (; number < tokens.count - 1; number++) {
    fillUpTo(within(tokens.starts[number]));
    add(tokens.kinds[number] ?? 0, within(tokens.ends[number]));
  }
  fillUpTo(within(tokens.starts[number]));
  // A rewriter may have stretched a token over text that has none.
  const hasHiddenFault = matches.some(({ kind }) => kind === INVALID_KIND) && !hasInvalid;
  if (tokens.kinds[number] === INVALID_KIND || hasHiddenFault) add(INVALID_KIND, text.length);
  numbers.push(number);
  scanner.matches = null;
  scanner.endText();
  return { run, tokens, numbers };
}
