import { BLANK_SITE, type Cell, MISSING, makeCell, wrapCells } from "./cells.ts";
import { CharCalls } from "./char-calls.ts";
import type { CharFrame } from "./char-frames.ts";
import { type Instruction, matchLiteral } from "./char-instructions.ts";
import type { Expectation } from "./frames.ts";
import { NOTHING, NOWHERE, positionAfter, RESTART, type Repair, wholeRule } from "./repairs.ts";
import type { Ending } from "./results.ts";
import { MODE_QUIET, MODE_SYNTAX } from "./tables.ts";

/** Runs the instructions of a grammar with ordered choice. Its stack is on the heap, so no text is too deep for it. */
export abstract class CharInterpreter extends CharCalls {
  /** The length of the extern's match, or else its error. */
  protected abstract callExtern(pos: number, extern: number): number | string;

  // Only the machines of grammars that need these have them.
  protected perform?(
    instruction: Instruction,
    address: number,
    frame: CharFrame,
    pos: number,
    cells: Cell | null,
  ): number;
  protected matchSame?(instruction: Instruction, frame: CharFrame, offset: number): number;
  protected passesAction?(rule: number, frame: CharFrame, cells: Cell, end: number): boolean;
  protected passesChecks?(frame: CharFrame, cells: Cell | null, end: number): boolean;
  protected lacksOperator?(frame: CharFrame, cells: Cell | null): boolean;
  protected withOperator?(frame: CharFrame, pos: number, cells: Cell | null): Cell | null;
  protected isOffside?(pos: number): boolean;
  protected defers?(repair: Repair, instruction: Instruction): boolean;
  protected forceMargin?(instruction: Instruction, address: number, repair: Repair): number;

