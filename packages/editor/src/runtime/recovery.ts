import type { Cell } from "./cells.ts";
import {
  callersAtStartOf,
  type ErrorContext,
  framesAt,
  hasLineBreak,
  type RepairPoint,
  terminalsBefore,
  type UnwindTarget,
  unwindTargetsAt,
} from "./error-context.ts";
import type { Expectation } from "./frames.ts";
import type { Machine } from "./machine.ts";
import { makeRepair, NOTHING, NOWHERE, RESTART, type Repair, type Unwinding } from "./repairs.ts";

/** A repair, and how far the text can be read with it. */
export interface Trial {
  readonly repair: Repair;
  /** Of the whole document, if no error is left. */
  readonly cells: Cell | null;
  readonly farthest: number;
  readonly reach: number;
  /** Set if the search ended with it because it got so far. */
  readonly lead: Lead | null;
}

/** After an edit beyond `horizon`, a repair is still the choice if it gets past `mark` and does not fail at the very end. */
export interface Lead {
  readonly horizon: number;
  readonly mark: number;
}

export function keepsLead({ lastUnit }: Machine, mark: number, farthest: number): boolean {
  return farthest > mark && farthest >> 1 !== lastUnit;
}

/** How the errors before this one have gone. It lowers the effort where the text is mostly wrong. */
export interface SearchEffort {
  /** The errors have come so thickly that the first repair that fits is taken. */
  readonly takesFirstFit: boolean;
  /** At least this many tokens are skipped. */
  readonly leastSkip: number;
}

/** A repair must let this many tokens be read, or one fewer if they reach another line. */
const CONVINCING_TOKENS = 3;
/** A repair that gets this many units further is not compared with others. */
const SURELY_RIGHT = 600;
/** Where some repair works, to skip more tokens than this would hide the next error rather than fix this one. */
const SHORT_SKIP = 5;
const EARLY_IN_LINE = 3;
const MOST_UNWINDINGS = 16;
const UNWIND_ALL: Unwinding = { unwindFrom: 0, callers: [] };
/** The trials for one error, and the calls that they may make just to get there. */
const MOST_TRIALS = 3000;
const MOST_CALLS = 300_000;

/** Finds the repair for one error by trying the likely ones, and takes the first that gets farthest. */
export class Recovery {
  /** The last position that the choice depends on. */
  horizon: number;
  private readonly machine: Machine;
  private readonly errorContext: ErrorContext;
  private readonly effort: SearchEffort;
  private readonly here: RepairPoint;
  private readonly realignments: readonly number[];
  private best: Trial | null = null;
  private trialsLeft: number;

  constructor(machine: Machine, errorContext: ErrorContext, effort: SearchEffort) {
    this.machine = machine;
    this.errorContext = errorContext;
    this.effort = effort;
    this.horizon = machine.reach;
    this.realignments = machine.realignments();
    this.here = errorContext.points[0] ?? { unit: 0, expectations: [], startsLine: false };
    this.trialsLeft = Math.min(MOST_TRIALS, Math.ceil(MOST_CALLS / (errorContext.depth + 1)));
  }

  /** Null if the grammar has no reading of the text that even stops at the error. */
  choose(): Trial | null {
    const { here, machine } = this;
    const { waiver, remote } = this.errorContext;
    if (waiver !== NOTHING) this.tryRepair(waiver, null, NOTHING, waiver, 0);
    // The next repair must come after this one.
    if (this.best && this.best.farthest >> 1 > waiver) return this.best;
    this.best = null;
    const isAtEnd = here.unit === machine.lastUnit;
    if (isAtEnd) this.insertAt(here, null, here.unit);
    else this.followRecoverDirective();
    if (!isAtEnd && !this.best) {
      if (remote) this.tryRepair(remote.at, null, remote.insert, remote.at, CONVINCING_TOKENS, remote.marginAhead);
      if (this.effort.leastSkip === 0) this.changeOneToken();
      if (!this.isDone()) this.skipTokens();
    }
    for (const { unit } of this.errorContext.points) {
      if (this.best) break;
      this.trialsLeft = 1;
      this.tryRepair(unit, UNWIND_ALL, NOTHING, machine.lastUnit);
    }
    this.horizon = Math.max(this.horizon, machine.reach);
    return this.best;
  }

