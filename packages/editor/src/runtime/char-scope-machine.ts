import { type Cell, type CellSite, padOf, wrapCells } from "./cells.ts";
import type { CharFrame } from "./char-frames.ts";
import type { CharHooks } from "./char-hooks.ts";
import type { Instruction } from "./char-instructions.ts";
import { CharMachine } from "./char-machine.ts";
import type { CharProgram } from "./char-program.ts";
import { CharValues, type Verdict } from "./char-values.ts";
import type { Expectation, FinalError, Frame } from "./frames.ts";
import { listCells } from "./packing.ts";
import { NOTHING, NOWHERE } from "./repairs.ts";
import type { Ending } from "./results.ts";
import { OUTERMOST, scopeWithin } from "./scopes.ts";
import { MODE_SYNTAX } from "./tables.ts";

/** A final error on its way out of a run. It is no `Error`, so that it costs no stack trace. */
class Halt {
  readonly stop: FinalError;

  constructor(stop: FinalError) {
    this.stop = stop;
  }
}

/** For grammars that hand something down, ask the user's code, end with final errors or have tables of operators. */
export class ScopeMachine<Context> extends CharMachine<Context> {
  private readonly values: CharValues<Context>;

  constructor(program: CharProgram, hooks: CharHooks<Context>, context: Context, smallWork?: number) {
    super(program, hooks, context, smallWork);
    this.values = new CharValues(this, program.tables, hooks, context);
  }

  override unitsAt(offset: number): number[] {
    const scopes = this.program.tables.whitespaces.map((_, whitespace) => scopeWithin(OUTERMOST, { whitespace }));
    return [...new Set([offset, ...scopes.map((scope) => this.skipIn(scope, offset * 2) >> 1)])].sort((a, b) => a - b);
  }

  override expectedOf(expectation: Expectation): readonly string[] {
    const { text } = expectation;
    return text === undefined || this.labelOf(expectation) !== undefined
      ? super.expectedOf(expectation)
      : [JSON.stringify(text)];
  }

  override offered(expectations: readonly Expectation[]): readonly Expectation[] {
    const { routines, terminals } = this.program.tables;
    return expectations.filter(
      (it) => this.labelOf(it) !== "" && routines[terminals[it.terminal]?.routine ?? NOTHING]?.label !== "",
    );
  }

  override resumptionOf(frame: Frame, unit: number): [number, number] | null {
    this.scope = scopeWithin(OUTERMOST, { isLooking: true });
    const resumption = super.resumptionOf(frame, unit);
    this.scope = OUTERMOST;
    return resumption;
  }

  protected override execute(): Cell | null {
    try {
      return super.execute();
    } catch (thrown) {
      if (!(thrown instanceof Halt)) throw thrown;
      if (this.inspection) this.inspection.stop = thrown.stop;
      return null;
    }
  }

  protected override isSettled(frame: CharFrame, starts: number[], states: (number | string)[]): boolean {
    if (frame.texts !== null) states.push(JSON.stringify(frame.texts));
    return !this.program.tables.routines[frame.routine]?.readsFields && super.isSettled(frame, starts, states);
  }

  /** The skip may only be a look ahead, so a final error is kept for `skipWithin`. */
  protected override matchWhitespace(routine: number, pos: number): Ending | null {
    const { choice, scope, skipped } = this;
    try {
      const ending = super.matchWhitespace(routine, pos);
      skipped.stop = null;
      return ending;
    } catch (thrown) {
      if (!(thrown instanceof Halt)) throw thrown;
      this.choice = choice;
      this.scope = scopeWithin(scope, { isLooking: true });
      const ending = super.matchWhitespace(routine, pos);
      this.scope = scope;
      skipped.stop = thrown.stop;
      return ending;
    }
  }

  /** A final error within the whitespace ends the run unless a repair follows. */
  protected override skipWithin(frame: CharFrame, pos: number): number {
    const to = this.skip(pos);
    const { stop } = this.skipped;
    if (stop === null || (to & 1) === 1 || this.repairs.find(to) !== null) return to;
    this.extend(to, to);
    this.halt(frame, stop);
  }

  /** The address to go on from, or NOTHING if the instruction at `address` fails. */
  protected override perform(
    instruction: Instruction,
    address: number,
    frame: CharFrame,
    pos: number,
    cells: Cell | null,
  ): number {
    const { operation, argument } = instruction;
    const { scope, choice } = this;
    switch (operation) {
      case "count":
        this.scope = scopeWithin(scope, {});
        break;
      case "tally":
        if (scope.rounds === argument) return NOTHING;
        this.scope = scopeWithin(scope.outer ?? OUTERMOST, { rounds: scope.rounds + 1 });
        break;
      case "muffle":
        this.scope = scopeWithin(scope, { isLooking: true });
        break;
      case "free":
        this.scope = scopeWithin(scope, { margin: 0, marginAt: NOTHING });
        break;
      case "skipping":
        this.scope = scopeWithin(scope, { whitespace: argument });
        break;
      case "restore":
      case "endSkipping":
        if (scope.rounds < argument) return NOTHING;
        this.scope = scope.outer ?? OUTERMOST;
        break;
      case "remember": {
        const from = (choice?.pos ?? pos) >> 1;
        const owner = this.ownerOf(frame);
        owner.texts ??= [];
        owner.texts[argument] = this.values.textAfter(choice?.cells ?? null, cells, from, pos >> 1);
        break;
      }
      case "test":
        this.extend(pos, 0);
        return this.values.test(argument, frame, cells) ? address + 2 : address + 1;
      case "stop":
        if (!scope.isLooking) this.stopAt(instruction, frame, pos);
        return NOTHING;
      default:
        return NOTHING;
    }
    return address + 1;
  }

