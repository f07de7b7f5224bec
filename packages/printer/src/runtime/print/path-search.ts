import { isRecord, lastOf } from "@tbnf/runtime";
import type { ArmOption, ArmState, ForkState, PutState } from "./arm-states.ts";
import type { Binding, SlotItems } from "./binding.ts";
import type { SourceOffsets } from "./offsets.ts";

const NO_ROUNDS: readonly number[] = [];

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
  /** Whether a path must take the items in the order of their offsets. Otherwise that order is only preferred. */
  insistsOnOrder = false;
  /** Set when that has ruled out a path. */
  hasMetDisorder = false;
  private readonly binding: Binding;
  private readonly filter: ItemFilter;
  private isOrdered = false;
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

  constructor(binding: Binding, filter: ItemFilter) {
    this.binding = binding;
    this.filter = filter;
  }

  /**
   * Looks for the best path. With `takesNull`, some field of the arm can match and give null. With `offsets`,
   * the items of different fields keep their order.
   */
  begin(start: ArmState, takesNull: boolean, offsets: SourceOffsets | null = null): boolean {
    const { filled, filledCount } = this.binding;
    for (let at = 0, items = filled[0]; items && at < filledCount; items = filled[++at]) items.taken = 0;
    this.isOrdered = offsets !== null && filledCount > 1;
    if (offsets && this.isOrdered) for (const items of this.binding.listFilled()) items.locate(offsets);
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
        if (hasItem && this.isOrdered && this.insistsOnOrder && !this.isDue(items, items.offsets)) {
          this.hasMetDisorder = true;
          return false;
        }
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
    const due = this.isOrdered ? waiting.filter((items) => this.isDue(items, items.deadlines)) : waiting;
    const rank = ({ own, cost }: ArmOption): number =>
      due.some(({ slot }) => own.has(slot)) ? -1 : Math.min(cost, 1e9);
    const untried = options.sort((a, b) => rank(a) - rank(b)).map(({ start }) => start);
    this.points.push({ length: this.length, untried, rounds: this.rounds, tallies: this.tallies });
    return untried.shift();
  }

  /** False if another slot has an item left that stood before this one's next. */
  private isDue({ taken }: SlotItems, offsets: readonly number[] | null): boolean {
    const { filled, filledCount } = this.binding;
    const offset = offsets?.[taken] ?? Number.NaN;
    for (let at = 0, items = filled[0]; items && at < filledCount; items = filled[++at]) {
      if ((items.deadlines[items.taken] ?? Number.NaN) < offset) return false;
    }
    return true;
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
