import { growBuffer, releaseBuffer, takeBuffer } from "./buffers.ts";
import { EndSets, NO_ENDS } from "./end-sets.ts";
import { ANY_KIND, NO_ALTERNATIVE, type Predictor } from "./predictor.ts";
import type { Program } from "./program.ts";
import type { SearchHost } from "./search.ts";
import {
  END_KIND,
  NET_CALL,
  NET_DECIDE,
  NET_END,
  NET_MARK,
  NET_RETURN,
  NET_SET,
  NET_SHARED_CALL,
  NET_TEST,
  NET_TOKEN,
  NO_LIMIT,
} from "./tables.ts";
import type { Trail } from "./trail.ts";
import { TripleMap } from "./triple-map.ts";

// What is remembered, by the last part of its key. A positive number stands for a frame of `derive`.
/** Where the routine can end from a state and a token. */
const ENDS_FROM_STATE = 0;
/** Where it can end from a state and any token of a set. */
const ENDS_FROM_SET = -1;

// A task works out one of those, in stages, as the stack of calls could not hold them.
const TASK_SLOT = 0;
const TASK_STATE = 1;
/** The token, or the complement of the set. */
const TASK_FROM = 2;
const TASK_STAGE = 3;
const TASK_ENDS = 4;
const TASK_SIZE = 5;

const PENDING_ENDS = -1;
/** In steps of the search, which take less time and memory. */
const COST_OF_TASK = 8;

/**
 * Works out all the tokens at which each routine can end, whoever has called it, and from those the best derivation. It
 * looks at every reading, so it is slower than the search on most input. But the search goes through a long list again
 * for each call that could take in the rest of it, and here those calls share their ends.
 */
export class Recognizer {
  /** The farthest token that a path has reached. */
  farthest = 0;
  /** It gives up once this is negative. */
  budget: number;
  private readonly program: Program;
  private readonly predictor: Predictor;
  private readonly kinds: Int32Array;
  private readonly host: SearchHost;
  private readonly sets = new EndSets();
  /** 1 more than each set. */
  private known = new TripleMap();
  private tasks = takeBuffer();
  private taskTop = 0;
  private lastReturn = 0;
  /** Set while it explains a failure, when it rules out no alternative at the farthest token. */
  private failures: number[] | null = null;

  constructor(program: Program, predictor: Predictor, kinds: Int32Array, host: SearchHost, budget: number) {
    this.program = program;
    this.predictor = predictor;
    this.kinds = kinds;
    this.host = host;
    this.budget = budget;
  }

  /** Whether the input has a derivation. False too once the budget is spent. */
  accepts(): boolean {
    return this.mayStopAt(this.solve(this.program.start, 0));
  }

  /** For input that it refuses: the states that fail at the farthest token. A return stands for the end of input. */
  explain(): number[] {
    const failures: number[] = [];
    this.failures = failures;
    this.budget = NO_LIMIT;
    this.known.release();
    this.known = new TripleMap();
    if (this.sets.lastOf(this.solve(this.program.start, 0)) === this.farthest) failures.push(this.lastReturn);
    return failures;
  }

  /** For input that it accepts: writes the derivation that the search would find. Returns as the search does. */
  derive(trail: Trail): number {
    const { operations, args, nexts, emptyNexts } = this.program;
    /** For each open call: its state, its token, and a number that no other has had. */
    const frames: number[] = [];
    let frameCount = 0;
    for (let state = this.program.start, index = 0; this.budget >= 0; ) {
      this.program.link(state);
      const operation = operations[state];
      if (operation === NET_DECIDE) {
        const marks = this.alternativesAt(state, index);
        let at = 0;
        while (at < marks.length - 1 && !this.leadsToEnd(this.solve(marks[at] ?? 0, index), frames)) at++;
        state = at < marks.length ? (marks[at] ?? 0) : 0;
      } else if (operation === NET_CALL || operation === NET_SHARED_CALL) {
        frames.push(state, index, ++frameCount);
        state = args[state] ?? 0;
      } else if (operation === NET_RETURN) {
        if (frames.length === 0) return index;
        frames.pop();
        const isEmpty = frames.pop() === index;
        state = (isEmpty ? emptyNexts : nexts)[frames.pop() ?? 0] ?? 0;
      } else {
        // Only a predicate that has changed its mind leads to a dead end.
        if (!this.passes(state, index)) break;
        if (operation === NET_MARK) trail.add(state);
        if (operation === NET_TOKEN || operation === NET_SET) index++;
        state = nexts[state] ?? 0;
      }
    }
    return -1;
  }

  release(): void {
    this.sets.release();
    this.known.release();
    releaseBuffer(this.tasks);
  }

  private mayStopAt(ends: number): boolean {
    if (ends === NO_ENDS || this.budget < 0) return false;
    return this.program.isPartial || this.kinds[this.sets.lastOf(ends)] === END_KIND;
  }

  /** Whether the parse can succeed if the innermost call returns at one of these tokens. */
  private leadsToEnd(innermost: number, frames: readonly number[]): boolean {
    const { known, sets } = this;
    const slots: number[] = [];
    let ends = innermost;
    let answer = 0;
    for (let top = frames.length; answer === 0; top -= 3) {
      if (top === 0 || ends === NO_ENDS) {
        answer = this.mayStopAt(ends) ? 1 : -1;
        break;
      }
      const slot = known.slotOf(0, ends, frames[top - 1] ?? 0);
      answer = known.entries[slot] ?? 0;
      if (answer !== 0) break;
      slots.push(slot);
      this.budget -= COST_OF_TASK;
      const call = frames[top - 3] ?? 0;
      const index = frames[top - 2] ?? 0;
      const isEmpty = sets.firstOf(ends) === index;
      const ifEmpty = isEmpty ? this.solve(this.program.emptyNexts[call] ?? 0, index) : NO_ENDS;
      ends = this.unite(ifEmpty, this.solve(this.program.nexts[call] ?? 0, ~(isEmpty ? sets.restOf(ends) : ends)));
    }
    for (const slot of slots) known.entries[slot] = answer;
    return answer > 0;
  }

