import type { Position } from "../lines.ts";
import { input } from "./driver.ts";

// Reading past the end would give NaN, which makes every comparison slower.
export const unitAt = (pos: number): number => (pos < input.length ? input.charCodeAt(pos) : -1);

export const pointAt = (pos: number): number => {
  const unit = unitAt(pos);
  return unit < 0xd800 ? unit : (input.codePointAt(pos) ?? -1);
};

export const widthAt = (pos: number): number => (pointAt(pos) > 0xffff ? 2 : 1);

export const spanOf = (from: number, to: number, start: number): Position =>
  from < 0 ? { start, end: start } : { start: from, end: to };
