import type { Cell } from "./cells.ts";
import type { Machine } from "./machine.ts";
import { NOWHERE, type Repair } from "./repairs.ts";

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

/**
 * After an edit beyond `horizon`, a repair is still the choice if it leaves no error, or gets past `mark` and does not
 * fail at the very end.
 */
export interface Lead {
  readonly horizon: number;
  readonly mark: number;
}

export function keepsLead({ lastUnit }: Machine, mark: number, farthest: number): boolean {
  return farthest === NOWHERE || (farthest > mark && farthest >> 1 !== lastUnit);
}

export function hasLineBreak(machine: Machine, from: number, to: number): boolean {
  return /[\r\n]/.test(machine.text.slice(machine.offsetOf(from), machine.offsetOf(to)));
}

/** A repair must let this many tokens be read, or one fewer if they end a line. */
export const CONVINCING_TOKENS = 3;

/** The unit that reading must get to from this one for a repair to count. */
export function convincingUnit(machine: Machine, from: number, tokens: number = CONVINCING_TOKENS): number {
  let unit = from;
  for (let count = 1; count < tokens; count++) {
    const next = machine.nextToken(unit);
    if (count > 1 && (next === machine.lastUnit || hasLineBreak(machine, from, next)))
      return hasLineBreak(machine, from, unit) ? unit + 1 : Math.max(next, unit + 1);
    unit = next;
  }
  return unit + 1;
}

/** Reads the text with one repair after another, and keeps the first that gets farthest. */
export class Trials {
  best: Trial | null = null;
  private readonly machine: Machine;
  private readonly failedUnit: number;
  /** A repair that gets this many units further is not compared with others. */
  private readonly surelyRight: number;
  private reach = 0;

  constructor(machine: Machine, failedUnit: number, surelyRight: number) {
    this.machine = machine;
    this.failedUnit = failedUnit;
    this.surelyRight = surelyRight;
  }

  /** No later trial is to take the place of the best. */
  get isDecided(): boolean {
    return this.best !== null && this.best.lead !== null;
  }

  /** The last position that the search has looked at. Each run starts the machine's own count again, so ask before one. */
  noteHorizon(): number {
    this.reach = Math.max(this.reach, this.machine.reach);
    return this.reach;
  }

  /** With `hasRival`, another repair is known to get far too, so only leaving no error is enough of a lead. */
  add(repair: Repair, tokens: number = CONVINCING_TOKENS, hasRival = false): void {
    const { machine, failedUnit } = this;
    const { count } = machine.repairs;
    const convincing = 2 * convincingUnit(machine, Math.max(repair.to, failedUnit), tokens);
    const horizon = this.noteHorizon();
    machine.repairs.add(repair);
    const cells = machine.run();
    machine.repairs.truncate(count);
    const farthest = cells ? NOWHERE : machine.farthest;
    const rival = this.best?.farthest ?? 0;
    if (farthest <= rival || farthest < convincing) return;
    const mark = hasRival ? NOWHERE : Math.max(rival, convincing, 2 * (failedUnit + this.surelyRight) + 1);
    const lead = keepsLead(machine, mark, farthest) ? { horizon, mark } : null;
    this.best = { repair, cells, farthest, reach: machine.reach, lead };
  }
}
