import {
  describeKind,
  END_KIND,
  INVALID_KIND,
  lastOf,
  type Scanner,
  type Token,
  type TokenHooks,
  TokenList,
} from "@tbnf/runtime";
import { type Cell, makeCell, TEXT_SITE } from "./cells.ts";
import type { Expectation, Frame } from "./frames.ts";
import { lexWithRewriter, RecordingScanner } from "./hooked-lexer.ts";
import { Lexemes } from "./lexemes.ts";
import { PredicateWatch } from "./predicate-view.ts";
import type { Damage } from "./results.ts";
import { ResumedLexer } from "./resumed-lexer.ts";
import { TokenInterpreter } from "./token-interpreter.ts";
import type { TokenProgram } from "./token-program.ts";
import type { TokenFrame } from "./token-threads.ts";

/** Reads a document by a grammar over tokens. */
export class TokenMachine<Context> extends TokenInterpreter {
  private readonly scanner: Scanner;
  private readonly hooks: TokenHooks<Context>;
  private readonly context: Context;
  private readonly resumed: ResumedLexer<Context> | null;
  private hooked: { tokens: TokenList; numbers: number[] } | null = null;
  /** An empty list over the present text, which knows its lines. */
  private tokenMaker: TokenList | null = null;
  private watch: PredicateWatch;

  /** A lexer with hooks needs a RecordingScanner. */
  constructor(
    program: TokenProgram,
    scanner: Scanner,
    hooks: TokenHooks<Context>,
    context: Context,
    smallWork?: number,
  ) {
    super(program, new Lexemes(program.tables.tokens, scanner), smallWork);
    this.scanner = scanner;
    this.hooks = hooks;
    this.context = context;
    const { kinds, lexer } = program.tables.tokens;
    const { rewriter } = hooks;
    this.resumed =
      scanner instanceof RecordingScanner && typeof rewriter !== "function" && !rewriter?.rewrite
        ? new ResumedLexer(this.lexemes, scanner, { ...lexer, kinds }, hooks, context)
        : null;
    this.watch = this.makeWatch();
  }

  get lastUnit(): number {
    return this.lexemes.count - 1;
  }

  offsetOf(unit: number): number {
    return this.lexemes.startOf(Math.min(unit, this.lastUnit));
  }

  unitsAt(offset: number): number[] {
    const unit = this.visibleFrom(this.lexemes.indexAt(offset));
    return this.offsetOf(unit) < offset ? [] : [unit];
  }

  missingAt(state: number): number {
    return this.program.missingAt(state);
  }

  stateAfter(state: number): number {
    return this.program.network.nexts[state] ?? 0;
  }

  /** The call that every run begins with. */
  get documentCall(): Pick<Frame, "routine" | "start"> {
    return { routine: this.program.network.routines.length - 1, start: this.visibleFrom(0) * 2 };
  }

  kindAt(unit: number): number {
    return this.lexemes.kinds[unit] ?? 0;
  }

  /** The token before, or else the first unit. */
  previousToken(unit: number): number {
    let previous = Math.max(unit - 1, 0);
    while (previous > 0 && this.kindAt(previous) < 0) previous--;
    return previous;
  }

  endOfToken(unit: number): number {
    return this.offsetOf(unit + 1);
  }

  nextToken(unit: number): number {
    const next = this.visibleFrom(Math.min(unit + 1, this.lastUnit));
    this.extend(next * 2, 0);
    return next;
  }

  allowsRestart(unit: number): boolean {
    const { program } = this;
    return (
      program.tables.restarts && program.admits(lastOf(program.network.routines) ?? 0, this.lexemes.kinds[unit] ?? 0)
    );
  }

  /** Whether the token at the unit can come at the state. May err towards yes. */
  admits(state: number, unit: number): boolean {
    return this.program.admits(state, this.kindAt(unit));
  }

  skippedCells(from: number, to: number): Cell | null {
    let cells: Cell | null = null;
    for (let unit = from; unit < to; unit++) {
      const kind = this.lexemes.kinds[unit] ?? 0;
      const site = kind === INVALID_KIND ? TEXT_SITE : (this.program.tokenSites[kind] ?? TEXT_SITE);
      if (kind < 0) cells = this.triviaCells(unit, unit + 1, cells);
      else cells = makeCell(cells, site, this.endOfToken(unit) - this.offsetOf(unit), 0, null);
    }
    return cells;
  }

  expectedOf({ terminal }: Expectation): readonly string[] {
    return [describeKind(this.program.tables.tokens, terminal)];
  }

  canInsert(terminal: number): boolean {
    return terminal !== END_KIND;
  }

  literalOf(terminal: number): string | null {
    return this.program.literals[terminal] ?? null;
  }