  protected match(routine: number, start: number, outerMode: number, before: Cell | null): Ending | null {
    const { units, repairs, inspection } = this;
    const { instructions, routines } = this.program;
    const recordFrom = inspection?.recordFrom ?? NOWHERE;
    let frame = this.enter(null, routine, 0, start, outerMode, null, null);
    let { mode } = frame;
    let next = routines[routine]?.start ?? 0;
    let pos = start;
    let cells = before;
    for (;;) {
      const instruction = instructions[next++];
      if (instruction === undefined) return null;
      let { operation } = instruction;
      let end = NOTHING;
      this.work++;
      if (instruction.isAtToken) {
        if (instruction.skips && this.skipWithin(frame, pos) !== pos) {
          const length = (this.skipped.to >> 1) - (pos >> 1);
          cells = makeCell(cells, BLANK_SITE, length, length, this.skipped.cells);
          pos = this.skipped.to;
        }
        const repair = mode === MODE_SYNTAX ? repairs.find(pos) : null;
        const isUnwound = repair !== null && this.isUnwound(frame, repair);
        if (pos >= recordFrom && instruction.terminal !== NOTHING && !isUnwound && !instruction.isLayout)
          this.note(pos, instruction.terminal, next - 1, frame);
        if (instruction.isOnside && this.isOffside?.(pos)) operation = "fail";
        if (repair !== null) {
          this.extend(pos, pos);
          if (isUnwound && !this.mayEndEarly(frame, next - 1, repair)) operation = "fail";
          else if (isUnwound) {
            operation = this.lacksOperator?.(frame, cells) ? "fail" : "return";
            cells = this.withOperator?.(frame, pos, cells) ?? cells;
          } else if (this.defers?.(repair, instruction)) {
            // The instruction runs as if there were no repair.
          } else if (instruction.isLayout && repair.insert === instruction.terminal) {
            cells = this.withSkipped(cells, repair);
            pos = positionAfter(repair);
            this.extend(pos, pos);
            next = this.forceMargin?.(instruction, next - 1, repair) ?? NOTHING;
            if (next !== NOTHING) continue;
            pos = repair.at * 2;
            operation = "fail";
          } else if (repair.insert < 0 || standsFor(repair.insert, instruction)) {
            if (repair.insert >= 0) cells = makeCell(cells, instruction.site, 0, 0, MISSING);
            else next = repair.insert === RESTART && frame.parent === null ? (routines[routine]?.start ?? 0) : next - 1;
            cells = this.withSkipped(cells, repair);
            pos = positionAfter(repair);
            this.extend(pos, pos);
            continue;
          } else if (instruction.canBeEmpty) continue;
          else if (instruction.terminal !== NOTHING && !instruction.isLayout) operation = "fail";
        }
      }
      switch (operation) {
        case "literal":
          end = matchLiteral(instruction, units, pos >> 1);
          this.extend((end < 0 ? ~end : end) * 2 + 2, 0);
          break;
        case "char":
          end = (pos >> 1) + (instruction.set?.widthAt(units, pos >> 1) || -NOWHERE);
          if (pos + 2 > this.reach) this.reach = pos + 2;
          break;
        case "span":
          end = instruction.set?.spanFrom(units, pos >> 1) ?? NOTHING;
          this.work += (end - (pos >> 1)) >> 3;
          if (end * 2 + 2 > this.reach) this.reach = end * 2 + 2;
          break;
        case "end":
          if (pos >> 1 === units.length) end = units.length;
          if (pos > this.reach) this.reach = pos;
          break;
        case "extern": {
          const outcome = this.callExtern(pos, instruction.argument);
          if (typeof outcome === "number") end = (pos >> 1) + outcome;
          else if (pos >= recordFrom) this.note(pos, NOTHING, next - 1, frame, outcome);
          this.extend(Math.max(pos, end * 2), 0);
          break;
        }
        case "skip":
          continue;
        case "try":
        case "guard": {
          if (instruction.set !== null) {
            const at = instruction.skips ? this.skipWithin(frame, pos) : pos;
            if (at + 2 > this.reach) this.reach = at + 2;
            if (instruction.set.widthAt(units, at >> 1) === 0 && at < recordFrom && !this.isRepaired(pos, at, mode)) {
              if (at > this.farthest) this.farthest = at;
              next = instruction.argument;
              continue;
            }
          }
          const below = this.choice;
          const isSilent = below?.isSilent === true;
          if (operation === "try")
            this.choice = {
              below,
              address: instruction.argument,
              pos,
              cells,
              farthest: NOTHING,
              isSilent,
              scope: this.scope,
            };
          continue;
        }
        case "look":
          this.choice = {
            below: this.choice,
            address: instruction.argument,
            pos,
            cells,
            farthest: this.farthest,
            isSilent: true,
            scope: this.scope,
          };
          continue;
        case "again":
        case "commit":
          if (operation === "commit" || this.choice?.pos !== pos) next = instruction.argument;
          this.choice = this.choice?.below ?? null;
          continue;
        case "back":
          if (this.choice)
            ({ pos, cells, farthest: this.farthest, scope: this.scope, below: this.choice } = this.choice);
          next = instruction.argument;
          continue;
        case "wrap":
          if (mode !== MODE_QUIET) cells = wrapCells(null, instruction.site, (pos >> 1) - (frame.start >> 1), cells);
          continue;
        case "jump":
          next = instruction.argument;
          continue;
        case "round":
          // A seed can only be growing where the frame starts.
          if (pos === frame.start) continue;
          this.passRounds(frame, mode * instructions.length, next, pos, cells);
          ({ pos, cells } = this.round);
          continue;
        case "return":
          break;
        case "fail":
          if (instruction.skips && !instruction.isAtToken) pos = this.skipWithin(frame, pos);
          if (pos >= recordFrom)
            this.note(pos, instruction.isAtToken ? NOTHING : instruction.terminal, next - 1, frame);
          break;
        case "call": {
          const callee = routines[instruction.argument];
          if (callee === undefined) break;
          if (inspection !== null && mode === MODE_SYNTAX && !this.choice?.isSilent)
            inspection.calls?.add(frame, next - 1, instruction.argument, pos);
          if (!this.recallCall(frame, callee, instruction.argument, pos)) {
            frame = this.descend(frame, next - 1, instruction, pos, cells);
            ({ mode } = frame);
            next = routines[frame.routine]?.start ?? 0;
            cells = null;
            continue;
          }
          if (this.endings === null) break;
          const to = this.endings.pos + this.shift;
          if (mode !== MODE_QUIET)
            cells = wrapCells(cells, instruction.site, (to >> 1) - (pos >> 1), this.endings.cells);
          pos = to;
          continue;
        }
        case "same":
          end = this.matchSame?.(instruction, frame, pos >> 1) ?? NOTHING;
          break;
        case "act":
          if (mode === MODE_QUIET) continue;
          cells = makeCell(cells, instruction.site, 0, 0, null);
          if (instruction.argument === 0 || this.passesAction?.(instruction.argument - 1, frame, cells, pos)) continue;
          break;
        default:
          next = this.perform?.(instruction, next - 1, frame, pos, cells) ?? NOTHING;
          if (next !== NOTHING) continue;
          // A token that is out of place fails where it starts.
          if (operation === "onside") pos = this.choice?.pos ?? pos;
      }
      if (end >= 0) {
        const length = end - (pos >> 1);
        if (length === 0 && instruction.site.origin.stores === undefined) continue;
        if (mode !== MODE_QUIET && operation !== "extern") cells = makeCell(cells, instruction.site, length, 0, null);
        if (length > 0) pos = end * 2;
        continue;
      }

      let matches = operation === "return";
      for (;;) {
        if (!matches && pos > this.farthest) this.farthest = pos;
        const { choice } = this;
        if (!matches && choice !== null && choice !== frame.outerChoice) {
          ({ address: next, pos, cells, scope: this.scope, below: this.choice } = choice);
          if (choice.farthest !== NOTHING) this.farthest = choice.farthest;
          break;
        }
        this.choice = frame.outerChoice;
        this.scope = frame.scope;
        const own = routines[frame.routine];
        if (matches && own?.isChecked) matches = this.passesChecks?.(frame, cells, pos) === true;
        let ending: Ending | null = matches ? { pos, cells, after: null } : null;
        if (own?.grows) {
          if (ending !== null && (frame.seed === null || pos > frame.seed.pos)) {
            frame.seed = ending;
            next = own.start;
            pos = frame.start;
            cells = null;
            break;
          }
          ending = frame.seed;
        }
        const { parent } = frame;
        if (mode !== MODE_SYNTAX) frame.farthest = this.farthest = frame.start;
        ending = this.leave(frame, ending, !frame.isProvisional && parent !== null);
        if (frame.descent?.outer) {
          const { outer } = this.ascend(frame, frame.descent, ending);
          ending = this.endings;
          if (outer !== null) {
            this.handOver(frame, outer);
            next = routines[outer.routine]?.start ?? 0;
            pos = frame.start;
            cells = null;
            break;
          }
        }
        this.extend(frame.outerReach, frame.outerFarthest);
        if (parent === null) return ending;
        next = frame.call + 1;
        pos = frame.start;
        cells = frame.outerCells;
        const site = instructions[frame.call]?.site ?? BLANK_SITE;
        frame = parent;
        ({ mode } = frame);
        matches = false;
        if (ending === null) continue;
        if (mode !== MODE_QUIET) cells = wrapCells(cells, site, (ending.pos >> 1) - (pos >> 1), ending.cells);
        ({ pos } = ending);
        break;
      }
    }
  }

  /** Notes that the instruction at `state` has been tried. */
  protected note(pos: number, terminal: number, state: number, frame: CharFrame, reason?: string): void {
    const { inspection } = this;
    if (!inspection || this.choice?.isSilent || this.program.tables.routines[frame.routine]?.isPattern) return;
    const expectation = reason
      ? { pos, terminal, state, frame, reason }
      : this.expectationOf(pos, terminal, state, frame);
    const deepest = inspection.withinWord[0]?.pos ?? 0;
    if (frame.mode === MODE_SYNTAX) inspection.expectations.push(expectation);
    else if (pos > deepest) inspection.withinWord = [expectation];
    else if (pos === deepest) inspection.withinWord.push(expectation);
  }

  protected expectationOf(pos: number, terminal: number, state: number, frame: CharFrame): Expectation {
    return { pos, terminal, state, frame };
  }

  private isRepaired(pos: number, skipped: number, mode: number): boolean {
    return mode === MODE_SYNTAX && (this.repairs.find(skipped) !== null || this.repairs.find(pos) !== null);
  }
}

function standsFor(insert: number, { terminal, operation, argument }: Instruction): boolean {
  return insert === terminal || (operation === "call" && insert === wholeRule(argument));
}
