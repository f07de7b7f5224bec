import type { Word } from "@tbnf/core";
import { Page } from "./page.ts";
import { type Style, WordSet } from "./styles.ts";

const WIDTH = 120;
const INDENT = 4;
/** A longer arm does not push the actions of the others to the right. */
const LAST_TAIL_COLUMN = 72;
/** After a longer name, the arms start on the next line. */
const LAST_DEFINER_COLUMN = 40;

const BARS = new WordSet("Body |", "Choice |", "OperatorTable |", "Repeat % %%", "Nonterminal |", "Pattern |");
const OPERATOR_OPENERS = new WordSet("Operator (");
const LIST_SEPARATORS = new WordSet("Options ;", "NameList ,");
const NEVER_FIRST = new WordSet("Production }", "* ;");
const NEVER_LAST = new WordSet("Production {", "Arm =>", "Operator =>", "Cut ~", "Alternative # ->");

/** Indexes of words, of which `to` is the first that is left out. */
interface Range {
  readonly from: number;
  readonly to: number;
}

/** The lines of one top-level item. */
export function layOut(words: readonly Word[], style: Style, lineStarts: ReadonlySet<number>): string[] {
  const page = new Page();
  /** By the index of the opener. */
  const closers = new Map<number, number>();
  const open: number[] = [];
  words.forEach((word, at) => {
    if (style.openers.has(word)) open.push(at);
    else if (style.closers.has(word)) closers.set(open.pop() ?? at, at);
  });

  const [first] = words;
  const whole = { from: 0, to: words.length };
  const definer = words.findIndex((word) => style.definers.has(word));
  // The comments above it belong at the margin, whatever the rest of its lines do.
  if (first) page.write({ ...first, text: "", beside: [] }, false, 0);
  if (definer >= 0 && style.hangs) writeHangingRule();
  else if (definer >= 0) writeAlignedRule();
  else if (first?.owner === "Options" || (first?.owner === "NameList" && !fitsAt(0, whole))) {
    write(0, 0);
    writeBlock(1, 0);
  } else writeLines(whole, 0);
  return page.lines;

  function writeAlignedRule(): void {
    writeLines({ from: 0, to: definer }, 0);
    const rest = { from: definer, to: words.length };
    const arms = armsOf(rest);
    const isTable = words[definer + 1]?.owner === "Level";
    const entries = isTable ? split(rest, startsOperator).slice(1) : arms;
    const listsActions = entries.length > 1 && entries.some((entry) => tailOf(entry) < entry.to);
    if (!listsActions && !(isTable && arms.length > 1) && fitsAt(columnFor(definer, INDENT), rest)) {
      writeFlat(rest, INDENT);
      return;
    }
    if (page.column > LAST_DEFINER_COLUMN) page.startLine(INDENT);
    (isTable ? writeLevels : writeArms)(arms, columnFor(definer, INDENT));
  }

  /** A line for each level of operators. If they have actions or do not fit on it, they have one each. */
  function writeLevels(levels: readonly Range[], barColumn: number): void {
    const parts = levels.map((level) => {
      const [head = level, ...operators] = split(level, startsOperator);
      const fixity = words[head.to - 1]?.text ?? "";
      return { level, head, operators, indent: barColumn + 2 + fixity.length + 1 };
    });
    const tailColumn = tailColumnOf(parts.flatMap(({ operators, indent }) => operators.map((it) => [it, indent])));
    for (const { level, head, operators, indent } of parts) {
      if (head.from > definer) page.startLine(barColumn);
      write(head.from, barColumn);
      write(head.from + 1, barColumn + 2);
      const hasActions = operators.some((operator) => tailOf(operator) < operator.to);
      const sharesLine = !hasActions && fitsAt(indent, { from: head.to, to: level.to });
      for (const operator of operators) {
        if (operator.from > head.to && !sharesLine) page.startLine(indent);
        writeWithTail(operator, tailColumn, indent);
      }
    }
  }

  function writeHangingRule(): void {
    const end = words.findLastIndex(({ owner, symbol }) => owner === "Rule" && symbol === ";");
    const arms = armsOf({ from: definer, to: end });
    const isToken = /^\p{Lu}/u.test(words.find(({ symbol }) => symbol === "Name")?.text ?? "");
    const rule = { from: 0, to: end + 1 };
    if ((isToken || arms.length === 1) && fitsAt(0, rule)) writeFlat(rule, INDENT);
    else {
      writeLines({ from: 0, to: definer }, INDENT);
      page.startLine(INDENT);
      writeArms(arms, INDENT);
      page.startLine(INDENT);
      write(end, INDENT);
    }
    writeLines({ from: end + 1, to: words.length }, INDENT);
  }

  /** Starts a line for each directive or clause. */
  function writeLines(range: Range, indent: number): void {
    for (const line of split(range, (at) => lineStarts.has(words[at]?.start ?? -1))) {
      if (line.from > 0) page.startLine(indent);
      fill(line, line.from > 0 ? indent + INDENT : INDENT);
    }
  }

  /** Each arm is led by its bar, or the first by a definer or nothing. The page is already where the first starts. */
  function writeArms(arms: readonly Range[], barColumn: number): void {
    const indent = barColumn + 2;
    const tailColumn = Math.max(indent, tailColumnOf(arms.map((arm) => [arm, barColumn])));
    for (const [index, arm] of arms.entries()) {
      if (index > 0) page.startLine(barColumn);
      const lead = words[arm.from];
      const isLed = BARS.has(lead) || style.definers.has(lead);
      if (isLed) write(arm.from, barColumn);
      writeWithTail({ from: arm.from + Number(isLed), to: arm.to }, tailColumn, indent, tailOf(arm));
    }
  }

  /** Where the tails line up, given the column in which each arm starts. */
  function tailColumnOf(arms: readonly (readonly [arm: Range, start: number])[]): number {
    return arms.reduce((most, [arm, start]) => {
      const tail = tailOf(arm);
      const column = start + widthOf({ from: arm.from, to: tail }) + 1;
      return tail < arm.to && column <= LAST_TAIL_COLUMN ? Math.max(most, column) : most;
    }, 0);
  }

  function writeWithTail(arm: Range, tailColumn: number, indent: number, tail = tailOf(arm)): void {
    fill({ from: arm.from, to: tail }, indent);
    if (tail < arm.to) writeTail({ from: tail, to: arm.to }, tailColumn, indent + 2);
  }

  function writeTail(tail: Range, column: number, indent: number): void {
    const here = columnFor(tail.from, indent);
    // TypeScript of several lines stays beside its arm, as its later lines cannot be moved with it.
    const counts = words[tail.from + 1]?.symbol === "Code" ? "first-line" : "all";
    const fits = (start: number): boolean => start + widthOf(tail, counts) <= WIDTH;
    if (here >= page.column && here <= column && fits(column)) page.padTo(column);
    else if (!fits(here) && page.column > indent) page.startLine(fits(column) ? Math.max(column, indent) : indent);
    fill(tail, indent + 2);
  }

  /** Puts as much on each line as fits. */
  function fill(range: Range, indent: number): void {
    for (const chunk of split(range, (at) => canBreakBefore(at))) {
      const opener = words.slice(chunk.from, chunk.to).findIndex((word) => style.openers.has(word));
      const staysWhole = opener < 0 || fitsAt(indent, chunk);
      const needed = staysWhole ? chunk : { from: chunk.from, to: chunk.from + opener + 1 };
      const column = columnFor(chunk.from, indent);
      const isTooLong = column + widthOf(needed, "first-line") > WIDTH;
      if (isTooLong && chunk.from > range.from && column > indent) page.startLine(indent);
      for (let at = chunk.from; at < chunk.to; at++) {
        const closer = closers.get(at);
        if (closer !== undefined && !fitsAt(columnFor(at, indent), { from: at, to: chunk.to })) {
          writeBlock(at, indent);
        } else writeFlat({ from: at, to: (closer ?? at) + 1 }, indent);
        at = closer ?? at;
      }
    }
  }

  function writeBlock(opener: number, indent: number): void {
    const inside = { from: opener + 1, to: closers.get(opener) ?? opener };
    write(opener, indent);
    const entries = split(inside, (at) => LIST_SEPARATORS.has(words[at - 1]));
    const arms = armsOf(inside);
    if (BARS.has(words[arms.at(-1)?.from ?? -1])) {
      page.startLine(BARS.has(words[inside.from]) ? indent + 2 : indent + INDENT);
      writeArms(arms, indent + 2);
    } else {
      for (const entry of entries) {
        page.startLine(indent + INDENT);
        fill(entry, indent + INDENT);
      }
    }
    if (entries.length > 0) page.startLine(indent);
    write(inside.to, indent);
  }

  function writeFlat({ from, to }: Range, indent: number): void {
    for (let at = from; at < to; at++) write(at, indent);
  }

  function write(at: number, indent: number): void {
    const word = words[at];
    if (word) page.write(at === 0 ? { ...word, above: [] } : word, isSpaced(at), indent);
  }

  function columnFor(at: number, indent: number): number {
    const word = words[at];
    return word && at > 0 ? page.columnFor(word, isSpaced(at), indent) : 0;
  }

  function isSpaced(at: number): boolean {
    const [before, word] = [words[at - 1], words[at]];
    return before !== undefined && word !== undefined && (before.beside.length > 0 || !style.joins(before, word));
  }

  function canBreakBefore(at: number): boolean {
    const [before, word] = [words[at - 1], words[at]];
    if (!before || !word || style.joins(before, word)) return false;
    return !NEVER_LAST.has(before) && !NEVER_FIRST.has(word);
  }

  function fitsAt(column: number, range: Range): boolean {
    return column + widthOf(range) <= WIDTH;
  }

  /** On one line, without the comments at either end. Infinite for what needs several, unless only the first counts. */
  function widthOf({ from, to }: Range, counts: "all" | "first-line" = "all"): number {
    const onBreak = counts === "all" ? Number.POSITIVE_INFINITY : 0;
    let width = 0;
    for (let at = from; at < to && width <= WIDTH; at++) {
      const word = words[at];
      if (!word || (at > from && word.above.length > 0)) return width + onBreak;
      const comments = at < to - 1 ? word.beside : [];
      if (comments.some(({ endsLine }) => endsLine)) return width + word.text.length + onBreak;
      const text = [word, ...comments].map((piece) => piece.text).join(" ");
      const lineEnd = text.search(/[\r\n]/);
      width += Number(at > from && isSpaced(at)) + (lineEnd < 0 ? text.length : lineEnd);
      if (lineEnd >= 0) return width + onBreak;
    }
    return width;
  }

  function startsOperator(at: number): boolean {
    return OPERATOR_OPENERS.has(words[at + 1]);
  }

  function armsOf(range: Range): Range[] {
    return split(range, (at) => BARS.has(words[at]));
  }

  /** The end of the arm if it has none. */
  function tailOf(arm: Range): number {
    return split(arm, (at) => style.tails.has(words[at]))[1]?.from ?? arm.to;
  }

  /** Cuts the range before each word outside brackets for which `isCut` holds. */
  function split({ from, to }: Range, isCut: (at: number) => boolean): Range[] {
    const starts: number[] = [];
    for (let at = from; at < to; at = (closers.get(at) ?? at) + 1) if (at === from || isCut(at)) starts.push(at);
    return starts.map((start, index) => ({ from: start, to: starts[index + 1] ?? to }));
  }
}
