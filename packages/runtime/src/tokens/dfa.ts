import { lastAtOrBefore } from "../line-index.ts";
import { isWholeChar, widthOfPoint } from "../text.ts";
import { DeadEnds, SCAN_BLOCK } from "./dead-ends.ts";
import { plainKindOf, type RuleMatch } from "./rule-match.ts";
import { type CharClasses, type DfaTables, NO_LIMIT } from "./tables.ts";
import type { TokenList } from "./token-list.ts";

/** Says whether a lexer predicate holds at an offset. */
export type ScanTest = (predicate: number, offset: number) => boolean;

// An edge leads to a row if it is positive, and to the test at `FIRST_TEST - edge` if it is below these two.
export const UNKNOWN_EDGE = 0;
export const DEAD_EDGE = -1;
export const FIRST_TEST = -2;

// The lexer is quadratic at worst. It gives up at a limit that is linear in the input.
const SPARE_LEXER_STEPS = 20_000_000;
const LEXER_STEPS_A_CHARACTER = 50;
const MOST_COUNTED_CHARACTERS = 40_000_000;
/** So many characters read in vain take as long as one step of a thread. */
const CHARACTERS_A_STEP = 16;

export class AmbiguousTokenError extends RangeError {
  readonly offset: number;

  constructor(offset: number, reason: string) {
    super(reason);
    this.offset = offset;
  }
}

/**
 * Matches tokens by a table. A state is a row of `cells`: what it accepts, then its edge for each character class and
 * for the end of the input.
 */
export class Dfa {
  /** Where the last match ends. */
  end = 0;
  /** The offset of the last character that the last match looked at, or the text's length if it saw the end. */
  reach = 0;
  /** The limit on `steps`. */
  mostSteps = NO_LIMIT;
  /** The work that is not linear in the text: making states, and reading past the ends of tokens. */
  steps = 0;
  /** Only from `beginText` to `endText`. */
  protected deadEnds: DeadEnds | null = null;
  protected width = 0;
  protected cells: Int32Array = new Int32Array(0);
  /** The edge into each mode. */
  protected starts: number[] = [];
  /**
   * Three numbers each: a question, and the edges for no and yes. A question is twice a predicate, plus 1 if it is
   * about the place before the edge's character.
   */
  protected tests: number[] = [];
  protected accepted: (RuleMatch | null)[] = [null];
  /** The `plainKindOf` each of `accepted`. */
  protected plainKinds = [0];
  protected readonly chars: CharClasses;
  private readonly ascii = new Int32Array(128);

  constructor(chars: CharClasses) {
    this.chars = chars;
    for (const column of chars.classes) this.width = Math.max(this.width, column + 2);
    for (let code = 0; code < 128; code++) this.ascii[code] = this.columnOf(code);
  }

  /** Takes the states that the generator has worked out. */
  load({ rows, rowCount, starts, tests, matchKinds, matchCommands, commandLists }: DfaTables): this {
    const { width } = this;
    const cells = new Int32Array(rowCount * width);
    cells.fill(DEAD_EDGE, 0, width);
    for (let at = 0, row = width, newest = 0; at < rows.length; row += width) {
      const model = (rows[at++] ?? 0) * width;
      cells.copyWithin(row, model, model + width);
      cells[row] = rows[at++] ?? 0;
      for (let column = rows[at++] ?? 0; column > 0; column = rows[at++] ?? 0) {
        const edge = rows[at] === 0 ? newest + width : this.edgeOf(rows[at]);
        newest = Math.max(newest, edge);
        cells[row + column] = edge;
        at++;
      }
    }
    this.cells = cells;
    for (const code of starts) this.starts.push(this.edgeOf(code));
    for (const code of tests) this.tests.push(this.tests.length % 3 === 0 ? code : this.edgeOf(code));
    for (let at = 0; at < matchKinds.length; at++)
      this.addMatch({ kind: matchKinds[at] ?? 0, commands: commandLists[matchCommands[at] ?? 0] ?? [] });
    return this;
  }

  /** Promises that every match is in one text, until this or `endText` is called. */
  beginText(): void {
    this.deadEnds = new DeadEnds();
  }

  /** Lets go of what has grown large. Not to be called during a match. */
  endText(): void {
    this.deadEnds = null;
  }

  /** Starts to count the steps on a text. */
  allowStepsFor(length: number): void {
    this.steps = 0;
    this.mostSteps = SPARE_LEXER_STEPS + LEXER_STEPS_A_CHARACTER * Math.min(length, MOST_COUNTED_CHARACTERS);
  }

