import { lastOf } from "@tbnf/runtime";
import { type Cell, ERROR_SITE, makeCell } from "./cells.ts";
import type { Anchor, Explanation } from "./frames.ts";
import type { Machine } from "./machine.ts";
import type { RepairSearch, SearchEffort } from "./recovery.ts";
import { makeRepair, NOTHING, NOWHERE, type Repair } from "./repairs.ts";
import type { Damage } from "./results.ts";
import { hasLineBreak, keepsLead, type Lead } from "./trials.ts";

/** One error, and what was done about it. */
export interface Fault {
  /** The position at which reading stopped, and the unit to report. */
  failure: number;
  unit: number;
  readonly explanation: Explanation;
  /** Null if nothing helped, so that the whole text is an error. */
  readonly repair: Repair | null;
  /** An edit after this position cannot change it. */
  horizon: number;
  /** Nor can one before this, unless it changes the state in which reading gets here. */
  anchor: Anchor | null;
  lead: Lead | null;
  readonly streak: Streak;
  /** Set if it has changed how the lexer reads what follows. No edit leaves such a fault as it is. */
  readonly undo: (() => void) | undefined;
}

/** How many errors in a row have come close behind the one before, and how many after next to nothing that made sense. */
interface Streak {
  readonly close: number;
  readonly noisy: number;
}

const CLOSE_UNITS = 200;
const NOISY_TOKENS = 8;
const LONG_STREAK = 8;

/**
 * A text as the grammar reads it. By definition: run the machine, and while it fails add the best repair. An edit keeps
 * only those choices that it provably leaves as they were, so the outcome never depends on the edits that led to it.
 */
export class Reading {
  readonly machine: Machine;
  faults: Fault[] = [];
  cells: Cell | null = null;
  private readonly search: RepairSearch;

  constructor(machine: Machine, search: RepairSearch) {
    this.machine = machine;
    this.search = search;
  }

  edit(start: number, end: number, text: string): void {
    const { machine } = this;
    const relexed = this.faults.findIndex(({ undo }) => undo);
    if (relexed >= 0) this.faults.splice(relexed)[0]?.undo?.();
    const damage = machine.edit(start, end, text);
    const stale = damage ? this.faults.findIndex(({ horizon }) => horizon >= damage.from * 2) : 0;
    const later = stale < 0 ? [] : this.faults.splice(stale);
    machine.repairs.truncate(this.faults.length);
    const leading = damage && (later[0]?.lead?.horizon ?? NOWHERE) < damage.from * 2 ? later.shift() : undefined;
    const movable = damage ? movedFaults(later, damage) : [];
    if (leading) this.retry(leading);
    else if (this.stillHolds(movable[0])) this.adoptAll(movable.splice(0));
    else this.cells = machine.run();
    for (let next = 0; this.cells === null; ) {
      const failure = machine.farthest;
      const streak = this.streakAt(failure);
      const { reach } = machine;
      while ((movable[next]?.failure ?? NOWHERE) < failure) next++;
      if (movable[next]?.failure === failure && this.stillHolds(movable[next])) this.adoptAll(movable.splice(next));
      else this.recover(failure, reach, streak);
      if (lastOf(this.faults)?.undo) movable.length = 0;
    }
  }

  /** Runs `work` with only the repairs for errors before the unit, none of which skips past it. */
  upTo<Outcome>(unit: number, work: () => Outcome): Outcome {
    const { repairs } = this.machine;
    const all = this.faults.flatMap(({ repair }) => repair ?? []);
    const count = this.faults.filter(({ failure, repair }) => repair && failure >> 1 < unit).length;
    const last = all[count - 1];
    const kept = last && last.to > unit ? count - 1 : count;
    repairs.truncate(kept);
    if (last && kept < count) repairs.add(makeRepair(last.at, last, last.insert, unit));
    try {
      return work();
    } finally {
      repairs.truncate(kept);
      for (const repair of all.slice(kept)) repairs.add(repair);
    }
  }

  /** The first unit that the next repair may have. */
  private get frontier(): number {
    return (lastOf(this.faults)?.repair?.to ?? NOTHING) + 1;
  }

  /** Leaves the machine as after a run with the new repair. */
  private recover(failure: number, reach: number, streak: Streak): void {
    const { machine } = this;
    const effort: SearchEffort = {
      takesFirstFit: streak.close === LONG_STREAK,
      leastSkip: streak.noisy < LONG_STREAK ? 0 : 2 ** (streak.noisy - LONG_STREAK + 1),
    };
    const recovery = this.search(failure, this.frontier, effort);
    const { unit, anchor, trial, undo } = recovery;
    const explanation = effort.leastSkip > 0 ? cutShort(recovery.explanation) : recovery.explanation;
    const horizon = trial ? Math.max(reach, recovery.horizon) : NOWHERE;
    const lead = trial?.lead ? { ...trial.lead, horizon: Math.max(reach, trial.lead.horizon) } : null;
    this.adopt({
      lead,
      failure: recovery.failure,
      undo,
      unit,
      explanation,
      repair: trial?.repair ?? null,
      horizon,
      anchor,
      streak,
    });
    if (!trial) {
      this.cells = this.allSkipped();
      return;
    }
    const { repair } = trial;
    repair.skipped.inner = machine.skippedCells(repair.at, repair.to);
    this.cells = trial.cells;
    machine.farthest = trial.farthest;
    machine.reach = trial.reach;
  }

