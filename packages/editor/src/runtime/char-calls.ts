import type { Cell } from "./cells.ts";
import type { CharFrame, Choice } from "./char-frames.ts";
import { CharClass, type Instruction, type Routine } from "./char-instructions.ts";
import type { CharProgram } from "./char-program.ts";
import type { Descent } from "./descents.ts";
import type { FinalError } from "./frames.ts";
import { Machine } from "./machine.ts";
import { NOTHING } from "./repairs.ts";
import type { Ending } from "./results.ts";
import { MODE_SYNTAX, MODE_WORD } from "./tables.ts";

const MODES = 3;
/** A key for each mode, and as many again for what an inspection finds within lookaheads. */
const KEYS_A_ROUTINE = 2 * MODES;
const NO_CHARS = new CharClass([]);
const NO_WHITESPACE = { routine: 0, blanks: NO_CHARS, openers: NO_CHARS, isWhole: true };

/** A skip: where it started and ended, the key of its scope, what it looked at, and what it found. */
interface Skipped {
  from: number;
  to: number;
  scope: number;
  reach: number;
  cells: Cell | null;
  stop: FinalError | null;
}

/** How the interpreter over characters gets into a routine: past whitespace, by a known result, or with a frame. */
export abstract class CharCalls extends Machine {
  protected readonly program: CharProgram;
  /** The text again, in a form that an edit can change in place. */
  units: Uint16Array = new Uint16Array(0);
  protected choice: Choice | null = null;
  /** The last one. */
  protected readonly skipped: Skipped = { from: NOTHING, to: 0, scope: 0, reach: 0, cells: null, stop: null };
  private readonly whitespaces: readonly (typeof NO_WHITESPACE)[];

  constructor(program: CharProgram, smallWork = 256) {
    super(program.routines.length * KEYS_A_ROUTINE, smallWork);
    this.program = program;
    this.whitespaces = program.tables.whitespaces.map(({ routine, blanks, openers, isWhole }) => {
      const { classes } = program;
      return { routine, blanks: classes[blanks] ?? NO_CHARS, openers: classes[openers] ?? NO_CHARS, isWhole };
    });
  }

  /** Runs a routine to its end. `before` are cells to put first. */
  protected abstract match(routine: number, start: number, outerMode: number, before: Cell | null): Ending | null;

  /** The position after any whitespace. A final error within that only fails, and is left in `skipped`. */
  protected skip(pos: number): number {
    const { skipped, units, scope } = this;
    if (skipped.from !== pos || skipped.scope !== scope.key) {
      const { blanks, openers, routine, isWhole } = this.whitespaces[scope.whitespace] ?? NO_WHITESPACE;
      let to = blanks.spanFrom(units, pos >> 1) * 2;
      let reach = to + 2;
      let cells: Cell | null = null;
      skipped.stop = null;
      if (!isWhole || openers.widthAt(units, to >> 1) > 0) {
        const { choice, farthest, reach: outerReach } = this;
        this.choice = { below: null, address: 0, pos, cells, farthest, isSilent: true, scope };
        this.reach = pos;
        const ending = this.matchWhitespace(routine, pos & ~1);
        to = ending?.pos ?? pos;
        cells = ending?.cells ?? null;
        reach = this.reach;
        this.choice = choice;
        this.farthest = farthest;
        this.reach = outerReach;
      }
      skipped.from = pos;
      skipped.scope = scope.key;
      skipped.to = Math.max(to, pos);
      skipped.reach = reach;
      skipped.cells = cells;
    }
    if (skipped.reach > this.reach) this.reach = skipped.reach;
    return skipped.to;
  }

  /** The same where the frame does skip, and does not only look ahead. */
  protected skipWithin(_frame: CharFrame, pos: number): number {
    return this.skip(pos);
  }

  protected matchWhitespace(routine: number, pos: number): Ending | null {
    return this.match(routine, pos, MODE_WORD, null);
  }

  private keyOf(routine: number, mode: number): number {
    return routine * KEYS_A_ROUTINE + mode + (this.inspection !== null && this.choice?.isSilent ? MODES : 0);
  }

  protected recallCall(caller: CharFrame, callee: Routine, routine: number, pos: number): boolean {
    let isProvisional = callee.isLocal;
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
    if (
      !descent?.outer ||
      !this.mayDescend(this.keyOf(descent.routine, MODE_SYNTAX), pos) ||
      this.skip(pos) !== pos ||
      this.skipped.stop !== null
    ) {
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
    if (ending === null || ending.pos === start || this.skipped.stop !== null) return descent;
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
    frame.loop = frame.texts = null;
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
      scope: this.scope,
      texts: null,
      grower,
      seed: null,
      isProvisional:
        own?.isLocal === true || (grower !== null && this.program.routines[grower.routine]?.cycle === own?.cycle),
    };
    this.reach = this.farthest = start;
    return frame;
  }
}
