const SHORTEST_PACKED = 24;
/** A line may be an argument, and engines limit how many a call may have. */
const MOST_PACKED_LINES = 10_000;

export interface Packed {
  /** The function of the runtime that reads the lines. */
  readonly unpack: "unpackNumbers" | "unpackLists";
  /** No character of them needs an escape. */
  readonly lines: readonly string[];
}

/** Null unless the items are many, and are numbers that are not negative or lists of those. */
export function packNumbers(items: readonly unknown[], lineWidth: number): Packed | null {
  const isFlat = isNumbers(items);
  const numbers = isFlat ? items : items.every(isNumbers) ? items.flatMap((list) => [list.length, ...list]) : [];
  if (numbers.length < SHORTEST_PACKED) return null;
  const text = numbers.map(digitsOf).join("");
  const width = Math.max(lineWidth, Math.ceil(text.length / MOST_PACKED_LINES));
  const lines: string[] = [];
  for (let at = 0; at < text.length; at += width) lines.push(text.slice(at, at + width));
  return { unpack: isFlat ? "unpackNumbers" : "unpackLists", lines };
}

function isNumbers(value: unknown): value is number[] {
  return Array.isArray(value) && value.every((item) => typeof item === "number" && item >= 0);
}

function digitsOf(number: number): string {
  return number > 31
    ? String.fromCharCode(40 + (number & 31)) + digitsOf(number >>> 5)
    : String.fromCharCode(93 + number);
}
