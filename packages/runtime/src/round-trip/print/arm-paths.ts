import { type Form, formsWithin } from "../blueprint.ts";
import { isPositionValue, isRecord, isTokenValue } from "../compare.ts";
import type { Costs } from "../costs.ts";
import type { Binding } from "./binding.ts";

/** Writes `form`: with an item of `slot`, or if that is -1, in its usual spelling. Without a form it only takes the item. */
export interface PutStep {
  readonly kind: "put";
  readonly form: Form | null;
  readonly slot: number;
  readonly wrapper: string | null;
  /** The negative lookaheads just before it. */
  readonly guards: Form[];
  readonly next: ArmStep;
}

interface ForkOption {
  readonly step: ArmStep;
  /** The slots that the option itself can take from, and those that can be taken from in it or after it. */
  readonly own: ReadonlySet<number>;
  readonly reach: ReadonlySet<number>;
  /** The slots that it cannot do without. */
  readonly needs: readonly number[];
  readonly cost: number;
}

interface ForkStep {
  readonly kind: "fork";
  readonly id: number;
  readonly options: ForkOption[];
  /** For a loop, the option that leaves it. */
  readonly exit: ArmStep | undefined;
}

/** An arm as a graph. Null is its end. */
export type ArmStep = PutStep | ForkStep | null;

/** One way through an arm, with the value for each step. */
export interface ArmPath {
  readonly steps: readonly PutStep[];
  readonly values: readonly unknown[];
}

export function slotsWithin(form: Form): Set<number> {
  return new Set(formsWithin(form).flatMap((it) => (it.kind === "field" ? [it.slot] : [])));
}

/** The fields that every match of the form goes through, in order. */
export function certainFieldsOf(form: Form): (Form & { kind: "field" })[] {
  if (form.kind === "field") return [form];
  if (form.kind === "repeat") return form.min > 0 ? certainFieldsOf(form.body) : [];
  return form.kind === "sequence" ? form.items.flatMap(certainFieldsOf) : [];
}

/** The first step of the arm. All that write or take something are added to `puts`. */
export function compileArm(arm: Form, costs: Costs, puts: PutStep[]): ArmStep {
  let forks = 0;
  const put = (form: Form | null, slot: number, wrapper: string | null, next: ArmStep): PutStep => {
    const step: PutStep = { kind: "put", form, slot, wrapper, guards: [], next };
    puts.unshift(step);
    return step;
  };
  function option(form: Form, next: ArmStep, later: ReadonlySet<number>): ForkOption {
    const own = slotsWithin(form);
    return {
      step: build(form, next, later),
      own,
      reach: new Set([...own, ...later]),
      needs: certainFieldsOf(form).map(({ slot }) => slot),
      cost: costs.of(form),
    };
  }
  function build(form: Form, next: ArmStep, later: ReadonlySet<number>): ArmStep {
    if ((form.kind === "choice" || form.kind === "repeat") && slotsWithin(form).size === 0) {
      return put(form, -1, null, next);
    }
    switch (form.kind) {
      case "field":
        if (form.body.kind === "field") return put(null, form.slot, null, build(form.body, next, later));
        return put(form.body, form.slot, form.wrapper, next);
      case "sequence": {
        let [step, reach] = [next, later];
        for (const item of [...form.items].reverse()) {
          // What follows the sequence may be reached in other ways too.
          if (item.kind === "lookahead" && item.negated && step !== next && step?.kind === "put")
            step.guards.push(item.body);
          step = build(item, step, reach);
          reach = new Set([...slotsWithin(item), ...reach]);
        }
        return step;
      }
      case "choice":
        return { kind: "fork", id: forks++, options: form.items.map((it) => option(it, next, later)), exit: undefined };
      case "repeat": {
        const loops = form.max > 1;
        const fork: ForkStep = { kind: "fork", id: forks++, options: [], exit: loops ? next : undefined };
        const again = new Set([...slotsWithin(form.body), ...later]);
        const round = loops ? option(form.body, fork, again) : option(form.body, next, later);
        fork.options.push({ step: next, own: new Set(), reach: later, needs: [], cost: 0 }, round);
        return form.min > 0 ? round.step : fork;
      }
      case "lookahead":
      case "end":
        return next;
      case "literal":
      case "chars":
      case "token":
      case "call":
        return put(form, -1, null, next);
    }
  }
  return build(arm, null, new Set());
}

/** Where a parsed value stood in its source, if a position or a token near its top says so. */
function offsetOfValue(value: unknown): number {
  const pending = [value];
  for (let steps = 0; steps < 200 && pending.length > 0; steps++) {
    const part = pending.pop();
    if (!isRecord(part)) continue;
    if (isPositionValue(part.position)) return part.position.start;
    if (isTokenValue(part)) return Number(part.start);
    if (Array.isArray(part)) pending.push(part.at(-1));
    else for (const key in part) if (isRecord(part[key])) pending.push(part[key]);
  }
  return Number.NaN;
}

interface ChoicePoint {
  readonly length: number;
  readonly untried: ArmStep[];
  /** For each loop, how many items had been taken when it last began a round. */
  readonly rounds: readonly number[];
}

