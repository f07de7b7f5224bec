import type { Failure, Opening } from "../errors.ts";
import { type Delimiter, hasAt, Nesting } from "./nesting.ts";

// These read the text again after a failure, so that a parse keeps no account of what is open.

/** The failure of a parser over characters, with what is still open there. */
export function withUnclosedInText(text: string, failure: Failure, delimiters: readonly Delimiter[]): Failure {
  if (failure.code !== "syntax") return failure;
  const nesting = new Nesting(text, delimiters);
  for (let at = 0; at < failure.offset; ) at = nesting.step(at);
  // A comment that fails is not skipped, and its first characters may then have passed for something else.
  let start = failure.offset;
  for (let top = nesting.innermost(); top !== null; top = nesting.innermost()) {
    if (top.kind !== "comment" && top.closers.length > 0) break;
    start = nesting.starts[nesting.starts.length - 1] ?? 0;
    nesting.leave();
  }
  let open = unclosedTokenAt(nesting, start, start, false);
  // An ambiguous one counts only if the failure is within its mark.
  if (open === null && start > 0 && text.charCodeAt(start - 1) < 128)
    open = unclosedTokenAt(nesting, start - 1, start + 1, true);
  return withInnermost(failure, open ?? nesting);
}

/** The same for a parser over tokens. The first `count` of them may reach beyond the failure. */
export function withUnclosedInTokens(
  text: string,
  failure: Failure,
  delimiters: readonly Delimiter[],
  starts: Int32Array,
  ends: Int32Array,
  count: number,
): Failure {
  if (failure.code !== "syntax") return failure;
  const nesting = new Nesting(text, delimiters);
  for (let index = 0; index < count && (starts[index] ?? 0) < failure.offset; index++) {
    const comment = unclosedTokenAt(nesting, starts[index] ?? 0, ends[index] ?? 0, true);
    if (comment !== null) return withInnermost(failure, comment);
    nesting.passToken(starts[index] ?? 0, ends[index] ?? 0);
  }
  return withInnermost(failure, unclosedTokenAt(nesting, failure.offset, failure.offset, false) ?? nesting);
}

/** The comment or quoted token that opens at `start` and is not closed, unless the text up to `end` is more than its mark. */
function unclosedTokenAt(nesting: Nesting, start: number, end: number, onlyComments: boolean): Nesting | null {
  for (const delimiter of nesting.delimiters) {
    const { open } = delimiter;
    if (!delimiter.isWhole || (onlyComments && delimiter.kind !== "comment")) continue;
    if (end - start > open.length || !hasAt(nesting.text, open, start) || !nesting.admits(delimiter)) continue;
    const isOperator = delimiter.isAmbiguous && delimiter.kind === "quote";
    return delimiter.closers.length === 0 || isOperator ? null : nesting.runOn(delimiter, start);
  }
  return null;
}

/** A comment that runs into the end of the input is an error there, unless the grammar has given its own. */
function withInnermost(failure: Failure, nesting: Nesting): Failure {
  const top = nesting.innermost();
  if (top === null) return failure;
  const unclosed: Opening = { text: top.open, offset: nesting.starts[nesting.starts.length - 1] ?? 0 };
  failure.unclosed = unclosed;
  if (top.kind !== "comment" || !top.spansLines || failure.label) return failure;
  return { code: "syntax", offset: nesting.text.length, expected: [JSON.stringify(top.closers[0] ?? "")], unclosed };
}

/**
 * What `withUnclosedInText` gives, in a fraction of the code, where there are only brackets of one character and
 * strings as JSON has them. `openers` and `closers` are code units, and the first has the double quote if there are strings.
 */
export function withUnclosedPair(text: string, failure: Failure, openers: number[], closers: number[]): Failure {
  const starts: number[] = [];
  let isQuoted = false;
  for (let at = 0; at < failure.offset; at++) {
    const unit = text.charCodeAt(at);
    if (isQuoted ? unit === 34 : closers.includes(unit)) {
      starts.pop();
      isQuoted = false;
    } else if (isQuoted) {
      if (unit === 92) at++;
    } else if (openers.includes(unit)) {
      starts.push(at);
      isQuoted = unit === 34;
    }
  }
  if (failure.code === "syntax")
    for (const at of starts.slice(-1)) failure.unclosed = { text: text.slice(at, at + 1), offset: at };
  return failure;
}
