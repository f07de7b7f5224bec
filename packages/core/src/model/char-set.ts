export type CharRange = readonly [first: number, last: number];

/** Code points, as inclusive ranges that are sorted and neither overlap nor touch. */
export type CharSet = readonly CharRange[];

export const MAX_CODE_POINT = 0x10ffff;
export const ANY_CHAR: CharSet = [[0, MAX_CODE_POINT]];

export function charsOf(text: string): CharSet {
  return union(codePointsOf(text).map((code) => [[code, code]]));
}

export function codePointsOf(text: string): number[] {
  return Array.from(text, (char) => char.codePointAt(0) ?? 0);
}

export function union(sets: readonly CharSet[]): CharSet {
  const merged: [number, number][] = [];
  const ranges: CharRange[] = [];
  for (const set of new Set(sets)) for (const range of set) ranges.push(range);
  for (const [first, last] of ranges.sort((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function complement(set: CharSet): CharSet {
  const gaps: CharRange[] = [];
  let next = 0;
  for (const [first, last] of set) {
    if (first > next) gaps.push([next, first - 1]);
    next = last + 1;
  }
  if (next <= MAX_CODE_POINT) gaps.push([next, MAX_CODE_POINT]);
  return gaps;
}

export function subtract(set: CharSet, removed: CharSet): CharSet {
  return complement(union([complement(set), removed]));
}

export function intersect(a: CharSet, b: CharSet): CharSet {
  return subtract(a, complement(b));
}

export function overlaps(a: CharSet, b: CharSet): boolean {
  for (let i = 0, j = 0; ; ) {
    const [left, right] = [a[i], b[j]];
    if (!left || !right) return false;
    if (left[1] < right[0]) i++;
    else if (right[1] < left[0]) j++;
    else return true;
  }
}

export function isSubset(part: CharSet, whole: CharSet): boolean {
  return part === whole || !overlaps(part, complement(whole));
}

export function hasChar(set: CharSet, code: number): boolean {
  return set.some(([first, last]) => first <= code && code <= last);
}

export function sizeOf(set: CharSet): number {
  return set.reduce((size, [first, last]) => size + last - first + 1, 0);
}
