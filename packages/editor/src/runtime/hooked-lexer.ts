import type { TokenHooks, TokenList } from "@tbnf/runtime";
import { INVALID_KIND, type RuleMatch, Scanner, type ScanTest, Tokenizer, type TokenTables } from "@tbnf/runtime";
import { BLANK_KIND, endOfInvalid, LexemeRun, refuseAmbiguous } from "./lexemes.ts";

const SKIPPED_INVALID: RuleMatch = { rule: 0, kind: INVALID_KIND, commands: [{ name: "skip", argument: 0 }] };

/** Notes each match, and where there is none has the tokenizer skip on. */
export class NotingScanner extends Scanner {
  /** Start, end and kind. */
  matches: number[] = [];

  override match(text: string, offset: number, mode: number, test: ScanTest): RuleMatch | null {
    let match: RuleMatch | null;
    try {
      match = super.match(text, offset, mode, test);
    } catch (error) {
      match = refuseAmbiguous(this, error);
    }
    if (match === null) this.end = endOfInvalid(text, offset, this.reach);
    this.matches.push(offset, this.end, match?.kind ?? INVALID_KIND);
    return match ?? SKIPPED_INVALID;
  }
}

/** All the lexemes of a text whose lexer calls the user's functions. Those may keep state, so none can be reused. */
export function lexWithHooks<Context>(
  text: string,
  tables: TokenTables,
  scanner: NotingScanner,
  hooks: TokenHooks<Context>,
  context: Context,
): { run: LexemeRun; tokens: TokenList; numbers: number[] } {
  const matches: number[] = [];
  scanner.matches = matches;
  const tokens = new Tokenizer(text, tables, hooks, context).run(scanner);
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
      while ((matches[match + 1] ?? end) <= at) match += 3;
      const [from = end, to = end, kind = 0] = [matches[match], matches[match + 1], matches[match + 2]];
      if (from > at) add(BLANK_KIND, Math.min(from, end));
      else add(kind === INVALID_KIND ? kind : ~kind, Math.min(to, end));
    }
  };
  const within = (offset = 0): number => Math.min(Math.max(offset, at), text.length);
  for (; number < tokens.count - 1; number++) {
    fillUpTo(within(tokens.starts[number]));
    add(tokens.kinds[number] ?? 0, within(tokens.ends[number]));
  }
  fillUpTo(within(tokens.starts[number]));
  const isInvalid = (kind: number, index: number): boolean => index % 3 === 2 && kind === INVALID_KIND;
  // A rewriter may have stretched a token over text that has none.
  const hasHiddenFault = matches.some(isInvalid) && !hasInvalid;
  if (tokens.kinds[number] === INVALID_KIND || hasHiddenFault) add(INVALID_KIND, text.length);
  numbers.push(number);
  scanner.matches = [];
  scanner.trim();
  return { run, tokens, numbers };
}
