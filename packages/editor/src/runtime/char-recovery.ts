import { debtAt, leastDebt, neededCalls, type StackItem } from "./call-graph.ts";
import {
  type ErrorContext,
  errorContextOf,
  type RepairPoint,
  type UnwindTarget,
  unwindTargetOf,
  unwindTargetsAt,
} from "./char-error-context.ts";
import type { CharMachine } from "./char-machine.ts";
import { Closings } from "./closings.ts";
import { framesAt } from "./frames.ts";
import {
  FAR_POINTS,
  isBracket,
  isSeparator,
  type Move,
  movesAt,
  NEAR_POINTS,
  type Recovery,
  type SearchEffort,
  SHORT_SKIP,
} from "./recovery.ts";
import { makeRepair, NOTHING, RESTART, type Repair, UNWIND_ALL, type Unwinding, wholeRule } from "./repairs.ts";
import { CONVINCING_TOKENS, hasLineBreak, Trials } from "./trials.ts";

const SURE_CHARACTERS = 2400;
const HURRIED_POINTS = 3;
const MOST_UNWINDINGS = 24;
const OUTERMOST_TARGETS = 3;
const MOST_INSERTIONS = 24;
const MOST_FILLS = 4;
const LONGEST_MISSPELLING = 16;
const ONE_WORD = /^[^\s,;()[\]{}]*\s*$/;
const MOST_FAR_TRIALS = 40;
/** The trials for one error, and the calls that they may make just to get there. */
const MOST_TRIALS = 3000;
const MOST_CALLS = 300_000;

/** Finds the repair for one error under ordered choice, where only a run can tell what a repair does. */
export class CharRecovery<Context> {
  private readonly machine: CharMachine<Context>;
  private readonly failure: number;
  private readonly from: number;
  private readonly effort: SearchEffort;
  private readonly trials: Trials;
  private readonly here: RepairPoint;
  private readonly realignments: readonly number[];
  private readonly widened = new Map<RepairPoint, RepairPoint>();
  private readonly closings = new Map<RepairPoint, Closings>();
  private errorContext: ErrorContext;
  private trialsLeft: number;

  /** `from` is the first unit that the repair may have. */
  constructor(machine: CharMachine<Context>, failure: number, from: number, effort: SearchEffort) {
    this.machine = machine;
    this.failure = failure;
    this.from = from;
    this.effort = effort;
    this.trials = new Trials(machine, failure >> 1, SURE_CHARACTERS);
    this.errorContext = errorContextOf(machine, failure, from, NEAR_POINTS);
    this.realignments = machine.realignments();
    this.here = this.errorContext.points[0];
    this.trialsLeft = Math.min(MOST_TRIALS, Math.ceil(MOST_CALLS / (this.errorContext.depth + 1)));
  }

  recover(): Recovery {
    const { trials, failure } = this;
    const { unit, explanation } = this.errorContext;
    this.search();
    return {
      failure,
      unit,
      explanation,
      anchor: this.errorContext.anchor,
      trial: trials.best,
      horizon: trials.noteHorizon(),
    };
  }