  tokenNameOf(terminal: number): string | null {
    return terminal > INVALID_KIND && this.literalOf(terminal) === null
      ? (this.program.tables.sites[terminal]?.kind ?? null)
      : null;
  }

  override namesOf(terminal: number): string[] {
    const { kind = "", spelling = kind } = this.program.tables.sites[terminal] ?? {};
    return [kind, spelling];
  }

  ruleOf({ routine }: Pick<Frame, "routine">): { name: string; isLink: boolean } | null {
    const site = this.program.sites[routine];
    return site?.origin.rule === undefined || site.role === "group"
      ? null
      : { name: site.kind, isLink: site.role === "link" };
  }

  get hasLexerHooks(): boolean {
    return this.scanner instanceof RecordingScanner;
  }

  tokenAt(offset: number, kind?: number): Token {
    return this.tokenOfUnit(this.unitAt(offset, kind));
  }

  textAt(offset: number, kind: number): string {
    const unit = this.unitAt(offset, kind);
    if (this.hooked) return this.tokenOfUnit(unit).text;
    return this.lexemes.texts.get(unit) ?? this.text.slice(offset, this.endOfToken(unit));
  }

  /** Has the lexer go on from the unit with another stack of modes. What it gives undoes that and all later switches. */
  switchModes(unit: number, stack: number): () => void {
    const restack = (to: number): void => {
      this.forget(this.lexemes.restack(this.text, unit, to));
    };
    const own = this.lexemes.stackAt(unit);
    restack(stack);
    return () => restack(own);
  }

  holdsAt(offset: number, predicate: number): boolean {
    return this.ask(this.unitAt(offset) * 2, predicate) === 1;
  }

  /** Of the units that start at the offset, the one of that kind, or the first that the parser sees. */
  private unitAt(offset: number, kind?: number): number {
    const { lexemes } = this;
    let first = lexemes.indexAt(offset);
    while (first > 0 && lexemes.startOf(first - 1) === offset) first--;
    for (let unit = first; unit < this.lastUnit && lexemes.startOf(unit) === offset; unit++)
      if (lexemes.kinds[unit] === kind) return unit;
    return this.visibleFrom(first);
  }

  /** A token whose text a hook has replaced may be one that was peeked at before it was. */
  protected override forget(damage: Damage): Damage | null {
    return super.forget(damage, this.lexemes.texts.size > 0);
  }

  protected replace(start: number, end: number, inserted: string): Damage {
    const { lexemes, scanner, text } = this;
    const shift = inserted.length - (end - start);
    this.tokenMaker = null;
    this.watch = this.makeWatch();
    if (this.resumed) return this.resumed.relex(text.toString(), start, end, shift);
    if (!(scanner instanceof RecordingScanner)) return lexemes.relex(text, start, end, shift);
    const { run, tokens, numbers } = lexWithRewriter(
      text.toString(),
      this.program.tables.tokens,
      scanner,
      this.hooks,
      this.context,
    );
    this.hooked = { tokens, numbers };
    return lexemes.splice(0, this.lastUnit, run, start, end, shift);
  }

  protected ask(pos: number, predicate: number): number {
    const { watch } = this;
    watch.begin(pos >> 1, predicate);
    const holds = this.hooks.parserPredicates?.[predicate]?.(watch.view, this.context);
    this.sight = watch.sight;
    return holds ? 1 : 0;
  }

  testPredicate(pos: number, predicate: number): boolean {
    const answer = this.ask(pos, predicate);
    this.results.addAnswer(pos, predicate, answer, this.sight);
    return answer === 1;
  }

  protected isSettled({ best, parent }: TokenFrame, _starts: number[], states: (number | string)[]): boolean {
    // A repair may depend on the lexer's modes too.
    if (parent === null) states.push(this.lexemes.stackAt(this.round.pos >> 1));
    return best?.after === null;
  }

  private makeWatch(): PredicateWatch {
    const rewritten = (unit: number, distance: number): Token | null =>
      this.hooked?.tokens.peek((this.hooked.numbers[unit] ?? 0) + distance) ?? null;
    const isRewritten = this.hasLexerHooks && !this.resumed;
    return new PredicateWatch(this, this.program.tables.tokens.predicateArgs, isRewritten ? rewritten : null);
  }

  tokenOfUnit(unit: number): Token {
    const { hooked, lexemes } = this;
    if (hooked) return hooked.tokens.at(hooked.numbers[unit] ?? 0);
    this.tokenMaker ??= new TokenList(this.text.toString(), this.program.tables.tokens.kinds);
    const { kinds, texts } = lexemes;
    const replacement = texts.size > 0 ? texts.get(unit) : undefined;
    return this.tokenMaker.tokenOf(kinds[unit] ?? 0, lexemes.startOf(unit), lexemes.startOf(unit + 1), replacement);
  }
}
