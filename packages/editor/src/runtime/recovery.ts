import type { Anchor, Explanation } from "./frames.ts";
import type { Trial } from "./trials.ts";

/** What a search has found out about one error. */
export interface Recovery {
  /** The position at which reading has stopped. */
  readonly failure: number;
  /** The unit to report, which may lie within a word, and what could have come there. */
  readonly unit: number;
  readonly explanation: Explanation;
  readonly anchor: Anchor | null;
  /** Null if the grammar has no reading of the text that even stops at the error. */
  readonly trial: Trial | null;
  /** The last position that the choice depends on. */
  readonly horizon: number;
  /** Set if the lexer has been made to read the rest of the text otherwise, and takes that back. */
  readonly undo?: () => void;
}

/** Finds the repair for the failure at a position. `from` is the first unit that it may have. */
export type RepairSearch = (failure: number, from: number, effort: SearchEffort) => Recovery;

/** How the errors before this one have gone. It lowers the effort where the text is mostly wrong. */
export interface SearchEffort {
  /** The errors have come so thickly that the first repair that fits is taken. */
  readonly takesFirstFit: boolean;
  /** At least this many tokens are skipped. */
  readonly leastSkip: number;
}

/** A kind of repair at one token. */
export type Move =
  /** Ends rules early. */
  | "close"
  /** Inserts a separator, or a token that brings the end of what is open nearer. */
  | "complete"
  | "delete"
  /** Inserts a whole rule that is needed and that no single token is. */
  | "fill"
  /** Ends rules early, and inserts the separator that comes after them. */
  | "closeAndInsert"
  /** Inserts any other token. It begins something that the text may never have meant. */
  | "insert"
  | "replace";

/** The tokens up to an error at which every move is tried. */
export const NEAR_POINTS = 8;
/** Those at which brackets are still inserted or deleted, if no repair nearby gets far. */
export const FAR_POINTS = 100;
/** Skips of up to this many tokens within a line are compared. Of longer ones, the first that works is taken. */
export const SHORT_SKIP = 5;
const EARLY_IN_LINE = 3;

export const isSeparator = (literal: string | null): boolean => literal === "," || literal === ";";
export const isBracket = (literal: string | null): boolean => /^[()[\]{}]$/.test(literal ?? "");

/** Likeliest first. The point of the failure is the first, and the others lie ever further before it. */
export function movesAt<Point extends { readonly startsLine: boolean }>(points: readonly Point[]): [Move, Point][] {
  const moves: [Move, Point][] = [];
  const add = (point: Point | undefined, ...kinds: Move[]): void => {
    for (const kind of kinds)
      if (point && !moves.some(([move, at]) => move === kind && at === point)) moves.push([kind, point]);
  };
  const [here] = points;
  // What fails on a new line was most often left unfinished on the line before.
  const lineStart = points.slice(0, EARLY_IN_LINE).find(({ startsLine }) => startsLine);
  add(lineStart, "close", "complete");
  add(here, "complete", "delete", "fill", "close");
  for (const point of points) {
    if (point.startsLine) add(point, "close");
    add(point, "complete", "delete");
  }
  for (const point of points) add(point, "insert", "replace");
  for (const point of [lineStart, here]) add(point, "closeAndInsert");
  return moves;
}
