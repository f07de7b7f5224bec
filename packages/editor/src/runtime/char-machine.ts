import { checkedEnd, contentStart, externFailed, isStackOverflow, lastOf } from "@tbnf/runtime";
import type { StackItem } from "./call-graph.ts";
import { BLANK_SITE, type Cell, makeCell, TEXT_SITE } from "./cells.ts";
import type { CharFrame, Choice } from "./char-frames.ts";
import type { CharHooks } from "./char-hooks.ts";
import { CharInterpreter } from "./char-interpreter.ts";
import type { CharProgram } from "./char-program.ts";
import type { Expectation, Frame } from "./frames.ts";
import { NOTHING, NOWHERE, type RemoteRepair } from "./repairs.ts";
import type { Damage } from "./results.ts";
import { OUTERMOST, type Scope } from "./scopes.ts";
import { MODE_QUIET, MODE_SYNTAX } from "./tables.ts";

/** A number, a word, a string on one line, or else one character. */
const LIKELY_TOKEN = /^(?:\d+\.\d+|\p{ID_Continue}+|(["'`])(?:(?!\1)[^\\\r\n]|\\.){0,1000}\1|[\s\S])/u;
const LONGEST_LIKELY_STRING = 2002;
const LONGEST_LIKELY_WORD = 200;

/** Reads a document by a grammar over characters. There are no tokens, so recovery guesses where skipped ones end. */
export class CharMachine<Context> extends CharInterpreter {
  private readonly hooks: CharHooks<Context>;
  private readonly context: Context;
  private readonly symbols: readonly string[];

  constructor(program: CharProgram, hooks: CharHooks<Context>, context: Context, smallWork?: number) {
    super(program, smallWork);
    this.hooks = hooks;
    this.context = context;
    this.symbols = program.tables.terminals.flatMap(({ literal = "" }) =>
      /^[^\p{ID_Continue}\s]./u.test(literal) ? literal : [],
    );
  }

  get lastUnit(): number {
    return this.text.length;
  }

  offsetOf(unit: number): number {
    return unit;
  }

  unitsAt(offset: number): number[] {
    return [...new Set([offset, this.skip(offset * 2) >> 1])];
  }

  missingAt(state: number): number {
    // A lookahead that has failed stands before the rest of its routine.
    return this.program.missingAt(this.program.instructions[state]?.operation === "fail" ? state + 1 : state);
  }

  stateAfter(state: number): number {
    return state + 1;
  }

  /** Whether nothing more is consumed in the routine after the terminal or call at the state. */
  isTailCall(state: number): boolean {
    return this.program.instructions[this.pastCommits(state + 1)]?.operation === "return";
  }

  /** Terminals with the same place after them are alike to what follows, as the keywords that can be a name are. */
  placeAfter(item: StackItem): string {
    let { state, node } = item;
    for (let [caller, other] = node.callers; caller && !other && this.isTailCall(state); [caller, other] = node.callers)
      ({ state, node } = caller);
    return `${this.pastCommits(state + 1)} ${node.start}`;
  }

  private pastCommits(address: number): number {
    const { instructions } = this.program;
    let next = address;
    while (instructions[next]?.operation === "commit") next = instructions[next]?.argument ?? 0;
    return next;
  }

  endOfToken(unit: number): number {
    const isQuote = /["'`]/.test(this.text.slice(unit, unit + 1));
    const text = this.text.slice(unit, unit + (isQuote ? LONGEST_LIKELY_STRING : LONGEST_LIKELY_WORD));
    let length = LIKELY_TOKEN.exec(text)?.[0].length ?? 0;
    let seen = isQuote && length === 1 ? text.search(/[\r\n]|$/) : length + 1;
    for (const symbol of this.symbols) {
      if (text.startsWith(symbol)) length = Math.max(length, symbol.length);
      seen = Math.max(seen, symbol.length);
    }
    this.extend((unit + seen) * 2 + 2, 0);
    return unit + length;
  }

  nextToken(unit: number): number {
    return this.afterWhitespace(this.endOfToken(unit));
  }

  allowsRestart(unit: number): boolean {
    const { program } = this;
    return program.tables.restarts && program.allows(lastOf(program.routines)?.start ?? 0, this.units, unit);
  }

  /** Whether the token at the unit can follow the terminal or call at the state. May err towards yes. */
  allowsAfter(state: number, unit: number): boolean {
    const { tables, instructions } = this.program;
    if (tables.terminals[instructions[state]?.terminal ?? NOTHING]?.opensText) return false;
    // What a lookahead has missed is matched again after it.
    if (instructions[state]?.operation === "fail") return true;
    return this.program.allows(state + 1, this.units, unit) || this.skip(unit * 2) > unit * 2;
  }

  skippedCells(from: number, to: number): Cell | null {
    let cells: Cell | null = null;
    for (let at = from; at < to; ) {
      const next = Math.min(this.afterWhitespace(at), to);
      const end = next > at ? next : Math.min(this.endOfToken(at), to);
      const inner = next === this.skipped.to >> 1 ? this.skipped.cells : null;
      cells =
        next > at
          ? makeCell(cells, BLANK_SITE, end - at, end - at, inner)
          : makeCell(cells, TEXT_SITE, end - at, 0, null);
      at = end;
    }
    return cells;
  }

  expectedOf(expectation: Expectation): readonly string[] {
    const label = this.labelOf(expectation);
    if (label !== undefined) return label === "" ? [] : [label];
    if (expectation.reason !== undefined) return [expectation.reason];
    const { routines, terminals } = this.program.tables;
    const { operation, argument = 0 } = this.program.instructions[expectation.state] ?? {};
    const terminal = operation === "fail" && argument > 0 ? argument - 1 : expectation.terminal;
    const { expected = [], routine = NOTHING } = terminals[terminal] ?? {};
    // An extern speaks for itself.
    return routines[routine]?.extern === undefined ? expected : [];
  }

  canInsert(terminal: number): boolean {
    return this.program.tables.terminals[terminal]?.expected[0] !== "end of input";
  }

  literalOf(terminal: number): string | null {
    return this.program.tables.terminals[terminal]?.literal || null;
  }

  tokenNameOf(terminal: number): string | null {
    const { routines, terminals } = this.program.tables;
    return routines[terminals[terminal]?.routine ?? NOTHING]?.name ?? null;
  }

  ruleOf({
    routine,
  }: Pick<Frame, "routine">): { name: string; isLink: boolean; isLevel: boolean; isHidden: boolean } | null {
    const { name, label, isLevel = false } = this.program.tables.routines[routine] ?? {};
    return name === undefined ? null : { name, isLink: false, isLevel, isHidden: label === "" };
  }

  isLayout(terminal: number): boolean {
    return this.program.tables.terminals[terminal]?.layout !== undefined;
  }

  remoteRepairFor(_missed: readonly Expectation[], _unit: number): RemoteRepair | null {
    return null;
  }

  /** The terminals that let lines in a wrong column stand in a block. */
  realignments(): readonly number[] {
    return [];
  }

  /** If the frame's rule has `@recover`: the units at which its first match from this one on starts and ends. */
  resumptionOf({ routine }: Frame, unit: number): [number, number] | null {
    const recovery = this.program.tables.routines[routine]?.recovery;
    if (recovery === undefined) return null;
    for (let at = unit; at < this.text.length; at = this.nextToken(at)) {
      const ending = this.match(recovery, at * 2, MODE_QUIET, null);
      if (ending) return [at, this.afterWhitespace(ending.pos >> 1)];
    }
    return null;
  }

  protected replace(start: number, end: number, inserted: string): Damage {
    const old = this.units;
    const { length } = this.text;
    const fits = length * 2 <= old.buffer.byteLength;
    const units = new Uint16Array(fits ? old.buffer : new ArrayBuffer(2 * (length + (length >> 3))), 0, length);
    if (fits) new Uint16Array(old.buffer).copyWithin(start + inserted.length, end, old.length);
    else {
      units.set(old.subarray(0, start));
      units.set(old.subarray(end), start + inserted.length);
    }
    for (let index = 0; index < inserted.length; index++) units[start + index] = inserted.charCodeAt(index);
    this.units = units;
    return { from: start, to: end, shift: inserted.length - (end - start) };
  }

  protected execute(): Cell | null {
    const start = contentStart(this.text.slice(0, 1));
    this.skipped.from = NOTHING;
    try {
      const mark = start > 0 ? makeCell(null, BLANK_SITE, start, start, null) : null;
      return this.match(this.program.routines.length - 1, start * 2, MODE_SYNTAX, mark)?.cells ?? null;
    } catch (error) {
      // Only whitespace within whitespace, and the values for checks, use the call stack.
      if (!isStackOverflow(error)) throw error;
      this.reach = NOWHERE;
      return null;
    } finally {
      this.choice = null;
      this.scope = OUTERMOST;
    }
  }

  protected ask(pos: number, extern: number): number {
    return answerOf(this.runExtern(pos, extern));
  }

  protected callExtern(pos: number, extern: number): number | string {
    const outcome = this.runExtern(pos, extern);
    this.results.addAnswer(pos, extern, answerOf(outcome), NOWHERE);
    return outcome;
  }

  private runExtern(pos: number, extern: number): number | string {
    const offset = pos >> 1;
    const text = this.text.toString();
    const result = this.hooks.externs?.[extern]?.(text, offset, this.context);
    if (!result) return "";
    return externFailed(result) ? String(result.error) : checkedEnd(result.end, offset, text, "an extern") - offset;
  }

  protected isSettled(frame: CharFrame, starts: number[], _states: (number | string)[]): boolean {
    const own = this.program.routines[frame.routine];
    if (frame.mode !== MODE_SYNTAX || own?.isChecked || own?.cycle !== NOTHING) return false;
    if (frame.parent !== null) return true;
    const { reach } = this;
    let choice = this.choice;
    for (; choice && !this.isOpen(choice); choice = choice.below) starts.push(choice.pos);
    this.reach = reach;
    return choice === null;
  }

  /** Whether going back to the choice could get past the token that stands there. */
  private isOpen({ address, pos, isSilent, scope }: Choice): boolean {
    const { program, units, repairs } = this;
    const skipped = this.skipIn(scope, pos);
    if (isSilent || this.skipped.stop !== null || repairs.fingerprint(pos, skipped) !== 0) return true;
    if (skipped > pos && !program.tables.whitespaces[scope.whitespace]?.isWhole) return true;
    return program.allows(address, units, pos >> 1) || program.allows(address, units, skipped >> 1);
  }

  protected skipIn(scope: Scope, pos: number): number {
    const outer = this.scope;
    this.scope = scope;
    const to = this.skip(pos);
    this.scope = outer;
    return to;
  }

  /** The outermost label of the rules that start where the expectation is. */
  protected labelOf({ pos, frame }: Expectation): string | undefined {
    let label: string | undefined;
    for (let outer: Frame | null = frame; outer && outer.start >> 1 === pos >> 1; outer = outer.parent)
      label = this.program.tables.routines[outer.routine]?.label ?? label;
    return label;
  }

  private afterWhitespace(offset: number): number {
    const skips = this.program.instructions[lastOf(this.program.routines)?.start ?? 0]?.skips;
    return skips ? this.skip(offset * 2) >> 1 : offset;
  }
}

/** A length, or a negative hash of an error, since another error makes another message. */
function answerOf(outcome: number | string): number {
  if (typeof outcome === "number") return outcome;
  let hash = 0;
  for (let index = 0; index < outcome.length; index++) hash = (hash * 31 + outcome.charCodeAt(index)) & 0xfffffff;
  return ~hash;
}
