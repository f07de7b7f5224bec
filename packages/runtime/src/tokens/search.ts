import { growBuffer, releaseBuffer, takeBuffer } from "./buffers.ts";
import { ANY_KIND, NO_ALTERNATIVE, type Predictor } from "./predictor.ts";
import type { Program } from "./program.ts";
import { ADVANCES, SHORTCUT_CELL, SHORTCUT_END, SHORTCUT_MARKS, SHORTCUT_STATE, type Shortcuts } from "./shortcuts.ts";
import {
  END_KIND,
  NET_CALL,
  NET_DECIDE,
  NET_END,
  NET_FAIL,
  NET_MARK,
  NET_RETURN,
  NET_SET,
  NET_SHARED_CALL,
  NET_TEST,
  NET_TOKEN,
  NO_LIMIT,
} from "./tables.ts";
import { Trail } from "./trail.ts";
import { TripleMap } from "./triple-map.ts";

// A frame is one call of a routine. Only a frame that is remembered has the fields from FRAME_FIRST_END on.
const FRAME_CALL = 0;
const FRAME_PARENT = 1;
const FRAME_INDEX = 2;
/** The size of the trail at the call, or -1 if the frame is not remembered. */
const FRAME_TRAIL = 3;
const FRAME_FIRST_END = 4;
const FRAME_LAST_END = 5;
/** 1 while the frame may still be called again from a path through it, before all its ends are known. */
const FRAME_IS_OPEN = 6;
const FRAME_SIZE = 7;

// A choice point is something that is left to try, with the token, frame and size of the trail to go back to.
/** A conflict's cell, a call, or 0 to close a frame. */
const CHOICE_SUBJECT = 0;
/** For each of those: the next alternative, the next remembered end, or the frame. */
const CHOICE_OPTION = 1;
const CHOICE_INDEX = 2;
const CHOICE_FRAME = 3;
const CHOICE_TRAIL = 4;
const CHOICE_SIZE = 5;

// An end is a token at which a remembered frame has returned, with the part of the trail that led there.
const END_INDEX = 0;
const END_TRAIL_FROM = 1;
const END_TRAIL_TO = 2;
const END_NEXT = 3;
const END_SIZE = 4;

/** In steps, so that one limit bounds both time and memory. */
const COST_OF_REMEMBERING = 8;

/** What the search reports to, and asks of, its user. */
export interface SearchHost {
  test(predicate: number, index: number): boolean;
  /** Called when the search goes back to the decision that has this mark, to try it. */
  retry(mark: number, index: number): void;
}

/**
 * Finds the best derivation, depth first. On tokens that it sees for the first time it remembers nothing. On tokens
 * that it has had to give back, it visits no state twice and shares the ends of each call, so the time is polynomial.
 */
export class Search {
  readonly trail = new Trail();
  /** The farthest token at which a path has failed. */
  farthest = -1;
  /** When explaining a failure: the states that failed at the farthest token. A return stands for the end of input. */
  readonly failures: number[] = [];
  /** The search stops, as if it had succeeded, at the first path that fails at this token. */
  stopsAt = -1;
  /** What the search may still do on tokens that it has given back. It fails once this is negative. */
  budget = NO_LIMIT;
  reportsRetries = false;
  private readonly program: Program;
  private readonly predictor: Predictor;
  private readonly shortcuts: Shortcuts | null;
  private readonly kinds: Int32Array;
  private readonly host: SearchHost;
  private frames = takeBuffer();
  private frameTop = FRAME_SIZE;
  /** Frames below this may be needed after they return. */
  private frameFloor = FRAME_SIZE;
  private choices = takeBuffer();
  private choiceTop = 0;
  private ends = takeBuffer();
  private endTop = END_SIZE;
  private readonly seen = new TripleMap();
  // Where `backtrack` and `recall` leave the search.
  private index = 0;
  private frame = 0;

