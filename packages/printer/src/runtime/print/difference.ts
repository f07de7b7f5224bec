import { type AnyRecord, type Difference, firstDifference, isRecord, remembered } from "@tbnf/runtime";
import type { RuntimeGrammar } from "../grammar.ts";

/** Where a parsed value first differs from another, leaving aside how either was written. */
export function differenceIn(grammar: RuntimeGrammar, value: unknown, parsed: unknown): Difference | null {
  const { hintKey, positionKeys } = grammar;
  const difference = firstDifference(value, parsed, positionKeys ?? []);
  if (!difference || hintKey === null) return difference;
  return firstDifference(value, copyWithout(hintKey, parsed), positionKeys ?? []);
}

/** For values that are made of nodes, lists and tokens, to any depth. */
function copyWithout(dropped: string, whole: unknown): unknown {
  const copies = new Map<AnyRecord, object>();
  const copyOf = (part: unknown): unknown =>
    isRecord(part) ? remembered(copies, part, () => (Array.isArray(part) ? [] : Object.create(null))) : part;
  const result = copyOf(whole);
  // The map grows as it is read.
  copies.forEach((copy, original) => {
    for (const key of Object.keys(original)) if (key !== dropped) Reflect.set(copy, key, copyOf(original[key]));
  });
  return result;
}