  /** The offset after the text that the rule has remembered, or NOTHING if that is not there. */
  protected override matchSame({ argument }: Instruction, frame: CharFrame, offset: number): number {
    const text = this.ownerOf(frame).texts?.[argument] ?? "";
    const end = offset + text.length;
    this.extend(end * 2 + 2, 0);
    if (this.text.slice(offset, end) !== text) return NOTHING;
    return text !== "" && (this.text.slice(end - 1, end + 1).codePointAt(0) ?? 0) > 0xffff ? NOTHING : end;
  }

  /** Whether the action that ends the cells lets its arm match. */
  protected override passesAction(rule: number, frame: CharFrame, cells: Cell, end: number): boolean {
    if (this.hasNoValue(frame, end)) return true;
    const verdict = this.values.act(rule, cells, frame.start >> 1, end >> 1);
    return this.accepts(verdict, frame, end);
  }

  protected override passesChecks(frame: CharFrame, cells: Cell | null, end: number): boolean {
    const { inspection } = this;
    if (this.hasNoValue(frame, end)) return true;
    const verdict = this.values.check(frame.routine, cells, frame.start >> 1, end >> 1);
    if (this.accepts(verdict, frame, end)) return true;
    if (frame.mode === MODE_SYNTAX) this.extend(end, end);
    else if (inspection && end >= inspection.recordFrom) inspection.withinWord = [];
    return false;
  }

  protected override expectationOf(pos: number, terminal: number, state: number, frame: CharFrame): Expectation {
    const { operation, argument = 0 } = this.program.instructions[state] ?? {};
    const text = operation === "same" && this.ownerOf(frame).texts?.[argument];
    return { pos, terminal, state, frame, ...(text && { text }) };
  }

  /** Whether the frame is an operator's, and has matched no more than the operand before that. */
  protected override lacksOperator({ routine }: CharFrame, cells: Cell | null): boolean {
    if (!this.program.tables.routines[routine]?.followsOperand) return false;
    return listCells(cells).filter(({ site }) => site.role !== "trivia" && site.role !== "error").length < 2;
  }

  /** The cells of a frame that recovery ends. If that cuts an operator short, they are still its node. */
  protected override withOperator(frame: CharFrame, pos: number, cells: Cell | null): Cell | null {
    let arm = this.choice;
    if (arm === frame.outerChoice) return cells;
    while (arm !== null && arm.below !== frame.outerChoice) arm = arm.below;
    const site = arm && this.operatorBefore(arm.address);
    const hasBegun = arm !== null && (pos >> 1) - padOf(cells) > arm.pos >> 1;
    return site && hasBegun ? wrapCells(null, site, (pos >> 1) - (frame.start >> 1), cells) : cells;
  }

  /** Leaves all the calls under way, of which nothing is remembered. */
  private halt(innermost: CharFrame, stop: FinalError): never {
    for (let frame: CharFrame | null = innermost; frame !== null; frame = frame.parent) {
      if (frame.mode !== MODE_SYNTAX) frame.farthest = this.farthest = frame.start;
      this.extend(Math.max(frame.reach, frame.outerReach), Math.max(frame.farthest, frame.outerFarthest));
    }
    throw new Halt(stop);
  }

  /** The site of the operator whose arm ends before the address, if one does. */
  private operatorBefore(address: number): CellSite | null {
    let at = address - 2;
    if (this.program.instructions[at]?.operation === "act") at--;
    const { operation, argument, site = null } = this.program.instructions[at] ?? {};
    return operation === "wrap" && argument === 1 ? site : null;
  }

  private stopAt({ terminal, skips }: Instruction, frame: CharFrame, from: number): never {
    const { expected = [], label = null } = this.program.tables.terminals[terminal] ?? {};
    const pos = skips ? this.skipWithin(frame, from) : from;
    this.extend(pos, pos);
    // The label speaks of the whole part, so only the first error within that has it.
    const isFirst = (from & 1) === 0 && this.repairs.fingerprint(from, NOWHERE) === 0;
    this.halt(frame, { unit: pos >> 1, expected, label: isFirst ? label : null, waiver: NOTHING });
  }

  /** A node that has been repaired has none. */
  private hasNoValue({ mode, start }: CharFrame, end: number): boolean {
    this.extend(end, 0);
    return mode === MODE_SYNTAX && this.repairs.fingerprint(start, end) !== 0;
  }

  /** A final error ends the run, unless a lookahead is open or recovery has waived it. */
  private accepts(verdict: Verdict, frame: CharFrame, end: number): boolean {
    if (typeof verdict === "boolean") return verdict;
    const { start } = frame;
    if (this.scope.isLooking) return false;
    if ((start & 1) === 1 || this.repairs.fingerprint(start, end) !== 0) return true;
    const { reason: label, offset: unit } = verdict;
    this.extend(end, end);
    this.halt(frame, { unit, expected: [], label, waiver: Math.max((end >> 1) - 1, start >> 1) });
  }

  /** The frame of the rule that the frame is part of. */
  private ownerOf(frame: CharFrame): CharFrame {
    let owner = frame;
    while (owner.parent !== null && this.program.routines[owner.routine]?.isLocal) owner = owner.parent;
    return owner;
  }
}