  /** Without shortcuts it goes from state to state, and looks one token ahead. */
  constructor(
    program: Program,
    predictor: Predictor,
    shortcuts: Shortcuts | null,
    kinds: Int32Array,
    host: SearchHost,
  ) {
    this.shortcuts = shortcuts;
    this.program = program;
    this.predictor = predictor;
    this.kinds = kinds;
    this.host = host;
  }

  /**
   * Returns the index of the first token left over, or -1. From the token `explainFrom` on, no
   * alternative is ruled out in advance, so that `failures` gets all that could have come.
   */
  run(explainFrom: number): number {
    const { kinds, shortcuts, trail } = this;
    const { operations, args, nexts, emptyNexts, members } = this.program;
    // A search that has run out of steps goes on by failing.
    let state = this.hasChoices() ? 0 : this.program.start;
    let index = 0;
    let frame = 0;
    let kind = kinds[0] ?? 0;
    let { farthest } = this;
    for (;;) {
      let operation = operations[state];
      let cell = 0;
      if (shortcuts !== null && operation !== NET_TOKEN && operation !== NET_RETURN && index + 1 < explainFrom) {
        const second = kinds[index + 1] ?? 0;
        let shortcut = shortcuts.from(state, kind, second);
        const { numbers } = shortcuts;
        for (;;) {
          trail.addAll(numbers, shortcut + SHORTCUT_MARKS, numbers[shortcut + SHORTCUT_END] ?? 0);
          state = numbers[shortcut + SHORTCUT_STATE] ?? 0;
          cell = numbers[shortcut + SHORTCUT_CELL] ?? 0;
          // A call that need not be remembered leads straight to the shortcut into its routine.
          if (cell <= ADVANCES || index <= farthest || operations[state] !== NET_CALL) break;
          frame = this.pushFrame(state, frame, index);
          shortcut = cell;
        }
        if (cell === ADVANCES) {
          kind = second;
          // The complement keeps this visit apart from that of a decision.
          if (++index <= farthest && state !== 0 && isCheckpoint(index) && !this.isNew(~state, index, frame)) state = 0;
          if (state !== 0) continue;
        }
        operation = operations[state];
      }
      if (operation === NET_TOKEN) {
        if (kind === args[state]) {
          kind = kinds[++index] ?? 0;
          state = nexts[state] ?? 0;
          continue;
        }
      } else if (operation === NET_DECIDE) {
        const mark = this.decide(state, cell, index, frame, explainFrom);
        if (mark > 0) {
          trail.add(mark);
          state = nexts[mark] ?? 0;
          continue;
        }
      } else if (operation === NET_MARK) {
        trail.add(state);
        state = nexts[state] ?? 0;
        continue;
      } else if (operation === NET_CALL || operation === NET_SHARED_CALL) {
        if (index > farthest && operation === NET_CALL) {
          frame = this.pushFrame(state, frame, index);
          state = args[state] ?? 0;
          continue;
        }
        const next = this.recall(state, index, frame);
        if (next > 0) {
          state = next;
          ({ index, frame } = this);
          kind = kinds[index] ?? 0;
          continue;
        }
      } else if (operation === NET_RETURN) {
        const { frames } = this;
        if (frame === 0) {
          if (kind === END_KIND || this.program.isPartial) return index;
        } else if ((index > farthest && frames[frame + FRAME_TRAIL] === -1) || this.noteEnd(index, frame)) {
          if (frame >= this.frameFloor) this.frameTop = frame;
          const call = frames[frame + FRAME_CALL] ?? 0;
          state = (frames[frame + FRAME_INDEX] === index ? emptyNexts[call] : nexts[call]) ?? 0;
          frame = frames[frame + FRAME_PARENT] ?? 0;
          continue;
        } else state = 0;
      } else if (operation === NET_SET) {
        if (members[(args[state] ?? 0) + kind] === 1) {
          kind = kinds[++index] ?? 0;
          state = nexts[state] ?? 0;
          continue;
        }
      } else if (operation === NET_FAIL && state !== 0) {
        this.program.link(state);
        continue;
      } else if (
        operation === NET_END ? kind === END_KIND : operation === NET_TEST && this.host.test(args[state] ?? 0, index)
      ) {
        state = nexts[state] ?? 0;
        continue;
      }
      if (index === this.stopsAt) return index;
      if (index > farthest) {
        farthest = this.farthest = index;
        if (index >= explainFrom) this.failures.length = 0;
      }
      if (index >= explainFrom && index === farthest) this.failures.push(state);
      state = this.backtrack();
      if (state < 0) return -1;
      ({ index, frame } = this);
      kind = kinds[index] ?? 0;
    }
  }

