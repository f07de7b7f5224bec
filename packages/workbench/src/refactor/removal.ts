import { type Document, type Expr, type Piece, type Span, type Word, wordsByItem, wordsOfItemAt } from "@tbnf/core";
import type { TextEdit } from "../syntax/edits.ts";

const EMPTY_LABEL = /^\W*(empty|epsilon|nothing)\W*$/i;

/** Removes the definitions whose names are at these places, with the comments directly above and beside them. */
export function removingDefinitions(documents: readonly Document[], names: readonly Span[]): TextEdit[] {
  return documents.flatMap((document) => {
    const { path, text } = document.file;
    const offsets = new Set(names.flatMap(({ file, start }) => (file.path === path ? [start] : [])));
    const items = offsets.size > 0 ? wordsByItem(document) : [];
    const pieces = items.flat().flatMap((word): Piece[] => [...word.above, word, ...word.beside]);
    const removed = new Set<Piece | undefined>(
      items.filter((words) => words.some(({ start }) => offsets.has(start))).flatMap(piecesOf),
    );
    const edits: TextEdit[] = [];
    for (let first = 0; first < pieces.length; first++) {
      let next = first;
      while (removed.has(pieces[next])) next++;
      const [before, head, after] = [pieces[first - 1], pieces[first], pieces[next]];
      if (next === first || !head || !after) continue;
      // Of the gaps on either side, the wider stays. At the ends of the file it is the outer one.
      const keepsGapBefore = !before || (after.text !== "" && head.breaksBefore > after.breaksBefore);
      const range = keepsGapBefore
        ? { start: head.start, end: after.start }
        : { start: before.end, end: pieces[next - 1]?.end ?? text.length };
      edits.push({ path, ...range, text: "" });
      first = next;
    }
    return edits;
  });
}

function piecesOf(words: readonly Word[]): Piece[] {
  const all = words.flatMap((word): Piece[] => [...word.above, word, ...word.beside]);
  const lead = all.slice(0, (words[0]?.above.length ?? 0) + 1);
  const detached = lead.findLastIndex(({ breaksBefore }) => breaksBefore > 1);
  // What opens the file is more likely about the file.
  const opensFile = detached < 0 && lead[0]?.breaksBefore === 0;
  return all.slice(opensFile ? lead.length - 1 : Math.max(detached, 0));
}

/** Removes arms of one choice with their bars. Comments stay, but for one that only says that the arm is empty. */
export function removingArms(document: Document, arms: readonly Expr[], removed: readonly Expr[]): TextEdit[] {
  const { path, text } = document.file;
  const words = wordsOfItemAt(document, arms[0]?.span.start ?? 0);
  const firstKept = arms.findIndex((arm) => !removed.includes(arm));
  const pieces = removed.flatMap((arm): Piece[] => {
    const before = words.findLast(({ end }) => end <= arm.span.start);
    const bar = arms.indexOf(arm) < firstKept ? words.find(({ start }) => start >= arm.span.end) : before;
    const own = words.filter(({ start, end }) => arm.span.start <= start && end <= arm.span.end);
    const labels = (own.at(-1) ?? before)?.beside.filter((comment) => EMPTY_LABEL.test(comment.text)) ?? [];
    return [...(bar ? [bar] : []), ...own, ...labels];
  });
  const lineCommentEnds = new Set(
    words
      .flatMap(({ above, beside }) => [...above, ...beside])
      .flatMap((comment) => (comment.endsLine && !pieces.includes(comment) ? [comment.end] : [])),
  );
  const ranges: { start: number; end: number }[] = [];
  for (const { start, end } of pieces.toSorted((a, b) => a.start - b.start)) {
    const last = ranges.at(-1);
    if (last && text.slice(last.end, start).trim() === "") last.end = end;
    else ranges.push({ start, end });
  }
  // Each goes with the whitespace before it, unless a comment needs that to end it.
  return ranges.map(({ start, end }) => {
    const previousEnd = text.slice(0, start).trimEnd().length;
    const [, spaces = "", next = ""] = /^([ \t]*)(\S?)/.exec(text.slice(end)) ?? [];
    if (lineCommentEnds.has(previousEnd) && next !== "") return { path, start, end: end + spaces.length, text: "" };
    const isJoined = /[)\]]/.test(next) || (next === ";" && document.notation === "ebnf");
    return { path, start: previousEnd, end: end + (isJoined ? spaces.length : 0), text: "" };
  });
}
