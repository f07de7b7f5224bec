import type { Cell } from "./cells.ts";
import { CharCalls } from "./char-calls.ts";
import type { CharFrame } from "./char-frames.ts";
import type { Instruction } from "./char-instructions.ts";
import type { CharValues, Verdict } from "./char-values.ts";
import { NOTHING, NOWHERE, type Repair } from "./repairs.ts";
import { OUTERMOST, scopeWithin } from "./scopes.ts";
import { MODE_SYNTAX } from "./tables.ts";

/** The instructions that consume nothing, but open and close scopes, ask the user's code, or end the run. */
export abstract class CharScopes extends CharCalls {
  protected abstract readonly values: Pick<CharValues<unknown>, "check" | "test" | "act" | "textAfter"> | null;

  /** The address to go on from, or NOTHING if the instruction at `address` fails. */
  protected perform(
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
      case "indent":
      case "align":
      case "realign":
      case "stray":
        return this.openMargin(instruction, address, frame, pos) ? address + 1 : NOTHING;
      case "onside": {
        const from = (choice?.pos ?? pos) >> 1;
        if (pos >> 1 > from && this.margins?.offsideAt(scope, from)) return NOTHING;
        break;
      }
      case "remember": {
        const from = (choice?.pos ?? pos) >> 1;
        const owner = this.ownerOf(frame);
        owner.texts ??= [];
        owner.texts[argument] = this.values?.textAfter(choice?.cells ?? null, cells, from, pos >> 1) ?? "";
        break;
      }
      case "test":
        this.extend(pos, 0);
        return this.values?.test(argument, frame, cells) === false ? address + 1 : address + 2;
      case "stop":
        if (!scope.isLooking) this.stopAt(instruction, frame, pos);
        return NOTHING;
      default:
        return NOTHING;
    }
    return address + 1;
  }

  /** The offset after the text that the rule has remembered, or NOTHING if that is not there. */
  protected matchSame({ argument }: Instruction, frame: CharFrame, offset: number): number {
    const text = this.ownerOf(frame).texts?.[argument] ?? "";
    const end = offset + text.length;
    this.extend(end * 2 + 2, 0);
    if (this.text.slice(offset, end) !== text) return NOTHING;
    return text !== "" && (this.text.slice(end - 1, end + 1).codePointAt(0) ?? 0) > 0xffff ? NOTHING : end;
  }

  /** Whether the action that ends the cells lets its arm match. */
  protected passesAction(frame: CharFrame, cells: Cell, end: number): boolean {
    if (this.hasNoValue(frame, end)) return true;
    const verdict = this.values?.act(cells, frame.start >> 1, end >> 1) ?? true;
    return this.accepts(verdict, frame, end);
  }

  protected passesChecks(frame: CharFrame, cells: Cell | null, end: number): boolean {
    const { inspection } = this;
    if (this.hasNoValue(frame, end)) return true;
    const verdict = this.values?.check(frame.routine, cells, frame.start >> 1, end >> 1) ?? false;
    if (this.accepts(verdict, frame, end)) return true;
    if (frame.mode === MODE_SYNTAX) this.extend(end, end);
    else if (inspection && end >= inspection.recordFrom) inspection.withinWord = [];
    return false;
  }

  /** Notes that the instruction at the address has been tried, if it matches a terminal. */
  protected note(pos: number, terminal: number, state: number, frame: CharFrame, isAligned = false): void {
    const { inspection, margins, scope } = this;
    const { operation, argument = 0, skips, isOnside } = this.program.instructions[state] ?? {};
    if (!inspection || this.choice?.isSilent || this.program.tables.routines[frame.routine]?.isPattern) return;
    const line =
      operation === "align"
        ? margins?.verdictAt(scope, pos >> 1, isAligned)
        : (skips || isOnside) && margins?.offsideAt(scope, pos >> 1);
    const text = operation === "same" && this.ownerOf(frame).texts?.[argument];
    const expectation = { pos, terminal, state, frame, ...(line && { line }), ...(text && { text }) };
    const deepest = inspection.withinWord[0]?.pos ?? 0;
    if (frame.mode === MODE_SYNTAX) inspection.expectations.push(expectation);
    else if (pos > deepest) inspection.withinWord = [expectation];
    else if (pos === deepest) inspection.withinWord.push(expectation);
  }

  /** Where recovery has inserted an instruction of layout: the address to go on from, or NOTHING. */
  protected forceMargin(instruction: Instruction, address: number, repair: Repair): number {
    const scope = this.margins?.force(instruction, this.scope, repair);
    if (scope) this.scope = scope;
    return scope ? address + 1 : instruction.operation === "indent" ? instruction.argument : NOTHING;
  }

  private openMargin(instruction: Instruction, address: number, frame: CharFrame, pos: number): boolean {
    const scope = this.margins?.open(instruction, this.scope, pos >> 1);
    this.extend(pos + 2, 0);
    if (pos >= (this.inspection?.recordFrom ?? NOWHERE))
      this.note(pos, scope ? NOTHING : instruction.terminal, address, frame, Boolean(scope));
    if (scope) this.scope = scope;
    return Boolean(scope);
  }

  private stopAt({ terminal, skips }: Instruction, frame: CharFrame, from: number): never {
    const { expected = [], label = null } = this.program.tables.terminals[terminal] ?? {};
    const pos = skips ? this.skipWithin(frame, from) : from;
    this.extend(pos, pos);
    // The label speaks of the whole part, so only the first error within that has it.
    const isFirst = (from & 1) === 0 && this.repairs.fingerprint(from, this.farthest) === 0;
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
