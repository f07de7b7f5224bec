/** Whether the code point is in `ranges`: the first and last of each range, in order. */
export function inRanges(ranges: readonly number[], code: number): boolean {
  let low = 0;
  let high = ranges.length >> 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (code < (ranges[middle * 2] ?? 0)) high = middle;
    else if (code > (ranges[middle * 2 + 1] ?? 0)) low = middle + 1;
    else return true;
  }
  return false;
}

/** One byte for each ASCII character: 1 if it is in `ranges`. */
export function asciiTable(ranges: readonly number[]): Uint8Array {
  return new Uint8Array(128).map((_, code) => (inRanges(ranges, code) ? 1 : 0));
}
