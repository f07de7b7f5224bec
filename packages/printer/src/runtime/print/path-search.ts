import { isPositionValue, isRecord, isTokenValue, lastOf } from "@tbnf/runtime";
import type { ArmOption, ArmState, ForkState, PutState } from "./arm-states.ts";
import type { Binding, SlotItems } from "./binding.ts";

const NO_ROUNDS: readonly number[] = [];

/** Where a parsed value stood in its source, if a position or a token near its top says so. */
function offsetOfValue(value: unknown): number {
  const pending = [value];
  for (let states = 0; states < 200 && pending.length > 0; states++) {
    const part = pending.pop();
    if (!isRecord(part)) continue;
    if (isPositionValue(part.position)) return part.position.start;
    if (isTokenValue(part)) return Number(part.start);
    if (Array.isArray(part)) pending.push(lastOf(part));
    else for (const key in part) if (isRecord(part[key])) pending.push(part[key]);
  }
  return Number.NaN;
}

interface ChoicePoint {
  readonly length: number;
  readonly untried: ArmState[];
  /** For each loop, how many items had been taken when it last began a round. */
  readonly rounds: readonly number[];
  /** For each counted loop, how many rounds it has begun. */
  readonly tallies: readonly number[];
}

export interface ItemFilter {
  /** Whether the state can write the item. */
  admits(state: PutState, item: unknown): boolean;
}

/** Finds the ways through an arm that take every item of a binding, best first. One serves many arms, in turn. */
export class PathSearch {
  private readonly binding: Binding;
  private readonly filter: ItemFilter;
  /** Whether values say where they were parsed, so that items of different fields can keep their order. */
  private readonly isOrdered: boolean;
  private takesNull = false;
  /** The path so far is the first `length` of these. */
  private readonly states: PutState[] = [];
  private readonly values: unknown[] = [];
  private length = 0;
  private readonly points: ChoicePoint[] = [];
  private rounds = NO_ROUNDS;
  private tallies = NO_ROUNDS;
  private taken = 0;
  private backtracks = 0;
  private visited: Set<string> | null = null;

  constructor(binding: Binding, filter: ItemFilter, isOrdered: boolean) {
    this.binding = binding;
    this.filter = filter;
    this.isOrdered = isOrdered;
  }

  /** Looks for the best path. With `takesNull`, some field of the arm can match and give null. */
  begin(start: ArmState, takesNull: boolean): boolean {
    const { filled, filledCount } = this.binding;
    for (let at = 0, items = filled[0]; items && at < filledCount; items = filled[++at]) items.taken = 0;
    if (this.points.length > 0) this.points.length = 0;
    this.takesNull = takesNull;
    this.length = this.taken = this.backtracks = 0;
    this.rounds = this.tallies = NO_ROUNDS;
    this.visited = null;
    return this.follow(start) || this.another();
  }

  /** Looks for the next best. */
  another(): boolean {
    const { points, states, binding } = this;
    // Several lists in one loop can be interleaved in more ways than could ever be tried.
    for (let point = lastOf(points); point && this.backtracks < 2000 + 16 * binding.size; point = lastOf(points)) {
      if (++this.backtracks === 32) this.visited = new Set();
      while (this.length > point.length) {
        const slot = states[--this.length]?.slot ?? -1;
        if (slot < 0 || binding.itemsOf(slot).size === 0) continue;
        binding.itemsOf(slot).taken--;
        this.taken--;
      }
      this.rounds = point.rounds;
      this.tallies = point.tallies;
      const state = point.untried.shift() ?? null;
      if (point.untried.length === 0) points.pop();
      if (this.follow(state)) return true;
    }
    return false;
  }

  /** Of the path that has just been found. */
  listStates(): PutState[] {
    return this.states.slice(0, this.length);
  }

  listValues(): unknown[] {
    return this.values.slice(0, this.length);
  }

