import {
  contentStart,
  HookedTokenizer,
  INVALID_KIND,
  type LexerNames,
  type LexerState,
  type TokenHooks,
} from "@tbnf/runtime";
import type { RecordingScanner } from "./hooked-lexer.ts";
import { BLANK_KIND, LexemeRun, type Lexemes } from "./lexemes.ts";
import type { Damage } from "./results.ts";

/** A place between two tokens from which the lexer can go on, and what it found up to the next. */
interface Checkpoint {
  start: number;
  /** The stack of modes, from the bottom, and what the base class's `serialize` gave. */
  readonly modes: readonly number[];
  readonly state: string;
  lexemeCount: number;
  /** The last offset that the lexer looked at. */
  reach: number;
  /** Whether a hook looked beyond its token, so that any edit may change what it does. */
  isVolatile: boolean;
  isStale: boolean;
}

/** In characters. A state that is longer than this has its own length to the next, which keeps the memory linear. */
const CHECKPOINT_SPACING = 256;
const FIRST_CHECKPOINT = checkpointAt(0, [0], "");

/**
 * Keeps lexemes up to date for a lexer with hooks but no `rewrite`. Unless the base class can serialize their state,
 * the start of the text is the only checkpoint.
 */
export class ResumedLexer<Context> {
  private checkpoints = [{ ...FIRST_CHECKPOINT }];
  private readonly lexemes: Lexemes;
  private readonly scanner: RecordingScanner;
  private readonly makeTokenizer: (text: string) => HookedTokenizer<Context>;

  constructor(
    lexemes: Lexemes,
    scanner: RecordingScanner,
    names: LexerNames,
    hooks: TokenHooks<Context>,
    context: Context,
  ) {
    this.lexemes = lexemes;
    this.scanner = scanner;
    this.makeTokenizer = (text) => new HookedTokenizer(text, names, hooks, context);
  }

  /** Reads from each checkpoint that the edit has made stale, until the lexer comes to a sound one in the same state. */
  relex(text: string, start: number, end: number, shift: number): Damage {
    const old = this.checkpoints;
    let edited = 0;
    for (const [index, it] of old.entries()) {
      it.isStale = it.isVolatile || (it.reach + 1 >= start && (it.start <= start || it.start < end));
      if (it.start <= start) edited = index;
      else {
        it.start = it.start < end ? start : it.start + shift;
        it.reach += shift;
      }
    }
    const tokenizer = this.makeTokenizer(text);
    this.scanner.beginText();
    const fresh: Checkpoint[] = [];
    let damage: Damage | null = null;
    for (let index = 0, lexeme = 0, first = old[0]; first; first = old[index]) {
      if (!first.isStale) {
        fresh.push(first);
        lexeme += first.lexemeCount;
        index++;
        continue;
      }
      const run = new LexemeRun();
      if (index > 0) this.resume(tokenizer, first, lexeme);
      const next = this.read(tokenizer, index, run, fresh);
      const last = old.slice(index, next).reduce((sum, { lexemeCount }) => sum + lexemeCount, lexeme);
      const hasEdit = index <= edited && edited < next;
      const found = hasEdit
        ? this.lexemes.splice(lexeme, last, run, start, end, shift)
        : this.lexemes.splice(lexeme, last, run, Number.POSITIVE_INFINITY, 0, 0);
      if (hasEdit || found.to > found.from || found.shift !== 0) damage = damage ? joinDamage(damage, found) : found;
      lexeme += run.count;
      index = next;
    }
    this.checkpoints = fresh;
    this.scanner.endText();
    return damage ?? { from: 0, to: 0, shift: 0 };
  }

  private resume(tokenizer: HookedTokenizer<Context>, { start, modes, state }: Checkpoint, lexeme: number): void {
    const { lexemes } = this;
    const { tokens } = tokenizer;
    let previous = lexeme - 1;
    while (previous >= 0 && ((lexemes.kinds[previous] ?? 0) < 0 || lexemes.kinds[previous] === INVALID_KIND))
      previous--;
    tokens.truncate(0);
    if (previous >= 0) {
      tokens.add(lexemes.kinds[previous] ?? 0, lexemes.startOf(previous), lexemes.startOf(previous + 1));
      const replacement = lexemes.texts.get(previous);
      if (replacement !== undefined) tokens.replaceLastText(replacement);
    }
    tokenizer.restart(modes.reduce((below, mode) => tokenizer.stackOf(mode, below), -1));
    tokenizer.start = tokenizer.offset = start;
    tokenizer.deserialize(state);
  }