  /** Whether anything is left to try. */
  hasChoices(): boolean {
    return this.choiceTop > 0;
  }

  /** Gives back all but the trail. */
  release(): void {
    releaseBuffer(this.frames);
    releaseBuffer(this.choices);
    releaseBuffer(this.ends);
    this.seen.release();
  }

  /** The mark of the best alternative that is not ruled out, or NO_ALTERNATIVE. The others are left to try. */
  private decide(state: number, known: number, index: number, frame: number, explainFrom: number): number {
    const { predictor } = this;
    const cell = known || predictor.cellAt(state, index >= explainFrom ? ANY_KIND : (this.kinds[index] ?? 0));
    const branches = cell < NO_ALTERNATIVE;
    if (index <= this.farthest && (branches || isCheckpoint(index)) && !this.isNew(state, index, frame))
      return NO_ALTERNATIVE;
    if (!branches) return cell;
    this.pushChoice(cell, 1, index, frame);
    return predictor.conflicts[~cell]?.[0] ?? NO_ALTERNATIVE;
  }

  private isNew(state: number, index: number, frame: number): boolean {
    this.budget--;
    const { seen } = this;
    const slot = seen.slotOf(state, index, frame);
    const { entries } = seen;
    if (entries[slot] !== 0) return false;
    this.budget -= COST_OF_REMEMBERING;
    entries[slot] = 1;
    this.frameFloor = this.frameTop;
    return true;
  }

  private pushFrame(call: number, parent: number, index: number): number {
    const frame = this.frameTop;
    this.frameTop += FRAME_SIZE;
    if (this.frameTop > this.frames.length) this.frames = growBuffer(this.frames);
    const { frames } = this;
    frames[frame + FRAME_CALL] = call;
    frames[frame + FRAME_PARENT] = parent;
    frames[frame + FRAME_INDEX] = index;
    frames[frame + FRAME_TRAIL] = -1;
    return frame;
  }

  private pushChoice(subject: number, option: number, index: number, frame: number): void {
    const top = this.choiceTop;
    this.choiceTop += CHOICE_SIZE;
    if (this.choiceTop > this.choices.length) this.choices = growBuffer(this.choices);
    const { choices } = this;
    choices[top + CHOICE_SUBJECT] = subject;
    choices[top + CHOICE_OPTION] = option;
    choices[top + CHOICE_INDEX] = index;
    choices[top + CHOICE_FRAME] = frame;
    choices[top + CHOICE_TRAIL] = this.trail.size;
    this.frameFloor = this.frameTop;
  }

  /** Makes a call that is remembered, or takes the first end of an earlier one. Returns the next state, or 0. */
  private recall(call: number, index: number, parent: number): number {
    const { args, network } = this.program;
    const target = args[call] ?? 0;
    const slot = this.seen.slotOf(target, index, -1);
    const known = this.seen.entries[slot] ?? 0;
    if (known !== 0 && this.frames[known + FRAME_IS_OPEN] === 0) {
      const end = this.frames[known + FRAME_FIRST_END] ?? 0;
      const isOnlyEnd = end === this.frames[known + FRAME_LAST_END];
      return end !== 0 && (isOnlyEnd || this.isNew(call, index, parent)) ? this.resumeAt(call, end, index, parent) : 0;
    }
    this.budget -= COST_OF_REMEMBERING;
    const frame = this.pushFrame(call, parent, index);
    const routine = network.routines[network.args[call] ?? 0] ?? 0;
    const mayBeEmpty = this.program.canExit(routine) || this.kinds[index] === END_KIND;
    const { frames } = this;
    frames[frame + FRAME_TRAIL] = this.trail.size;
    frames[frame + FRAME_FIRST_END] = frames[frame + FRAME_LAST_END] = 0;
    frames[frame + FRAME_IS_OPEN] = mayBeEmpty ? 1 : 0;
    if (mayBeEmpty) this.pushChoice(0, frame, index, parent);
    this.seen.entries[slot] = frame;
    this.frameFloor = this.frameTop;
    this.index = index;
    this.frame = frame;
    return target;
  }