  private follow(start: ArmState): boolean {
    const { binding } = this;
    let state = start;
    while (state) {
      if (state.kind === "fork") {
        const chosen = this.decide(state);
        if (chosen === undefined) return false;
        state = chosen;
        continue;
      }
      if (state.kind === "tally") {
        const tallies = this.tallies.slice();
        tallies[state.id] = state.leaves ? 0 : (tallies[state.id] ?? 0) + 1;
        this.tallies = tallies;
        state = state.next;
        continue;
      }
      const { slot, wrapper } = state;
      let item: unknown = null;
      if (slot >= 0) {
        const items = binding.itemsOf(slot);
        const hasItem = items.taken < items.size;
        if (hasItem) item = items.at(items.taken);
        else if (!items.isNull) return false;
        if (wrapper !== null) {
          if (!isRecord(item) || item.$type !== wrapper) return false;
          item = item.value;
        }
        if (state.expr && !this.filter.admits(state, item)) return false;
        if (hasItem) {
          items.taken++;
          this.taken++;
        }
      }
      this.states[this.length] = state;
      this.values[this.length++] = item;
      state = state.next;
    }
    return this.taken === binding.size;
  }

  /** The option to take now, or undefined if none can succeed. Notes the others as a choice point. */
  private decide(fork: ForkState): ArmState | undefined {
    const { binding, visited } = this;
    const key = visited && `${fork.id} ${binding.listFilled().map(({ taken }) => taken)} ${this.tallies}`;
    if (key && visited.size === visited.add(key).size) return undefined;
    if (fork.count) {
      const [done, round] = [this.tallies[fork.id] ?? 0, fork.options[1]];
      if (done < fork.count.min) return round && this.isViable(round) ? round.start : undefined;
      if (done >= fork.count.max) return fork.exit;
    }
    // A round that took nothing would take nothing again.
    if (fork.exit !== undefined && this.rounds[fork.id] === this.taken) return fork.exit;
    let only: ArmOption | undefined;
    let viable: ArmOption[] | undefined;
    for (const option of fork.options) {
      if (!this.isViable(option)) continue;
      if (!only) only = option;
      else if (viable) viable.push(option);
      else viable = [only, option];
    }
    if (fork.exit !== undefined && (viable || only?.start !== fork.exit)) {
      const rounds = this.rounds.slice();
      rounds[fork.id] = this.taken;
      this.rounds = rounds;
    }
    return viable ? this.chooseAmong(viable) : only?.start;
  }

  /** Those that take an item come first, in the grammar's order, and then the others, shortest first. */
  private chooseAmong(options: ArmOption[]): ArmState | undefined {
    const waiting = this.binding.listFilled().filter(({ taken, size }) => taken < size);
    const due = this.isOrdered && waiting.length > 1 ? earliestOf(waiting) : waiting;
    const rank = ({ own, cost }: ArmOption): number =>
      due.some(({ slot }) => own.has(slot)) ? -1 : Math.min(cost, 1e9);
    const untried = options.sort((a, b) => rank(a) - rank(b)).map(({ start }) => start);
    this.points.push({ length: this.length, untried, rounds: this.rounds, tallies: this.tallies });
    return untried.shift();
  }

  /** False if the option would leave an item behind, or needs one that is not there. */
  private isViable({ reach, needs }: ArmOption): boolean {
    const { binding } = this;
    for (const slot of needs) {
      const { taken, size, isNull } = binding.itemsOf(slot);
      if (taken === size && !(this.takesNull && isNull)) return false;
    }
    const { filled, filledCount } = binding;
    for (let at = 0, items = filled[0]; items && at < filledCount; items = filled[++at]) {
      if (items.taken < items.size && !reach.has(items.slot)) return false;
    }
    return true;
  }
}

function earliestOf(slots: readonly SlotItems[]): readonly SlotItems[] {
  const offsets = slots.map((items) => offsetOfValue(items.at(items.taken)));
  const earliest = Math.min(...offsets.filter((offset) => offset >= 0));
  return slots.filter((_, at) => !((offsets[at] ?? 0) > earliest));
}