  /** The longest match at the offset, or null. */
  match(text: string, offset: number, mode: number, test: ScanTest): RuleMatch | null {
    const { ascii } = this;
    const { length } = text;
    let row = this.starts[mode] ?? UNKNOWN_EDGE;
    if (row <= 0) row = this.follow(row, 0, mode, offset, offset, test);
    let { cells } = this;
    let accepted = row > 0 ? (cells[row] ?? 0) : 0;
    let end = offset;
    let at = offset;
    const comparesUntil = this.deadEnds ? this.deadEnds.beginScan() : 0;
    let followedAt = 0;
    let knownReach = 0;
    while (row > 0 && knownReach === 0) {
      let column = this.width - 1;
      let after = at;
      if (at < length) {
        const code = text.charCodeAt(at);
        if (code < 128) {
          after++;
          column = ascii[code] ?? 0;
        } else {
          const point = text.codePointAt(at) ?? 0;
          after += widthOfPoint(point);
          column = this.columnOf(point);
        }
      }
      let next = cells[row + column] ?? 0;
      if (next <= 0) {
        if (next === DEAD_EDGE) break;
        next = this.follow(next, row, column, at, after, test);
        cells = this.cells;
        followedAt = after;
        if (next <= 0) break;
      }
      row = next;
      const match = cells[row] ?? 0;
      if (match > 0) {
        accepted = match;
        end = after;
      }
      if (after === at) break;
      if (after < comparesUntil && (at ^ after) >= SCAN_BLOCK && this.deadEnds)
        knownReach = this.deadEnds.enterBlock(after, row);
      at = after;
    }
    this.end = end;
    this.reach = knownReach || at;
    if (at - end > CHARACTERS_A_STEP) this.spend(Math.floor((at - end) / CHARACTERS_A_STEP), offset);
    if (this.deadEnds && (offset < comparesUntil || at - end >= SCAN_BLOCK))
      this.deadEnds.finishScan(Math.max(end, followedAt), this.reach);
    return this.accepted[accepted] ?? null;
  }

  /**
   * Adds tokens to the list for as long as nothing is needed but edges to rows: no predicate, no command to carry out,
   * no going back to a shorter match, no character of several units and no more room. Returns where the token starts that
   * `match` has to take.
   */
  addPlainTokens(text: string, offset: number, mode: number, tokens: TokenList): number {
    if (this.deadEnds && offset < this.deadEnds.limit) return offset;
    const { ascii, cells, plainKinds } = this;
    const { length } = text;
    const first = this.starts[mode] ?? 0;
    const { kinds, starts, ends } = tokens;
    let { count } = tokens;
    let start = offset;
    for (let at = offset, row = first; at < length && row > 0; at++) {
      const code = text.charCodeAt(at);
      let column = 0;
      if (code < 128) column = ascii[code] ?? 0;
      else if (isWholeChar(code)) column = this.columnOf(code);
      else break;
      const next = cells[row + column] ?? 0;
      // Within a run, the processor can then go ahead without waiting for the table.
      if (next === row) continue;
      if (next === DEAD_EDGE) {
        const kind = plainKinds[cells[row] ?? 0] ?? 0;
        if (kind === 0 || at === start || count === kinds.length) break;
        if (kind > 0) {
          kinds[count] = kind;
          starts[count] = start;
          ends[count++] = at;
        }
        start = at;
        row = cells[first + column] ?? 0;
      } else row = next;
    }
    tokens.count = count;
    return start;
  }

  spend(steps: number, offset: number): void {
    this.steps += steps;
    if (this.steps <= this.mostSteps) return;
    const reason = `the tokens are too ambiguous: the lexer got no further within the limit of ${this.mostSteps} steps`;
    throw new AmbiguousTokenError(offset, reason);
  }

  /** Where an edge leads, past its tests. From row 0 it is the edge into the mode in `_column`. */
  protected follow(edge: number, _row: number, _column: number, before: number, after: number, test: ScanTest): number {
    const { tests } = this;
    let next = edge;
    while (next <= FIRST_TEST) {
      const question = tests[FIRST_TEST - next] ?? 0;
      next = tests[FIRST_TEST - next + (test(question >> 1, question & 1 ? before : after) ? 2 : 1)] ?? 0;
    }
    return next;
  }

  protected addMatch(match: RuleMatch): number {
    this.plainKinds.push(plainKindOf(match));
    return this.accepted.push(match) - 1;
  }

  private edgeOf(code = 0): number {
    return code & 1 ? -(code >> 1) : (code >> 1) * this.width;
  }

  private columnOf(point: number): number {
    const { ranges, classes } = this.chars;
    return classes[lastAtOrBefore(ranges, ranges.length, point)] ?? 0;
  }
}