  /** Skips to where the `@recover` of the innermost rule that has one says. */
  private followRecoverDirective(): void {
    const { here, machine } = this;
    const frames = [...framesAt(here.expectations)].sort((a, b) => b.start - a.start);
    const tried = new Set<number>();
    for (const frame of frames) {
      const hasBegun = frame.start < here.unit * 2;
      const resumption = tried.has(frame.start) ? null : machine.resumptionOf(frame, here.unit);
      if (!resumption) continue;
      tried.add(frame.start);
      const unwinding = hasBegun ? { unwindFrom: frame.start, callers: callersAtStartOf(frame) } : null;
      for (const to of resumption.reverse()) this.tryRepair(here.unit, unwinding, NOTHING, to, 1);
      if (hasBegun) return;
    }
  }

  private changeOneToken(): void {
    const { here, errorContext, machine } = this;
    // What fails on a new line was most often left unfinished on the line before.
    const firstOfLine = errorContext.points.slice(0, EARLY_IN_LINE).find(({ startsLine }) => startsLine);
    const lineStart = firstOfLine && this.widen(firstOfLine);
    if (lineStart) {
      this.unwindAt(lineStart.unit, unwindTargetsAt(machine, lineStart), lineStart.unit);
      this.insertAt(lineStart, null, lineStart.unit);
    }
    let later = machine.lastUnit;
    for (const seen of errorContext.points) {
      if (this.isDone()) return;
      const point = lineStart?.unit === seen.unit ? lineStart : this.widen(seen);
      if (point !== lineStart && point.startsLine)
        this.unwindAt(point.unit, unwindTargetsAt(machine, point), point.unit);
      if (point !== lineStart) this.insertAt(point, null, point.unit);
      const next = Math.min(later, machine.nextToken(point.unit));
      this.tryRepair(point.unit, null, NOTHING, next);
      this.insertAt(point, null, next);
      later = point.unit;
      if (seen === here && lineStart) this.unwindAndInsertAt(lineStart);
    }
    if (lineStart !== here) this.unwindAndInsertAt(here);
  }

  /** The point with what would have been tried there had its token not matched. */
  private widen(point: RepairPoint): RepairPoint {
    return point === this.here || !this.machine.isOrdered
      ? point
      : { ...point, expectations: this.expectationsAt(point.unit, null) };
  }

  /** Skips ever more tokens, ending ever more rules. Once a repair works, it skips only a few, and within the line. */
  private skipTokens(): void {
    const { here, machine, effort } = this;
    const targets = unwindTargetsAt(machine, here);
    // Only where the text could have ended: the start rule is over, and no repair can lead back into it.
    const mayRestart = here.expectations.some(({ terminal }) => !machine.canInsert(terminal));
    let to = here.unit;
    let hasLeftLine = false;
    let mayRealign = this.realignments.length > 0;
    for (let count = 0; !this.isDone() && to < machine.lastUnit; count++) {
      if (this.best && (count > SHORT_SKIP || hasLeftLine)) return;
      if (count >= effort.leastSkip) {
        if (count > 0) this.tryRepair(here.unit, null, NOTHING, to);
        this.unwindAt(here.unit, targets, to);
        if (mayRestart && machine.allowsRestart(to)) this.tryRepair(here.unit, UNWIND_ALL, RESTART, to);
      }
      hasLeftLine ||= count <= SHORT_SKIP && hasLineBreak(machine, here.unit, to);
      if (mayRealign && hasLineBreak(machine, here.unit, to)) {
        mayRealign = false;
        this.realignAt(targets, to);
      }
      to = machine.nextToken(to);
    }
  }