export interface PathJudge {
  /** Whether the step can write the item. */
  admits(step: PutStep, item: unknown): boolean;
  /** Whether values say where they were parsed, so that items of different fields can keep their order. */
  readonly isOrdered: boolean;
  /** Whether some field of the arm can match and give null. */
  readonly takesNull: boolean;
}

/** Finds the ways through an arm that take every item of a binding, best first. */
export class PathSearch {
  private readonly binding: Binding;
  private readonly judge: PathJudge;
  private readonly counts: number[] = [];
  private readonly steps: PutStep[] = [];
  private readonly values: unknown[] = [];
  private readonly points: ChoicePoint[] = [];
  private rounds: readonly number[] = [];
  private taken = 0;
  private setbacks = 0;
  private visited: Set<string> | null = null;

  constructor(binding: Binding, judge: PathJudge) {
    this.binding = binding;
    this.judge = judge;
  }

  /** The best path. It is valid until `another` is called. */
  from(start: ArmStep): ArmPath | null {
    return this.follow(start) ? { steps: this.steps, values: this.values } : this.another();
  }

  another(): ArmPath | null {
    const { points, steps, values, counts, binding } = this;
    // Several lists in one loop can be interleaved in more ways than could ever be tried.
    for (let point = points.at(-1); point && this.setbacks < 2000 + 16 * binding.size; point = points.at(-1)) {
      if (++this.setbacks === 32) this.visited = new Set();
      for (const { slot } of steps.splice(point.length)) {
        if (!binding.queues[slot]?.length) continue;
        counts[slot] = (counts[slot] ?? 0) - 1;
        this.taken--;
      }
      values.length = point.length;
      this.rounds = point.rounds;
      const step = point.untried.shift() ?? null;
      if (point.untried.length === 0) points.pop();
      if (this.follow(step)) return { steps, values };
    }
    return null;
  }

  private follow(start: ArmStep): boolean {
    const { binding, counts } = this;
    let step = start;
    while (step) {
      if (step.kind === "fork") {
        const chosen = this.decide(step);
        if (chosen === undefined) return false;
        step = chosen;
        continue;
      }
      const { slot, wrapper } = step;
      let item: unknown = null;
      if (slot >= 0) {
        const queue = binding.queues[slot] ?? [];
        const count = counts[slot] ?? 0;
        if (count < queue.length) item = queue[count];
        else if (!binding.nulls.includes(slot)) return false;
        if (wrapper !== null) {
          if (!isRecord(item) || item.$type !== wrapper) return false;
          item = item.value;
        }
        if (step.form && !this.judge.admits(step, item)) return false;
        if (count < queue.length) {
          counts[slot] = count + 1;
          this.taken++;
        }
      }
      this.steps.push(step);
      this.values.push(item);
      step = step.next;
    }
    return this.taken === binding.size;
  }

  /** The option to take now, or undefined if none can succeed. Notes the others as a choice point. */
  private decide(fork: ForkStep): ArmStep | undefined {
    const { binding, counts, visited } = this;
    if (visited && visited.size === visited.add(`${fork.id} ${counts}`).size) return undefined;
    // A round that took nothing would take nothing again.
    if (fork.exit !== undefined && this.rounds[fork.id] === this.taken) return fork.exit;
    let only: ForkOption | undefined;
    let viable: ForkOption[] | undefined;
    for (const option of fork.options) {
      if (!this.isViable(option)) continue;
      if (!only) only = option;
      else if (viable) viable.push(option);
      else viable = [only, option];
    }
    if (fork.exit !== undefined && (viable || only?.step !== fork.exit)) {
      const rounds = this.rounds.slice();
      rounds[fork.id] = this.taken;
      this.rounds = rounds;
    }
    if (!viable) return only?.step;
    const waiting = binding.filled.filter((slot) => this.isWaiting(slot));
    const due = this.judge.isOrdered && waiting.length > 1 ? this.earliestOf(waiting) : waiting;
    // Those that take an item come first, in the grammar's order, and then the others, shortest first.
    const rank = ({ own, cost }: ForkOption): number => (due.some((slot) => own.has(slot)) ? -1 : Math.min(cost, 1e9));
    const untried = viable.sort((a, b) => rank(a) - rank(b)).map(({ step }) => step);
    this.points.push({ length: this.steps.length, untried, rounds: this.rounds });
    return untried.shift();
  }

  private isWaiting(slot: number): boolean {
    return (this.counts[slot] ?? 0) < (this.binding.queues[slot]?.length ?? 0);
  }

  /** False if the option would leave an item behind, or needs one that is not there. */
  private isViable({ reach, needs }: ForkOption): boolean {
    const { binding } = this;
    for (const slot of needs)
      if (!this.isWaiting(slot) && !(this.judge.takesNull && binding.nulls.includes(slot))) return false;
    for (const slot of binding.filled) if (this.isWaiting(slot) && !reach.has(slot)) return false;
    return true;
  }

  private earliestOf(slots: readonly number[]): readonly number[] {
    const offsets = slots.map((slot) => offsetOfValue(this.binding.queues[slot]?.[this.counts[slot] ?? 0]));
    const earliest = Math.min(...offsets.filter((offset) => offset >= 0));
    return slots.filter((_, at) => !((offsets[at] ?? 0) > earliest));
  }
}
