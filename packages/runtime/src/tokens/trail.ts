import { growBuffer, releaseBuffer, takeBuffer } from "./buffers.ts";

const TRAIL_JUMP = -1;
const TRAIL_SPLICE = -2;

/** The marks on the search's path. Parts that remembered matches rely on are jumped over instead of overwritten. */
export class Trail {
  marks = takeBuffer();
  size = 0;
  private kept = 0;
  private isStraight = true;

  add(mark: number): void {
    if (this.size === this.marks.length) this.marks = growBuffer(this.marks);
    this.marks[this.size++] = mark;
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

  /** Leaves only the marks of the present path in `marks`. */
  straighten(): void {
    if (this.isStraight) return;
    const { marks } = this;
    const resumptions: number[] = [];
    let at = this.size;
    this.marks = takeBuffer();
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
    this.marks.subarray(0, this.size).reverse();
    releaseBuffer(marks);
  }
}
