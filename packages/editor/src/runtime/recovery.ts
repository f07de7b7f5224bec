import type { Cell } from "./cells.ts";
import type { Attempt } from "./frames.ts";
import type { Machine } from "./machine.ts";
import { type Cut, makeRepair, NOTHING, NOWHERE, RESTART, type Repair } from "./repairs.ts";
import { type Floor, floorsAt, framesAt, hasLineBreak, type Place, type Scene, terminalsBefore } from "./scene.ts";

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
export interface Mood {
  /** The errors have come so thickly that the first repair that fits is taken. */
  readonly isHasty: boolean;
  /** At least this many tokens are skipped. */
  readonly leastSkip: number;
}

/** A repair must let this many tokens be read, or one fewer if they reach another line. */
const CONVINCING_TOKENS = 3;
/** A repair that gets this many units further is not compared with others. */
const SURELY_RIGHT = 600;
/** Where some repair works, to skip more tokens than this would hide the next error rather than mend this one. */
const SHORT_SKIP = 5;
const EARLY_IN_LINE = 3;
const MOST_CUTS = 16;
const CUT_ALL: Cut = { floor: 0, spared: [] };
/** The trials for one error, and the calls that they may make just to get there. */
const MOST_TRIALS = 3000;
const MOST_CALLS = 300_000;

/** Finds the repair for one error by trying the likely ones, and takes the first that gets farthest. */
export class Recovery {
  /** The last position that the choice depends on. */
  horizon: number;
  private readonly machine: Machine;
  private readonly scene: Scene;
  private readonly mood: Mood;
  private readonly here: Place;
  private best: Trial | null = null;
  private trialsLeft: number;

  constructor(machine: Machine, scene: Scene, mood: Mood) {
    this.machine = machine;
    this.scene = scene;
    this.mood = mood;
    this.horizon = machine.reach;
    this.here = scene.places[0] ?? { unit: 0, attempts: [], startsLine: false };
    this.trialsLeft = Math.min(MOST_TRIALS, Math.ceil(MOST_CALLS / (scene.depth + 1)));
  }

  /** Null if the grammar has no reading of the text that even stops at the error. */
  choose(): Trial | null {
    const { here, machine } = this;
    const isAtEnd = here.unit === machine.lastUnit;
    if (isAtEnd) this.insertAt(here, null, here.unit);
    else this.resumeAsTold();
    if (!isAtEnd && !this.best) {
      if (this.mood.leastSkip === 0) this.changeOneToken();
      if (!this.isDone()) this.skipTokens();
    }
    for (const { unit } of this.scene.places) {
      if (this.best) break;
      this.trialsLeft = 1;
      this.attempt(unit, CUT_ALL, NOTHING, machine.lastUnit);
    }
    this.horizon = Math.max(this.horizon, machine.reach);
    return this.best;
  }

  /** Skips to where the `@recover` of the innermost rule that has one says. */
  private resumeAsTold(): void {
    const { here, machine } = this;
    const frames = [...framesAt(here.attempts)].sort((a, b) => b.start - a.start);
    const told = new Set<number>();
    for (const frame of frames) {
      const hasBegun = frame.start < here.unit * 2;
      const resumption = told.has(frame.start) ? null : machine.resumptionOf(frame, here.unit);
      if (!resumption) continue;
      told.add(frame.start);
      const spared: number[] = [];
      for (let outer = frame.parent; outer?.start === frame.start; outer = outer.parent) spared.push(outer.routine);
      const cut = hasBegun ? { floor: frame.start, spared } : null;
      for (const to of resumption.reverse()) this.attempt(here.unit, cut, NOTHING, to, 1);
      if (hasBegun) return;
    }
  }