  /** Skips the rest of a line that opens a block, whose lines then stand in the block around it. */
  private realignAt(targets: readonly UnwindTarget[], to: number): void {
    for (const unwinding of [null, ...targets.slice(0, MOST_UNWINDINGS)])
      for (const terminal of this.realignments) this.tryRepair(this.here.unit, unwinding, terminal, to);
  }

  private insertAt({ unit, expectations }: RepairPoint, unwinding: Unwinding | null, to: number): void {
    if (this.isDone()) return;
    for (const terminal of terminalsBefore(this.machine, expectations, to)) {
      // To drop what opens a block and keep its lines is for when nothing else helps.
      if (to === unit || !this.realignments.includes(terminal)) this.tryRepair(unit, unwinding, terminal, to);
    }
  }

  private unwindAt(unit: number, targets: readonly UnwindTarget[], to: number): void {
    const fitting = targets.filter(({ calls }) => calls.some((call) => this.machine.allowsAfter(call, to)));
    for (const target of fitting.slice(0, MOST_UNWINDINGS)) this.tryRepair(unit, target, NOTHING, to);
  }

  /** Ends some rules, and inserts the terminator or separator that comes after them. */
  private unwindAndInsertAt(point: RepairPoint): void {
    const known = new Set(point.expectations.map(({ terminal }) => terminal));
    for (const target of unwindTargetsAt(this.machine, point).slice(0, MOST_UNWINDINGS)) {
      if (this.isDone()) return;
      const expectations = this.expectationsAt(point.unit, target).filter(({ terminal }) => !known.has(terminal));
      for (const { terminal } of expectations) known.add(terminal);
      this.insertAt({ ...point, expectations }, target, point.unit);
    }
  }

  private expectationsAt(unit: number, unwinding: Unwinding | null): Expectation[] {
    this.trialsLeft--;
    this.horizon = Math.max(this.horizon, this.machine.reach);
    return this.machine.expectationsAt(unit, unwinding);
  }

  private isDone(): boolean {
    const { best } = this;
    return (
      this.trialsLeft <= 0 ||
      (best !== null && (best.cells !== null || best.lead !== null || this.effort.takesFirstFit))
    );
  }

  private tryRepair(
    at: number,
    unwinding: Unwinding | null,
    insert: number,
    to: number,
    tokens = CONVINCING_TOKENS,
    marginAhead = 0,
  ): void {
    if (this.isDone()) return;
    const { machine } = this;
    const { count } = machine.repairs;
    const repair = makeRepair(at, unwinding, insert, to, marginAhead);
    this.trialsLeft--;
    this.horizon = Math.max(this.horizon, machine.reach);
    machine.repairs.add(repair);
    const cells = machine.run();
    machine.repairs.truncate(count);
    const { reach } = machine;
    const farthest = cells ? NOWHERE : machine.farthest;
    const rival = this.best?.farthest ?? 0;
    if (farthest <= rival) return;
    const from = Math.max(to, this.here.unit);
    if (!cells && !this.isConvincing(from, farthest >> 1, tokens)) return;
    const lead = this.leadOver(rival, from, tokens);
    this.best = { repair, cells, farthest, reach, lead: keepsLead(machine, lead.mark, farthest) ? lead : null };
  }

  /** What it takes for the latest trial to end the search. Its own reach is no part of that horizon. */
  private leadOver(rival: number, from: number, tokens: number): Lead {
    const { machine, horizon } = this;
    this.horizon = Math.max(horizon, machine.reach);
    machine.reach = from * 2;
    let unit = from;
    for (let count = 0; count < tokens; count++) unit = machine.nextToken(unit);
    const mark = Math.max(rival, 2 * unit, 2 * (this.here.unit + SURELY_RIGHT) + 1);
    return { horizon: Math.max(horizon, machine.reach), mark };
  }

  private isConvincing(from: number, to: number, tokens: number): boolean {
    let count = 0;
    for (let unit = from; unit < to && count < tokens; unit = this.machine.nextToken(unit)) count++;
    return count === tokens || (count > 1 && hasLineBreak(this.machine, from, to));
  }
}
