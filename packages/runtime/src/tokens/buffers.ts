const SMALL_BUFFER = 4096;

// Allocating a typed array costs more than parsing a short text, so a few small ones are used again.
const spareBuffers: Int32Array[] = [];

/** A buffer that may hold old numbers. */
export function takeBuffer(): Int32Array {
  return spareBuffers.pop() ?? new Int32Array(SMALL_BUFFER);
}

export function releaseBuffer(buffer: Int32Array): void {
  if (buffer.length === SMALL_BUFFER && spareBuffers.length < 12) spareBuffers.push(buffer);
}

/** A longer copy. The original must not be used again. */
export function growBuffer(buffer: Int32Array): Int32Array {
  const grown = new Int32Array(buffer.length * (buffer.length < 1 << 20 ? 4 : 2));
  grown.set(buffer);
  releaseBuffer(buffer);
  return grown;
}