  /** Whether the frame has not returned at this token before. */
  private noteEnd(index: number, frame: number): boolean {
    const { frames } = this;
    const from = frames[frame + FRAME_TRAIL] ?? -1;
    if (from < 0) return !isCheckpoint(frame) || this.isNew(0, index, frame);
    const first = frames[frame + FRAME_FIRST_END] ?? 0;
    if (first !== 0 && (this.ends[first + END_INDEX] === index || !this.isNew(0, index, frame))) return false;
    const end = this.endTop;
    this.endTop += END_SIZE;
    if (this.endTop > this.ends.length) this.ends = growBuffer(this.ends);
    const { ends } = this;
    ends[end + END_INDEX] = index;
    ends[end + END_TRAIL_FROM] = from;
    ends[end + END_TRAIL_TO] = this.trail.size;
    ends[end + END_NEXT] = 0;
    this.trail.keep();
    const last = frames[frame + FRAME_LAST_END] ?? 0;
    if (last === 0) frames[frame + FRAME_FIRST_END] = end;
    else ends[last + END_NEXT] = end;
    frames[frame + FRAME_LAST_END] = end;
    return true;
  }

  /** Goes on after the call as if it had matched up to a remembered end. */
  private resumeAt(call: number, end: number, index: number, frame: number): number {
    const { ends } = this;
    const next = ends[end + END_NEXT] ?? 0;
    if (next !== 0) this.pushChoice(call, next, index, frame);
    this.trail.splice(ends[end + END_TRAIL_FROM] ?? 0, ends[end + END_TRAIL_TO] ?? 0);
    this.index = ends[end + END_INDEX] ?? 0;
    this.frame = frame;
    return (this.index === index ? this.program.emptyNexts : this.program.nexts)[call] ?? 0;
  }

  /** Takes up the latest choice. Returns its state, or -1 if none is left. */
  private backtrack(): number {
    const { choices, predictor } = this;
    while (this.choiceTop > 0) {
      this.budget--;
      if (this.budget < 0) break;
      this.choiceTop -= CHOICE_SIZE;
      const top = this.choiceTop;
      const subject = choices[top + CHOICE_SUBJECT] ?? 0;
      const option = choices[top + CHOICE_OPTION] ?? 0;
      if (subject === 0) {
        this.frames[option + FRAME_IS_OPEN] = 0;
        continue;
      }
      this.index = choices[top + CHOICE_INDEX] ?? 0;
      this.frame = choices[top + CHOICE_FRAME] ?? 0;
      this.trail.rewind(choices[top + CHOICE_TRAIL] ?? 0);
      if (subject > 0) return this.resumeAt(subject, option, this.index, this.frame);
      const conflict = predictor.conflicts[~subject] ?? [];
      if (option + 1 < conflict.length) this.pushChoice(subject, option + 1, this.index, this.frame);
      const mark = conflict[option] ?? 0;
      if (this.reportsRetries) this.host.retry(mark, this.index);
      return mark;
    }
    return -1;
  }
}

/**
 * Paths that have met go on alike, so where they do not branch it is enough to compare them now and then. This picks one
 * number in eight, with no period that a list could keep step with.
 */
function isCheckpoint(number: number): boolean {
  return Math.imul(number, Math.imul(number, 0x9e3779b1)) >>> 29 === 0;
}
