import { isPositionValue, isRecord } from "./compare.ts";
import { LineIndex } from "./line-index.ts";
import type { Position } from "./lines.ts";

/** A node with a position, a token, or a position. */
export type Located = { readonly position: Position } | Position;

export function rangeOfLocated(located: Located): Position {
  const range: unknown = isRecord(located) && "position" in located ? located.position : located;
  if (!isPositionValue(range))
    throw new TypeError("the node has no position: mark its rule @position, or build with --positions");
  return range;
}

let lastIndexed: { readonly source: string; readonly lines: LineIndex } | null = null;

/** The lines of the last source are kept, so that locating every node of a file takes linear time. */
export function lineAndColumnAt(source: string, offset: number): { line: number; column: number } {
  if (typeof source !== "string") throw new TypeError("the source must be the text that was parsed");
  if (lastIndexed?.source !== source) lastIndexed = { source, lines: new LineIndex(source) };
  return { line: lastIndexed.lines.lineOf(offset), column: lastIndexed.lines.columnOf(offset) };
}