  private search(): void {
    const { here, machine, trials, effort } = this;
    const { waiver, remote, points } = this.errorContext;
    if (waiver !== NOTHING) this.tryRepair(makeRepair(waiver, null, NOTHING, waiver), 0);
    if (trials.best) return;
    const isAtEnd = here.unit === machine.lastUnit;
    if (isAtEnd) this.insertAt(here, null, here.unit);
    else this.followRecoverDirective();
    if (!isAtEnd && !trials.best) {
      if (remote) this.tryRepair(makeRepair(remote.at, null, remote.insert, remote.at, remote.marginAhead));
      const near = effort.takesFirstFit ? points.slice(0, HURRIED_POINTS) : points;
      if (effort.leastSkip === 0) for (const [move, point] of movesAt(near)) this.tryMove(move, point);
      if (effort.leastSkip === 0 && !effort.takesFirstFit) this.changeFarBracket();
      this.skipTokens();
    }
    for (const point of points) {
      if (trials.best) break;
      this.trialsLeft = 2;
      this.tryUnwinding(point, this.everythingAt(point), NOTHING, machine.lastUnit);
    }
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
      const target = hasBegun ? unwindTargetOf(frame) : null;
      for (const to of resumption.reverse()) this.tryUnwinding(here, target, NOTHING, to, 1);
      if (hasBegun) return;
    }
  }

  private tryMove(move: Move, seen: RepairPoint): void {
    if (this.isDone()) return;
    const { machine } = this;
    const point = this.widen(seen);
    const { unit } = point;
    const { points } = this.errorContext;
    const next = Math.min(points[points.indexOf(seen) - 1]?.unit ?? machine.lastUnit, machine.nextToken(unit));
    switch (move) {
      case "close":
        this.unwindAt(point, this.targetsAt(point), unit);
        break;
      case "complete":
      case "insert":
        this.insertAt(point, null, unit, (_, completes) => completes === (move === "complete"));
        break;
      case "delete":
        this.tryRepair(makeRepair(unit, null, NOTHING, next));
        break;
      case "fill":
        this.fillAt(point);
        break;
      case "replace":
        this.insertAt(point, null, next);
        break;
      case "closeAndInsert":
        this.unwindAndInsertAt(point);
        break;
      default:
        move satisfies never;
    }
  }

  /** A bracket too many or too few can show long after it. */
  private changeFarBracket(): void {
    const { machine } = this;
    if (this.isDone() || this.errorContext.points.length < NEAR_POINTS / 2) return;
    const nearest = Math.min(...this.errorContext.points.map(({ unit }) => unit));
    this.trials.noteHorizon();
    this.errorContext = errorContextOf(machine, this.failure, this.from, FAR_POINTS);
    const limit = this.trialsLeft - MOST_FAR_TRIALS;
    for (const point of this.errorContext.points) {
      const { unit } = point;
      if (unit >= nearest || this.trialsLeft <= limit) continue;
      if (point.startsLine) this.insertAt(point, null, unit, (it) => isBracket(machine.literalOf(it)));
      if (isBracket(machine.text.slice(unit, unit + 1)))
        this.tryRepair(makeRepair(unit, null, NOTHING, machine.nextToken(unit)));
    }
  }

  /** The point with what would have been tried there had its token not matched. */
  private widen(point: RepairPoint): RepairPoint {
    const wide = point === this.here ? point : (this.widened.get(point) ?? this.inspectAt(point, null));
    this.widened.set(point, wide);
    return wide;
  }

  /** Skips ever more tokens, ending ever more rules. To skip what a smaller repair can read would hide the next error. */
  private skipTokens(): void {
    const { here, machine, effort, trials } = this;
    const targets = this.targetsAt(here);
    const smaller = trials.best;
    // Only where the text could have ended: the start rule is over, and no repair can lead back into it.
    const mayRestart = here.expectations.some(({ terminal }) => !machine.canInsert(terminal));
    let to = here.unit;
    let hasLeftLine = false;
    let mayRealign = this.realignments.length > 0;
    for (let count = 0; !this.isDone() && to < machine.lastUnit; count++) {
      // What the grammar would take for one token, had it been spelled right, may be several to the guess.
      const isOneWord = count <= LONGEST_MISSPELLING && ONE_WORD.test(machine.text.slice(here.unit, to));
      if (trials.best && !isOneWord && (count > SHORT_SKIP || hasLeftLine)) return;
      if (count >= effort.leastSkip && (count < 2 || !smaller || isOneWord)) {
        if (count > 1 || effort.leastSkip > 0) this.tryRepair(makeRepair(here.unit, null, NOTHING, to));
        if (count > 0) this.unwindAt(here, targets, to);
        if (mayRestart && machine.allowsRestart(to)) this.tryUnwinding(here, this.everythingAt(here), RESTART, to);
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
    for (const target of [null, ...targets.slice(0, MOST_UNWINDINGS)])
      for (const terminal of this.realignments) this.tryUnwinding(this.here, target, terminal, to);
  }

  private insertAt(
    point: RepairPoint,
    closed: { point: RepairPoint; target: UnwindTarget } | null,
    to: number,
    isWanted: (terminal: number, completes: boolean) => boolean = () => true,
  ): void {
    if (this.isDone()) return;
    const insertions = this.insertionsAt(point, to).filter(({ terminal, completes }) => isWanted(terminal, completes));
    for (const { terminal } of insertions.slice(0, MOST_INSERTIONS)) {
      // To drop what opens a block and keep its lines is for when nothing else helps.
      if (to === point.unit || !this.realignments.includes(terminal))
        this.tryUnwinding(closed?.point ?? point, closed?.target ?? null, terminal, to);
    }
  }

  /** The terminals that could stand before the unit, those that leave least to be done first. One stands for all that lead where it does. */
  private insertionsAt({ expectations, calls }: RepairPoint, next: number): { terminal: number; completes: boolean }[] {
    const { machine } = this;
    const found = new Map<number, { debt: number; depth: number; places: Set<string> }>();
    let owed = Number.POSITIVE_INFINITY;
    for (const { terminal, state, frame } of expectations) {
      if (terminal === NOTHING) continue;
      const node = calls.nodeOf(frame);
      const debt = debtAt(machine, machine.stateAfter(state), node);
      if (!this.realignments.includes(terminal)) owed = Math.min(owed, machine.canInsert(terminal) ? debt + 1 : debt);
      if (!machine.canInsert(terminal) || !machine.allowsAfter(state, next)) continue;
      const { places = new Set<string>(), ...known } = found.get(terminal) ?? { debt, depth: frame.depth };
      places.add(machine.placeAfter({ state, node }));
      found.set(terminal, { debt: Math.min(debt, known.debt), depth: Math.min(frame.depth, known.depth), places });
    }
    const seen = new Set<string>();
    return [...found]
      .sort(([, a], [, b]) => a.debt - b.debt || a.depth - b.depth)
      .flatMap(([terminal, { debt, places }]) => {
        const completes = debt < owed || machine.isLayout(terminal) || isSeparator(machine.literalOf(terminal));
        const key = [...places].join();
        return seen.size < seen.add(key).size ? { terminal, completes } : [];
      });
  }

  /** Outermost first. */
  private fillAt(point: RepairPoint): void {
    const { machine } = this;
    const { unit, expectations, calls } = point;
    const debt = leastDebt(machine, itemsAt(point));
    const routines = new Set<number>();
    for (const frame of [...framesAt(expectations)].sort((a, b) => a.depth - b.depth)) {
      if (frame.start !== unit * 2 || machine.ruleOf(frame)?.isLevel !== false) continue;
      const needed = neededCalls(machine, calls.nodeOf(frame).callers, debt);
      if (needed.some(({ state }) => machine.allowsAfter(state, unit))) routines.add(frame.routine);
    }
    for (const routine of [...routines].slice(0, MOST_FILLS))
      this.tryRepair(makeRepair(unit, null, wholeRule(routine), unit));
  }

  private unwindAt(point: RepairPoint, targets: readonly UnwindTarget[], to: number): void {
    const fitting = targets.filter(({ frames }) => frames.some(({ call }) => this.machine.allowsAfter(call, to)));
    for (const target of fitting.slice(0, MOST_UNWINDINGS)) this.tryUnwinding(point, target, NOTHING, to);
  }

  /** Ends some rules, and inserts the terminator or separator that comes after them. */
  private unwindAndInsertAt(point: RepairPoint): void {
    const known = new Set(point.expectations.map(({ terminal }) => terminal));
    for (const target of this.targetsAt(point).slice(0, MOST_UNWINDINGS)) {
      if (this.isDone()) return;
      const after = this.inspectAt(point, target);
      this.insertAt(after, { point, target }, point.unit, (terminal, completes) => completes && !known.has(terminal));
      for (const { terminal } of after.expectations) known.add(terminal);
    }
  }

  /** Of the many rules that start with an operand, one for each level of operators, only a few are worth ending. */
  private targetsAt(point: RepairPoint): UnwindTarget[] {
    const unfinished = new Set(this.closingsAt(point).unfinished());
    const all = unwindTargetsAt(this.machine, point);
    return all.filter(({ frames, unwindFrom }) => {
      const outer = all.filter((it) => it.unwindFrom === unwindFrom && depthOf(it) < depthOf({ frames }));
      return outer.length < OUTERMOST_TARGETS || frames.some((frame) => unfinished.has(point.calls.nodeOf(frame)));
    });
  }

  private everythingAt({ expectations }: RepairPoint): UnwindTarget {
    let frame = expectations[0]?.frame;
    while (frame?.parent) frame = frame.parent;
    return { ...UNWIND_ALL, frames: frame ? [frame] : [] };
  }

  /** First in the readings that lack least. Ordered choice may never come to those, and then any will do. */
  private tryUnwinding(
    point: RepairPoint,
    target: UnwindTarget | null,
    insert: number,
    to: number,
    tokens = CONVINCING_TOKENS,
  ): void {
    if (this.isDone()) return;
    if (target) {
      const shortfalls = this.closingsAt(point).shortfallsOf(target.frames.map((it) => point.calls.nodeOf(it)));
      this.tryRepair(makeRepair(point.unit, { ...target, shortfalls }, insert, to), tokens);
    }
    this.tryRepair(makeRepair(point.unit, target, insert, to), tokens);
  }

  private closingsAt(point: RepairPoint): Closings {
    const { machine } = this;
    const closings = this.closings.get(point) ?? new Closings(machine, itemsAt(point));
    this.closings.set(point, closings);
    return closings;
  }

  private inspectAt(point: RepairPoint, unwinding: Unwinding | null): RepairPoint {
    this.trialsLeft--;
    this.trials.noteHorizon();
    return { ...point, ...this.machine.prospectsAt(point.unit, unwinding) };
  }

  private isDone(): boolean {
    const { trials } = this;
    return this.trialsLeft <= 0 || trials.isDecided || (trials.best !== null && this.effort.takesFirstFit);
  }

  private tryRepair(repair: Repair, tokens = CONVINCING_TOKENS): void {
    if (this.isDone()) return;
    this.trialsLeft--;
    this.trials.add(repair, tokens);
  }
}

function itemsAt({ expectations, calls }: RepairPoint): StackItem[] {
  return expectations.map(({ state, frame }) => ({ state, node: calls.nodeOf(frame) }));
}

function depthOf({ frames }: Pick<UnwindTarget, "frames">): number {
  return frames[0]?.depth ?? 0;
}
