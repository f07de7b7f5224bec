import type { CharSet } from "@tbnf/core";
import { Numbering } from "@tbnf/core";
import { type Site, STEP_SIZE, type Terminal } from "../runtime/tables.ts";

/** Steps in the layout of the tables, with what they refer to by number. */
export class StepList {
  readonly steps: number[] = [];
  readonly sets = new Numbering<readonly number[]>();
  readonly sites = new Numbering<Site>(JSON.stringify);
  readonly terminals = new Numbering<Terminal>(JSON.stringify);

  get here(): number {
    return this.steps.length / STEP_SIZE;
  }

  setOf(set: CharSet): number {
    return this.sets.of(set.flat());
  }

  add(operation: number, argument = 0, more: { skips?: boolean; set?: CharSet | undefined; site?: Site } = {}): number {
    const { skips = false, set, site } = more;
    this.steps.push(
      operation,
      Number(skips),
      argument,
      set ? this.setOf(set) + 1 : 0,
      site ? this.sites.of(site) + 1 : 0,
    );
    return this.here - 1;
  }

  /** Makes the steps lead to the next one that is written. */
  land(...steps: readonly (number | null)[]): void {
    for (const step of steps) if (step !== null) this.steps[step * STEP_SIZE + 2] = this.here;
  }

  /** The tables number terminals after routines, whose count is not known yet, so these are complemented for now. */
  terminal(terminal: Terminal): number {
    return ~this.terminals.of(terminal);
  }
}