  /** Reads on from the old checkpoint at the index, and returns the index of the one at which it has stopped. */
  private read(tokenizer: HookedTokenizer<Context>, index: number, run: LexemeRun, fresh: Checkpoint[]): number {
    const { scanner, checkpoints: old } = this;
    const { length } = tokenizer.input;
    const from = old[index] ?? FIRST_CHECKPOINT;
    let next = index + 1;
    let current = checkpointAt(from.start, from.modes, from.state);
    let counted = 0;
    const close = (): void => {
      current.lexemeCount = run.count - counted;
      current.reach = Math.max(scanner.farthest, tokenizer.start);
      current.isVolatile = tokenizer.hasLookedAround || !tokenizer.canSerialize;
      fresh.push(current);
      counted = run.count;
      tokenizer.hasLookedAround = false;
      scanner.farthest = 0;
    };
    tokenizer.hasLookedAround = false;
    scanner.farthest = 0;
    if (index === 0) tokenizer.start = contentStart(tokenizer.input);
    if (index === 0 && tokenizer.start > 0) run.add(BLANK_KIND, 0, 0);
    while (tokenizer.start < length) {
      const { start } = tokenizer;
      if (!this.readLexeme(tokenizer, run)) {
        scanner.farthest = length;
        break;
      }
      const at = tokenizer.start;
      if (!tokenizer.canSerialize || at === start || at >= length || tokenizer.spareEmptyMatches >= 0) continue;
      while ((old[next]?.start ?? length) < at) next++;
      const ahead = old[next];
      const spacing = Math.max(CHECKPOINT_SPACING, current.state.length + current.modes.length);
      const isDue = at - current.start >= spacing && (ahead?.start ?? length) - at > CHECKPOINT_SPACING / 2;
      if (!isDue && (ahead?.start !== at || ahead.isStale)) continue;
      const here = checkpointAt(at, modesOf(tokenizer), tokenizer.serialize());
      close();
      if (ahead?.start === at && ahead.state === here.state && `${ahead.modes}` === `${here.modes}`) return next;
      current = here;
    }
    close();
    return old.length;
  }

  /** False if the lexer cannot go on, which makes the rest of the text invalid. */
  private readLexeme(tokenizer: HookedTokenizer<Context>, run: LexemeRun): boolean {
    const { scanner } = this;
    const { start, tokens } = tokenizer;
    scanner.hasSkipped = false;
    const isRead = tokenizer.readToken(scanner);
    const isVisible = isRead && tokenizer.isVisible();
    if (!isRead || scanner.hasSkipped) {
      // A hook may have made a token of it, which the parser's own lexer would not have come to.
      if (isVisible) tokens.truncate(tokens.count - 1);
      run.add(INVALID_KIND, start, 0);
    } else if (isVisible) {
      const replacement = tokens.replacementAt(tokens.count - 1);
      if (replacement !== null) run.texts.set(run.count, replacement);
      run.add(tokenizer.kind, start, 0);
    } else if (tokenizer.start > start) run.add(~tokenizer.kind, start, 0);
    return isRead;
  }
}

function checkpointAt(start: number, modes: readonly number[], state: string): Checkpoint {
  return { start, modes, state, lexemeCount: 0, reach: 0, isVolatile: true, isStale: true };
}

function modesOf(state: LexerState): number[] {
  const modes: number[] = [];
  for (let { stack } = state; stack >= 0; stack = state.stackBelow(stack)) modes.push(state.modeOf(stack));
  return modes.reverse();
}

/** The second lies behind the first, and counts with what that has shifted. */
function joinDamage(first: Damage, second: Damage): Damage {
  return { from: first.from, to: second.to - first.shift, shift: first.shift + second.shift };
}
