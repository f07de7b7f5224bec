import type { ExternResult } from "./tiny.js";

export function isSafeInteger(digits: string): boolean {
  return Number.isSafeInteger(Number(digits));
}

export function fencedText(input: string, offset: number): ExternResult<string> {
  let start = offset;
  while (input[start] === "`") start++;
  if (start === offset) return { error: "a text" };
  const fence = input.slice(offset, start);
  const close = input.indexOf(fence, start);
  return close < 0 ? { error: "a closed text" } : { value: input.slice(start, close), end: close + fence.length };
}
