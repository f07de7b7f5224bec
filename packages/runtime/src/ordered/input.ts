import type { Position } from "../lines.ts";
import { isWithinChar, widthOfPoint } from "../text.ts";
import { input, listenFrom, missExtern } from "./driver.ts";

// Reading past the end would give NaN, which makes every comparison slower.
export const unitAt = (pos: number): number => (pos < input.length ? input.charCodeAt(pos) : -1);

export const pointAt = (pos: number): number => {
  const unit = unitAt(pos);
  return unit < 0xd800 ? unit : (input.codePointAt(pos) ?? -1);
};

export const widthAt = (pos: number): number => widthOfPoint(pointAt(pos));

export const spanOf = (from: number, to: number, start: number): Position =>
  from < 0 ? { start, end: start } : { start: from, end: to };

// Where the text from `from` to `to` ends if it comes again at `pos`, or -1. From -1 to -1 is the empty text.
export const sameEnd = (from: number, to: number, pos: number): number => {
  if (pos + to - from > input.length) return -1;
  for (let at = from; at < to; at++) if (input.charCodeAt(at) !== input.charCodeAt(pos + at - from)) return -1;
  const after = pos + to - from;
  return after > pos && isWithinChar(input, after) ? -1 : after;
};

export const missSame = (pos: number, from: number, to: number): void => {
  if (pos >= listenFrom) missExtern(pos, JSON.stringify(input.slice(from, to)));
};