  private changeOneToken(): void {
    const { here, scene, machine } = this;
    // What fails on a new line was most often left unfinished on the line before.
    const firstOfLine = scene.places.slice(0, EARLY_IN_LINE).find(({ startsLine }) => startsLine);
    const lineStart = firstOfLine && this.widen(firstOfLine);
    if (lineStart) {
      this.cutAt(lineStart.unit, floorsAt(machine, lineStart), lineStart.unit);
      this.insertAt(lineStart, null, lineStart.unit);
    }
    let later = machine.lastUnit;
    for (const seen of scene.places) {
      if (this.isDone()) return;
      const place = lineStart?.unit === seen.unit ? lineStart : this.widen(seen);
      if (place !== lineStart && place.startsLine) this.cutAt(place.unit, floorsAt(machine, place), place.unit);
      if (place !== lineStart) this.insertAt(place, null, place.unit);
      const next = Math.min(later, machine.nextToken(place.unit));
      this.attempt(place.unit, null, NOTHING, next);
      this.insertAt(place, null, next);
      later = place.unit;
      if (seen === here && lineStart) this.cutAndInsertAt(lineStart);
    }
    if (lineStart !== here) this.cutAndInsertAt(here);
  }

  /** The place with what would have been tried there had its token not matched. */
  private widen(place: Place): Place {
    return place === this.here || !this.machine.isOrdered
      ? place
      : { ...place, attempts: this.attemptsAt(place.unit, null) };
  }

  /** Skips ever more tokens, ending ever more rules. Once a repair works, it skips only a few, and within the line. */
  private skipTokens(): void {
    const { here, machine, mood } = this;
    const floors = floorsAt(machine, here);
    // Only where the text could have ended: the start rule is over, and no repair can lead back into it.
    const mayRestart = here.attempts.some(({ terminal }) => !machine.canSuppose(terminal));
    let to = here.unit;
    let hasLeftLine = false;
    for (let count = 0; !this.isDone() && to < machine.lastUnit; count++) {
      if (this.best && (count > SHORT_SKIP || hasLeftLine)) return;
      if (count >= mood.leastSkip) {
        if (count > 0) this.attempt(here.unit, null, NOTHING, to);
        this.cutAt(here.unit, floors, to);
        if (mayRestart && machine.allowsRestart(to)) this.attempt(here.unit, CUT_ALL, RESTART, to);
      }
      hasLeftLine ||= count <= SHORT_SKIP && hasLineBreak(machine, here.unit, to);
      to = machine.nextToken(to);
    }
  }

  private insertAt({ unit, attempts }: Place, cut: Cut | null, to: number): void {
    if (this.isDone()) return;
    for (const terminal of terminalsBefore(this.machine, attempts, to)) this.attempt(unit, cut, terminal, to);
  }

  private cutAt(unit: number, floors: readonly Floor[], to: number): void {
    const fitting = floors.filter(({ calls }) => calls.some((call) => this.machine.allowsAfter(call, to)));
    for (const floor of fitting.slice(0, MOST_CUTS)) this.attempt(unit, floor, NOTHING, to);
  }

  /** Ends some rules, and supposes the terminator or separator that comes after them. */
  private cutAndInsertAt(place: Place): void {
    const known = new Set(place.attempts.map(({ terminal }) => terminal));
    for (const floor of floorsAt(this.machine, place).slice(0, MOST_CUTS)) {
      if (this.isDone()) return;
      const attempts = this.attemptsAt(place.unit, floor).filter(({ terminal }) => !known.has(terminal));
      for (const { terminal } of attempts) known.add(terminal);
      this.insertAt({ ...place, attempts }, floor, place.unit);
    }
  }

  private attemptsAt(unit: number, cut: Cut | null): Attempt[] {
    this.trialsLeft--;
    this.horizon = Math.max(this.horizon, this.machine.reach);
    return this.machine.attemptsAt(unit, cut);
  }

  private isDone(): boolean {
    const { best } = this;
    return this.trialsLeft <= 0 || (best !== null && (best.cells !== null || best.lead !== null || this.mood.isHasty));
  }

  private attempt(at: number, cut: Cut | null, insert: number, to: number, tokens = CONVINCING_TOKENS): void {
    if (this.isDone()) return;
    const { machine } = this;
    const { count } = machine.repairs;
    const repair = makeRepair(at, cut, insert, to);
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
