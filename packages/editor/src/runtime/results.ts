import type { Cell } from "./cells.ts";

/** One way in which a routine has matched, and through `after` the worse ones. */
export interface Ending {
  readonly pos: number;
  readonly cells: Cell | null;
  readonly after: Ending | null;
}

/** What a routine, or a stretch of a loop, gave at one place. Its positions are those from when it was made. */
export interface Result {
  readonly key: number;
  /** The key of the scope that was handed down to it. */
  readonly scope: number;
  /** Where it starts now, from the start of its block. */
  place: number;
  readonly origin: number;
  readonly endings: Ending | null;
  /** The last position that it looked at, and the last at which a token could have come. */
  readonly reach: number;
  readonly farthest: number;
  /** Of the repairs within its reach. */
  readonly fingerprint: number;
  /** Of a stretch: the state in which it ends, and its first half if it is made of two. */
  readonly state: number;
  readonly half: Result | null;
}

/** What a user's function said at one place. It is asked again after an edit within its sight. */
export interface Answer {
  place: number;
  readonly question: number;
  readonly answer: number;
  /** In units. */
  sight: number;
}

interface Block {
  start: number;
  /** No result reaches further than this from the start. */
  reach: number;
  /** In the order of their places. */
  results: Result[];
  answers: Answer[];
}

/** The units from `from` up to `to` have been replaced by `to - from + shift` others. */
export interface Damage {
  readonly from: number;
  readonly to: number;
  readonly shift: number;
}

const BLOCK_SPAN = 1024;

/** The results that outlive a parse, by position. An edit drops those that looked at it and moves the later ones. */
export class Results {
  private blocks: Block[];
  private current = 0;
  /** No result starts after this. */
  private highest = -1;

  constructor(units: number) {
    this.blocks = makeBlocks(0, units * 2 + 2);
  }

  find(key: number, scope: number, position: number): Result | null {
    if (position > this.highest) return null;
    const { start, results } = this.blockAt(position);
    const place = position - start;
    const result = results[indexAmong(results, place, key, scope)];
    return result?.place === place ? result : null;
  }

  hasAnyAt(position: number): boolean {
    if (position > this.highest) return false;
    const { start, results } = this.blockAt(position);
    return results[firstFrom(results, position - start)]?.place === position - start;
  }

  /** Takes the place of any result of the same key and scope there. */
  add(result: Result, position: number): void {
    const block = this.blockAt(position);
    const { results } = block;
    result.place = position - block.start;
    const index = indexAmong(results, result.place, result.key, result.scope);
    if (index === results.length || results[index]?.place === result.place) results[index] = result;
    else results.splice(index, 0, result);
    block.reach = Math.max(block.reach, reachOf(result));
    this.highest = Math.max(this.highest, position);
  }

  addAnswer(position: number, question: number, answer: number, sight: number): void {
    const { start, answers } = this.blockAt(position);
    const place = position - start;
    if (answers.some((it) => it.place === place && it.question === question)) return;
    answers.push({ place, question, answer, sight });
  }

  /** Drops the results that rest on an answer which `ask` no longer gives, now that these units are fresh, and tells whether there were any. */
  askAgain(from: number, to: number, ask: (position: number, known: Answer) => number): boolean {
    const changed: number[] = [];
    for (const block of this.blocks) {
      const count = changed.length;
      for (const known of block.answers) {
        const position = block.start + known.place;
        const isInSight = (position >> 1) + known.sight >= from && (position >> 1) - known.sight <= to;
        if (isInSight && ask(position, known) !== known.answer) changed.push(position);
      }
      if (changed.length === count) continue;
      const places = changed.slice(count);
      block.answers = block.answers.filter(({ place }) => !places.includes(block.start + place));
    }
    if (changed.length === 0) return false;
    const first = changed.reduce((a, b) => Math.min(a, b));
    this.drop(first, changed.reduce((a, b) => Math.max(a, b)) + 2);
    return true;
  }

  edit(damage: Damage): void {
    const [from, to, shift] = [damage.from * 2, damage.to * 2, damage.shift * 2];
    this.drop(from, to);
    const { blocks } = this;
    const first = this.indexAt(from);
    const last = this.indexAt(to);
    const end = blocks[last + 1]?.start ?? to + BLOCK_SPAN;
    for (let index = last + 1; index < blocks.length; index++) {
      const block = blocks[index];
      if (block) block.start += shift;
    }
    const old = blocks.slice(first, last + 1);
    const fresh = makeBlocks(old[0]?.start ?? 0, end + shift);
    if (fresh.length > 1000) this.blocks = [...blocks.slice(0, first), ...fresh, ...blocks.slice(last + 1)];
    else blocks.splice(first, old.length, ...fresh);
    this.highest = Math.max(this.highest >= to ? this.highest + shift : this.highest, from);
    const moved = (position: number): number => (position < from ? position : position + shift);
    for (const { start, results, answers } of old) {
      for (const result of results) this.add(result, moved(start + result.place));
      for (const { place, question, answer, sight } of answers) {
        if (start + place < from || start + place >= to) this.addAnswer(moved(start + place), question, answer, sight);
      }
    }
  }

  /** Drops what starts before `to` and reaches `from`. A stretch leaves its first halves. */
  private drop(from: number, to: number): void {
    for (const block of this.blocks) {
      if (block.start >= to) break;
      if (block.start + block.reach < from) continue;
      const kept: Result[] = [];
      block.reach = 0;
      for (const whole of block.results) {
        const position = block.start + whole.place;
        let result: Result | null = whole;
        while (result && position < to && position + result.reach - result.origin >= from) result = result.half;
        if (!result) continue;
        result.place = whole.place;
        block.reach = Math.max(block.reach, reachOf(result));
        kept.push(result);
      }
      block.results = kept;
    }
  }

  private blockAt(position: number): Block {
    return this.blocks[this.indexAt(position)] ?? { start: 0, reach: 0, results: [], answers: [] };
  }

  private indexAt(position: number): number {
    const { blocks, current } = this;
    if (current + 1 < blocks.length && (blocks[current]?.start ?? 0) <= position) {
      if (position < (blocks[current + 1]?.start ?? 0)) return current;
    }
    let low = 0;
    for (let high = blocks.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if ((blocks[middle]?.start ?? 0) <= position) low = middle;
      else high = middle - 1;
    }
    this.current = low;
    return low;
  }
}

/** The index of the first result at the place or after it. */
function firstFrom(results: readonly Result[], place: number): number {
  let low = 0;
  for (let high = results.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((results[middle]?.place ?? 0) < place) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of that result, or else of the first after the place. */
function indexAmong(results: readonly Result[], place: number, key: number, scope: number): number {
  let index = firstFrom(results, place);
  for (let it = results[index]; it?.place === place; it = results[++index])
    if (it.key === key && it.scope === scope) break;
  return index;
}

function reachOf({ place, reach, origin }: Result): number {
  return place + reach - origin;
}

/** At least one. The last may be up to twice as long as the others. */
function makeBlocks(from: number, to: number): Block[] {
  const length = Math.max(Math.floor((to - from) / BLOCK_SPAN), 1);
  return Array.from({ length }, (_, index) => ({
    start: from + index * BLOCK_SPAN,
    reach: 0,
    results: [],
    answers: [],
  }));
}
