import { copyNumbers, growBuffer, IntList, releaseBuffer, takeBuffer } from "./buffers.ts";

const TRAIL_JUMP = -1;
const TRAIL_SPLICE = -2;

/** The marks on the search's path. Parts that remembered matches rely on are jumped over instead of overwritten. */
export class Trail extends IntList {
  private kept = 0;
  private isStraight = true;

  addAll(numbers: Int32Array, from: number, to: number): void {
    const { size } = this;
    while (size + to - from > this.items.length) this.items = growBuffer(this.items);
    copyNumbers(numbers, from, to, this.items, size);
    this.size = size + to - from;
  }

  /** Protects all that is there now. */
  keep(): void {
    this.kept = this.size;
  }

  /** Goes back to when the size was `size`. */
  rewind(size: number): void {
    this.size = Math.max(size, this.kept);
    if (size >= this.kept) return;
    this.add(size);
    this.add(TRAIL_JUMP);
    this.isStraight = false;
  }

  /** Repeats the kept path between two sizes. */
  splice(from: number, to: number): void {
    if (from === to) return;
    this.add(from);
    this.add(to);
    this.add(TRAIL_SPLICE);
    this.isStraight = false;
  }

  /** Leaves only the marks of the present path in `items`. */
  straighten(): void {
    if (this.isStraight) return;
    const marks = this.items;
    const resumptions: number[] = [];
    let at = this.size;
    this.items = takeBuffer();
    this.size = 0;
    for (let stop = 0; at > stop || resumptions.length > 0; ) {
      if (at === stop) {
        stop = resumptions.pop() ?? 0;
        at = resumptions.pop() ?? 0;
        continue;
      }
      const mark = marks[--at] ?? 0;
      if (mark >= 0) {
        this.add(mark);
        continue;
      }
      const to = marks[--at] ?? 0;
      if (mark === TRAIL_SPLICE) {
        const from = marks[--at] ?? 0;
        resumptions.push(at, stop);
        stop = from;
      }
      at = to;
    }
    const { items } = this;
    for (let low = 0, high = this.size - 1; low < high; low++, high--) {
      const mark = items[low] ?? 0;
      items[low] = items[high] ?? 0;
      items[high] = mark;
    }
    releaseBuffer(marks);
  }
}
