import type { Cell } from "./cells.ts";
import type { CharFrame, Choice } from "./char-frames.ts";
import { CharClass, type Instruction, type Routine } from "./char-instructions.ts";
import type { CharProgram } from "./char-program.ts";
import type { Descent } from "./descents.ts";
import { Machine } from "./machine.ts";
import { NOTHING } from "./repairs.ts";
import type { Ending } from "./results.ts";
import { MODE_SYNTAX, MODE_WORD } from "./tables.ts";

const MODES = 3;
/** A key for each mode, and as many again for what an inspection finds within lookaheads. */
const KEYS_A_ROUTINE = 2 * MODES;
const NO_CHARS = new CharClass([]);

/** How the interpreter over characters gets into a routine: past whitespace, by a known result, or with a frame. */
export abstract class CharCalls extends Machine {
  protected readonly program: CharProgram;
  /** The text again, in a form that an edit can change in place. */
  protected units = new Uint16Array(0);
  protected choice: Choice | null = null;
  /** The last skip: where it started and ended, what it looked at, and the cells within it. */
  protected readonly skipped: { from: number; to: number; reach: number; cells: Cell | null } = {
    from: NOTHING,
    to: 0,
    reach: 0,
    cells: null,
  };
  private readonly blanks: CharClass;
  private readonly openers: CharClass;

  constructor(program: CharProgram, smallWork = 256) {
    super(program.routines.length * KEYS_A_ROUTINE, smallWork);
    this.program = program;
    this.blanks = program.classes[program.tables.whitespace.blanks] ?? NO_CHARS;
    this.openers = program.classes[program.tables.whitespace.openers] ?? NO_CHARS;
  }

  /** Runs a routine to its end. `before` are cells to put first. */
  protected abstract match(routine: number, start: number, outerMode: number, before: Cell | null): Ending | null;

  /** The position after any whitespace. */
  protected skip(pos: number): number {
    const { skipped, units } = this;
    if (skipped.from !== pos) {
      let to = this.blanks.spanFrom(units, pos >> 1) * 2;
      let reach = to + 2;
      let cells: Cell | null = null;
      if (!this.program.tables.whitespace.isWhole || this.openers.widthAt(units, to >> 1) > 0) {
        const { choice, farthest, reach: outerReach } = this;
        this.choice = { below: null, address: 0, pos, cells, farthest, isSilent: true };
        this.reach = pos;
        const ending = this.match(this.program.tables.whitespace.routine, pos & ~1, MODE_WORD, null);
        to = ending?.pos ?? pos;
        cells = ending?.cells ?? null;
        reach = this.reach;
        this.choice = choice;
        this.farthest = farthest;
        this.reach = outerReach;
      }
      skipped.from = pos;
      skipped.to = Math.max(to, pos);
      skipped.reach = reach;
      skipped.cells = cells;
    }
    if (skipped.reach > this.reach) this.reach = skipped.reach;
    return skipped.to;
  }

  private keyOf(routine: number, mode: number): number {
    return routine * KEYS_A_ROUTINE + mode + (this.inspection !== null && this.choice?.isSilent ? MODES : 0);
  }

  protected recallCall(caller: CharFrame, callee: Routine, routine: number, pos: number): boolean {
    let isProvisional = false;
    for (
      let grower = callee.cycle === NOTHING ? null : this.growerAt(caller, pos);
      grower?.start === pos;
      grower = grower.grower
    ) {
      isProvisional ||= this.program.routines[grower.routine]?.cycle === callee.cycle;
      if (grower.routine !== routine) continue;
      this.endings = grower.seed;
      this.shift = 0;
      return true;
    }
    return !isProvisional && this.recall(this.keyOf(routine, Math.max(caller.mode, callee.mode)), pos);
  }

  /** The innermost frame that is growing a seed at the position. */
  private growerAt(caller: CharFrame | null, pos: number): CharFrame | null {
    if (caller === null || caller.start !== pos) return null;
    return this.program.routines[caller.routine]?.grows ? caller : caller.grower;
  }

  /** The frame for a call, or for the innermost that it is bound to lead to. */
  protected descend(
    caller: CharFrame,
    call: number,
    { argument, skips }: Instruction,
    pos: number,
    cells: Cell | null,
  ): CharFrame {
    const code = skips && caller.mode === MODE_SYNTAX ? (this.units[pos >> 1] ?? 128) : 128;
    const descent = code < 128 ? this.program.descents.from(argument, code) : null;
    if (!descent?.outer || !this.mayDescend(this.keyOf(descent.routine, MODE_SYNTAX), pos) || this.skip(pos) !== pos) {
      return this.enter(caller, argument, call, pos, caller.mode, cells, null);
    }
    const frame = this.enter(caller, descent.routine, call, pos, MODE_SYNTAX, cells, descent);
    // The calls that are passed over would have looked this far.
    this.reach = Math.max(this.skipped.reach, pos + 2);
    return frame;
  }

  /** Ends the calls that end along with the frame's. Returns the outermost of them, whose ending is in `endings`. */
  protected ascend({ start }: CharFrame, descent: Descent, ending: Ending | null): Descent {
    const { repairs } = this;
    const at = ending === null ? start : this.skip(ending.pos);
    this.endings = ending;
    if (ending === null || ending.pos === start) return descent;
    const code = this.units[at >> 1] ?? 128;
    if (code >= 128 || repairs.find(ending.pos) !== null || repairs.find(at) !== null) return descent;
    const ascent = this.program.descents.ascentOf(descent, code);
    if (ascent.looksAtNext) this.extend(at + 2, at);
    this.endings = this.leavePassed(ascent, this.keyOf(ascent.to.routine, MODE_SYNTAX), start, ending);
    return ascent.to;
  }

  /** Gives the frame, whose call has ended, to one that was passed over on the way to it and must run after all. */
  protected handOver(frame: CharFrame, descent: Descent): void {
    frame.routine = descent.routine;
    frame.key = this.keyOf(descent.routine, MODE_SYNTAX);
    frame.descent = descent;
    frame.loop = null;
    frame.reach = frame.farthest = 0;
  }

  protected enter(
    parent: CharFrame | null,
    routine: number,
    call: number,
    start: number,
    outerMode: number,
    cells: Cell | null,
    descent: Descent | null,
  ): CharFrame {
    const own = this.program.routines[routine];
    const mode = Math.max(outerMode, own?.mode ?? 0);
    const grower = this.growerAt(parent, start);
    const frame: CharFrame = {
      parent,
      routine,
      key: this.keyOf(routine, mode),
      call,
      start,
      depth: parent === null ? 0 : parent.depth + 1,
      outerReach: this.reach,
      outerFarthest: this.farthest,
      outerWork: this.work,
      descent,
      loop: null,
      reach: 0,
      farthest: 0,
      mode,
      outerCells: cells,
      outerChoice: this.choice,
      grower,
      seed: null,
      isProvisional: grower !== null && this.program.routines[grower.routine]?.cycle === own?.cycle,
    };
    this.reach = this.farthest = start;
    return frame;
  }
}
