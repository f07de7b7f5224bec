import type { Cell } from "./cells.ts";
import type { Frame } from "./frames.ts";
import type { Ending } from "./results.ts";

/** The state of a thread that has reached the end of its routine. Every state that can lead there is higher. */
export const ENDED = -1;

/** One way of reading the tokens within a frame. The threads of a frame are linked from the best to the worst. */
export interface Thread {
  state: number;
  pos: number;
  cells: Cell | null;
  before: Thread | null;
  after: Thread | null;
  /** Of the last call with many endings that it has come from. */
  outranked: Outranked | null;
}

/** The first `count` of these positions have a better thread in the state, or have had one. */
interface Outranked {
  readonly state: number;
  readonly positions: Int32Array;
  readonly shift: number;
  readonly count: number;
}

const MANY_ENDINGS = 8;
const positionLists = new WeakMap<Ending, Int32Array>();

/** Null if there are only a few, or if one is at the start, after which the caller goes on in another state. */
export function positionsOf(endings: Ending, start: number): Int32Array | null {
  const known = positionLists.get(endings);
  if (known) return known;
  const all: number[] = [];
  for (let ending: Ending | null = endings; ending !== null; ending = ending.after) all.push(ending.pos);
  if (all.length < MANY_ENDINGS || all.includes(start)) return null;
  const positions = Int32Array.from(all);
  positionLists.set(endings, positions);
  return positions;
}

/**
 * Whether better threads have come to all these positions in the state. With `e ('|' e)+`, each call of `e` ends where
 * the one before could, and to fork for each of those endings would take cubic time.
 */
export function isOutranked({ outranked }: Thread, state: number, positions: Int32Array, shift: number): boolean {
  if (outranked?.state !== state || outranked.count < positions.length) return false;
  const [better, offset] = [outranked.positions, shift - outranked.shift];
  for (let index = 0; index < positions.length; index++)
    if ((positions[index] ?? 0) + offset !== better[index]) return false;
  return true;
}

export interface TokenFrame extends Frame {
  readonly parent: TokenFrame | null;
  /** The parent's thread that made the call. */
  readonly caller: Thread | null;
  best: Thread | null;
  /** The threads that are neither running nor ended, the next to run last. */
  waiting: Thread[] | null;
  /** The ended threads since the loop's last round. */
  recent: Thread[] | null;
}

/** Adds a thread just behind another in rank. */
export function forkThread(from: Thread, state: number, pos: number, cells: Cell | null): Thread {
  const thread = { state, pos, cells, before: from, after: from.after, outranked: from.outranked };
  if (from.after) from.after.before = thread;
  from.after = thread;
  return thread;
}

export function dropThread(frame: TokenFrame, { before, after }: Thread): void {
  if (before) before.after = after;
  else frame.best = after;
  if (after) after.before = before;
}

/** Whether the thread's turn comes before the other's. A state leads only to lower ones until it takes a token. */
export function runsBefore(thread: Thread, other: Thread): boolean {
  return thread.pos < other.pos || (thread.pos === other.pos && thread.state > other.state);
}

/** Has the thread wait its turn. Two threads in one state at one place have one future, so only the better goes on. */
export function parkThread(frame: TokenFrame, thread: Thread): void {
  frame.waiting ??= [];
  const { waiting } = frame;
  let index = waiting.length;
  for (let low = 0; low < index; ) {
    const middle = (low + index) >> 1;
    if (runsBefore(thread, waiting[middle] ?? thread)) low = middle + 1;
    else index = middle;
  }
  const rival = waiting[index];
  if (!rival) waiting.push(thread);
  else if (rival.pos !== thread.pos || rival.state !== thread.state) waiting.splice(index, 0, thread);
  else if (outranks(rival, thread)) dropThread(frame, thread);
  else {
    dropThread(frame, rival);
    waiting[index] = thread;
  }
}

function outranks(thread: Thread, other: Thread): boolean {
  for (let { before, after } = thread; ; { before } = before, { after } = after) {
    if (after === other || before === null) return true;
    if (before === other || after === null) return false;
  }
}