  /** The ends from a state and a token, or from a state and the complement of a set of tokens. */
  private solve(state: number, from: number): number {
    let ends = this.ask(state, from);
    while (this.taskTop > 0 && this.budget >= 0) {
      const task = this.taskTop - TASK_SIZE;
      ends = this.advance(task);
      if (ends === PENDING_ENDS) continue;
      this.known.entries[this.tasks[task + TASK_SLOT] ?? 0] = ends + 1;
      this.taskTop = task;
    }
    return this.budget < 0 ? NO_ENDS : ends;
  }

  /** The same if they are known. Otherwise it adds a task for them. */
  private ask(first: number, from: number): number {
    if (from === ~NO_ENDS) return NO_ENDS;
    const { operations, nexts } = this.program;
    let state = first;
    let index = from;
    // Where there is only one way on, nothing is worth remembering.
    for (; index >= 0; this.budget--) {
      this.program.link(state);
      const operation = operations[state];
      this.farthest = Math.max(this.farthest, index);
      if (operation === NET_DECIDE || operation === NET_CALL || operation === NET_SHARED_CALL) break;
      if (operation === NET_RETURN) {
        this.lastReturn = state;
        return this.sets.add(index, NO_ENDS);
      }
      if (!this.passes(state, index)) {
        if (index === this.farthest) this.failures?.push(state);
        return NO_ENDS;
      }
      if (operation === NET_TOKEN || operation === NET_SET) index++;
      state = nexts[state] ?? 0;
    }
    const slot = this.known.slotOf(state, index < 0 ? ~index : index, index < 0 ? ENDS_FROM_SET : ENDS_FROM_STATE);
    const known = this.known.entries[slot] ?? 0;
    if (known > 0) return known - 1;
    const task = this.taskTop;
    this.taskTop += TASK_SIZE;
    if (this.taskTop > this.tasks.length) this.tasks = growBuffer(this.tasks);
    const { tasks } = this;
    tasks[task + TASK_SLOT] = slot;
    tasks[task + TASK_STATE] = state;
    tasks[task + TASK_FROM] = index;
    tasks[task + TASK_STAGE] = 0;
    tasks[task + TASK_ENDS] = NO_ENDS;
    this.budget -= COST_OF_TASK;
    return PENDING_ENDS;
  }

  /** Gathers the parts of a task's answer, until one of them is a task itself. */
  private advance(task: number): number {
    const { tasks } = this;
    const state = tasks[task + TASK_STATE] ?? 0;
    const from = tasks[task + TASK_FROM] ?? 0;
    const isDecision = from >= 0 && this.program.operations[state] === NET_DECIDE;
    const marks: readonly number[] | null = isDecision ? this.alternativesAt(state, from) : null;
    for (let stage = tasks[task + TASK_STAGE] ?? 0; stage < (marks ? marks.length : 2); stage++) {
      let part: number;
      if (marks) part = this.ask(marks[stage] ?? 0, from);
      else if (from >= 0) part = this.askAfterCall(state, from, stage === 0);
      // The later tokens first, so that the tasks for the earlier ones are soon done.
      else part = this.ask(state, stage === 0 ? ~this.sets.restOf(~from) : this.sets.firstOf(~from));
      if (part === PENDING_ENDS) return part;
      tasks[task + TASK_ENDS] = this.unite(tasks[task + TASK_ENDS] ?? 0, part);
      tasks[task + TASK_STAGE] = stage + 1;
    }
    return tasks[task + TASK_ENDS] ?? 0;
  }

  /** For the matches of the call that are empty, or else for the others. */
  private askAfterCall(call: number, index: number, isEmpty: boolean): number {
    const { args, nexts, emptyNexts } = this.program;
    const ends = this.ask(args[call] ?? 0, index);
    if (ends === PENDING_ENDS || ends === NO_ENDS) return ends;
    const mayBeEmpty = this.sets.firstOf(ends) === index;
    if (isEmpty) return mayBeEmpty ? this.ask(emptyNexts[call] ?? 0, index) : NO_ENDS;
    return this.ask(nexts[call] ?? 0, ~(mayBeEmpty ? this.sets.restOf(ends) : ends));
  }

  private unite(a: number, b: number): number {
    const { sets } = this;
    const ends = sets.unite(a, b);
    this.budget -= COST_OF_TASK * sets.work;
    sets.work = 0;
    return ends;
  }

  private alternativesAt(decision: number, index: number): readonly number[] {
    const { predictor } = this;
    const kind = this.kinds[index] ?? 0;
    const cell =
      this.failures && index === this.farthest
        ? predictor.cellAt(decision, ANY_KIND)
        : predictor.cellAt(decision, kind);
    return cell < NO_ALTERNATIVE ? (predictor.conflicts[~cell] ?? []) : cell > 0 ? [cell] : [];
  }

  /** For a state that has one successor. */
  private passes(state: number, index: number): boolean {
    const { operations, args, members } = this.program;
    const operation = operations[state];
    const argument = args[state] ?? 0;
    const kind = this.kinds[index] ?? 0;
    if (operation === NET_TOKEN) return kind === argument;
    if (operation === NET_SET) return members[argument + kind] === 1;
    if (operation === NET_END) return kind === END_KIND;
    return operation === NET_TEST ? this.host.test(argument, index) : operation === NET_MARK;
  }
}
