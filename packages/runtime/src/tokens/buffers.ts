const SMALL_BUFFER = 1024;
const MOST_SPARE_NUMBERS = 1 << 19;

// Fresh memory costs more than parsing a short text, so up to 2 MB of buffers are used again. By length.
const spareBuffers = new Map<number, Int32Array[]>();
let spareNumbers = 0;

/** A buffer that may hold old numbers. Its length is a power of two. */
export function takeBuffer(length = SMALL_BUFFER): Int32Array {
  const spare = spareBuffers.get(length)?.pop();
  if (!spare) return new Int32Array(length);
  spareNumbers -= length;
  return spare;
}

export function takeZeros(length: number): Int32Array {
  return takeBuffer(length).fill(0);
}

export function releaseBuffer(buffer: Int32Array): void {
  const { length } = buffer;
  if (spareNumbers + length > MOST_SPARE_NUMBERS) return;
  spareNumbers += length;
  if (!spareBuffers.get(length)?.push(buffer)) spareBuffers.set(length, [buffer]);
}

/** A longer copy. The original must not be used again. */
export function growBuffer(buffer: Int32Array): Int32Array {
  const grown = takeBuffer(buffer.length * (buffer.length < 1 << 20 ? 4 : 2));
  grown.set(buffer);
  releaseBuffer(buffer);
  return grown;
}

/** A copy that is filled up with zeros. */
export function paddedTo(length: number, numbers: Int32Array): Int32Array<ArrayBuffer> {
  const padded = new Int32Array(length);
  padded.set(numbers);
  return padded;
}

/** For a few numbers, a loop is faster than `set`, which needs a view. */
export function copyNumbers(source: Int32Array, from: number, to: number, target: Int32Array, start: number): void {
  for (let at = from; at < to; at++) target[start + at - from] = source[at] ?? 0;
}

/** A list of integers in a buffer. */
export class IntList {
  items = takeBuffer();
  size = 0;

  add(item: number): void {
    if (this.size === this.items.length) this.items = growBuffer(this.items);
    this.items[this.size++] = item;
  }
}