  /** Runs with the fault's repair if that is still the choice, and otherwise without. */
  private retry(fault: Fault): void {
    const { machine } = this;
    const { mark = NOWHERE, horizon = 0 } = fault.lead ?? {};
    this.adopt(fault);
    this.cells = machine.run();
    fault.horizon = Math.max(horizon, machine.reach);
    if (keepsLead(machine, mark, this.cells ? NOWHERE : machine.farthest)) return;
    this.faults.pop();
    machine.repairs.truncate(this.faults.length);
    this.cells = machine.run();
  }

  private adoptAll(faults: readonly Fault[]): void {
    for (const fault of faults) this.adopt(fault);
    this.cells = lastOf(faults)?.repair ? this.machine.run() : this.allSkipped();
  }

  private adopt(fault: Fault): void {
    this.faults.push(fault);
    if (fault.repair) this.machine.repairs.add(fault.repair);
  }

  private allSkipped(): Cell {
    const { machine } = this;
    return makeCell(
      null,
      ERROR_SITE,
      machine.text.length,
      machine.text.length,
      machine.skippedCells(0, machine.lastUnit),
    );
  }

  private streakAt(failure: number): Streak {
    const { repair, streak } = lastOf(this.faults) ?? {};
    if (!repair || !streak || (failure >> 1) - repair.to > CLOSE_UNITS) return { close: 0, noisy: 0 };
    let unit = repair.to;
    for (let count = 0; count < NOISY_TOKENS && unit < failure >> 1; count++) unit = this.machine.nextToken(unit);
    const close = Math.min(streak.close + 1, LONG_STREAK);
    if (unit < failure >> 1) return { close, noisy: Math.max(streak.noisy - 1, 0) };
    // A row of missing separators, or a stray token on every line, is a list of real mistakes.
    const isNoisy =
      repair.to > this.machine.nextToken(repair.at) ||
      (repair.to > repair.at && !hasLineBreak(this.machine, repair.to, failure >> 1));
    return { close, noisy: streak.noisy + Number(isNoisy) };
  }

  /** Whether reading comes to the fault's anchor in the same state as before, and so goes on as it did. */
  private stillHolds(fault: Fault | undefined): boolean {
    if (!fault?.anchor || fault.anchor.pos < this.frontier * 2) return false;
    const streak = this.streakAt(fault.failure);
    if (fault.streak.close !== streak.close || fault.streak.noisy !== streak.noisy) return false;
    const { pos, reach, states, starts } = fault.anchor;
    const now = this.machine.inspect(pos, { recordFrom: NOWHERE, anchorBefore: NOWHERE }).anchor;
    return now?.pos === pos && now.reach <= reach && `${now.states} ${now.starts}` === `${states} ${starts}`;
  }
}

function cutShort({ expected, reword }: Explanation): Explanation {
  const notice = "so little makes sense here that some of what follows is skipped unchecked";
  return { expected, reword: (usual) => `${reword?.(usual) ?? usual}; ${notice}` };
}

/** The faults from the first whose anchor is behind the damage on, moved to where they would be now. */
function movedFaults(faults: readonly Fault[], damage: Damage): Fault[] {
  const [from, to, shift] = [damage.from * 2, damage.to * 2, damage.shift * 2];
  const first = faults.findIndex(({ anchor }) => anchor !== null && anchor.pos > to);
  const moved = (pos: number): number =>
    pos <= from || pos === NOWHERE ? pos : pos >= to && pos + shift > from ? pos + shift : NOTHING;
  const movable = first < 0 ? [] : faults.slice(first);
  for (const fault of movable) {
    const { anchor, repair } = fault;
    fault.failure += shift;
    fault.unit += damage.shift;
    fault.horizon = moved(fault.horizon);
    fault.lead = fault.lead && { horizon: moved(fault.lead.horizon), mark: moved(fault.lead.mark) };
    fault.anchor = anchor && {
      ...anchor,
      pos: moved(anchor.pos),
      reach: moved(anchor.reach),
      starts: anchor.starts.map(moved),
    };
    if (!repair) continue;
    repair.at += damage.shift;
    repair.to += damage.shift;
    repair.unwindFrom = moved(repair.unwindFrom);
    repair.shortfalls &&= new Map(Array.from(repair.shortfalls, ([start, calls]) => [moved(start), calls]));
  }
  return movable;
}
