import type { Word } from "@tbnf/core";
import { Page } from "./page.ts";
import { type Style, WordSet } from "./styles.ts";

const WIDTH = 120;
const INDENT = 4;
/** A longer arm does not push the actions of the others to the right. */
const LAST_TAIL_COLUMN = 72;
/** After a longer name, the arms start on the next line. */
const LAST_DEFINER_COLUMN = 40;

const BARS = new WordSet("Body |", "Choice |", "Nonterminal |", "Pattern |");
const LIST_SEPARATORS = new WordSet("Options ;", "NameList ,");
const NEVER_FIRST = new WordSet("Production }", "* ;");
const NEVER_LAST = new WordSet("Production {", "Arm =>", "Alternative # ->");

/** The lines of one top-level item. */
export function layOut(words: readonly Word[], style: Style, lineStarts: ReadonlySet<number>): string[] {
  return new Layout(words, style, lineStarts).item();
}

/** Indexes of words, of which `to` is the first that is left out. */
interface Range {
  readonly from: number;
  readonly to: number;
}

class Layout {
  readonly #page = new Page();
  readonly #words: readonly Word[];
  readonly #style: Style;
  readonly #lineStarts: ReadonlySet<number>;
  /** By the index of the opener. */
  readonly #closers = new Map<number, number>();

  constructor(words: readonly Word[], style: Style, lineStarts: ReadonlySet<number>) {
    this.#words = words;
    this.#style = style;
    this.#lineStarts = lineStarts;
    const open: number[] = [];
    words.forEach((word, at) => {
      if (style.openers.has(word)) open.push(at);
      else if (style.closers.has(word)) this.#closers.set(open.pop() ?? at, at);
    });
  }

  item(): string[] {
    const words = this.#words;
    const whole = { from: 0, to: words.length };
    const definer = words.findIndex((word) => this.#style.definers.has(word));
    this.#writeCommentsAbove();
    if (definer >= 0 && this.#style.hangs) this.#hangingRule(definer);
    else if (definer >= 0) this.#alignedRule(definer);
    else if (words[0]?.owner === "Options" || (words[0]?.owner === "NameList" && !this.#fitsAt(0, whole))) {
      this.#write(0, 0);
      this.#block(1, 0);
    } else this.#lines(whole, 0);
    return this.#page.lines;
  }

  /** They belong at the margin, whatever the rest of the item's lines do. */
  #writeCommentsAbove(): void {
    const [first] = this.#words;
    if (first) this.#page.write({ ...first, text: "", beside: [] }, false, 0);
  }

  #alignedRule(definer: number): void {
    const page = this.#page;
    this.#lines({ from: 0, to: definer }, 0);
    const arms = this.#armsOf({ from: definer, to: this.#words.length });
    const rest = { from: definer, to: this.#words.length };
    const listsActions = arms.length > 1 && arms.some((arm) => this.#tailOf(arm) < arm.to);
    if (!listsActions && this.#fitsAt(this.#columnFor(definer, INDENT), rest)) {
      this.#flat(rest, INDENT);
      return;
    }
    if (page.column > LAST_DEFINER_COLUMN) page.startLine(INDENT);
    this.#arms(arms, this.#columnFor(definer, INDENT));
  }

  #hangingRule(definer: number): void {
    const words = this.#words;
    const end = words.findLastIndex(({ owner, symbol }) => owner === "Rule" && symbol === ";");
    const arms = this.#armsOf({ from: definer, to: end });
    const isToken = /^\p{Lu}/u.test(words.find(({ symbol }) => symbol === "Name")?.text ?? "");
    const rule = { from: 0, to: end + 1 };
    if ((isToken || arms.length === 1) && this.#fitsAt(0, rule)) this.#flat(rule, INDENT);
    else {
      this.#lines({ from: 0, to: definer }, INDENT);
      this.#page.startLine(INDENT);
      this.#arms(arms, INDENT);
      this.#page.startLine(INDENT);
      this.#write(end, INDENT);
    }
    this.#lines({ from: end + 1, to: words.length }, INDENT);
  }

  /** Starts a line for each directive or clause. */
  #lines(range: Range, indent: number): void {
    for (const line of this.#split(range, (at) => this.#lineStarts.has(this.#words[at]?.start ?? -1))) {
      if (line.from > 0) this.#page.startLine(indent);
      this.#fill(line, line.from > 0 ? indent + INDENT : INDENT);
    }
  }

  /** Each arm is led by its bar, or the first by a definer or nothing. The page is already where the first starts. */
  #arms(arms: readonly Range[], barColumn: number): void {
    const indent = barColumn + 2;
    const tailColumns = arms.flatMap((arm) => {
      const tail = this.#tailOf(arm);
      const column = barColumn + this.#widthOf({ from: arm.from, to: tail }) + 1;
      return tail < arm.to && column <= LAST_TAIL_COLUMN ? [column] : [];
    });
    const tailColumn = Math.max(indent, ...tailColumns);
    for (const [index, arm] of arms.entries()) {
      if (index > 0) this.#page.startLine(barColumn);
      const lead = this.#words[arm.from];
      const isLed = BARS.has(lead) || this.#style.definers.has(lead);
      if (isLed) this.#write(arm.from, barColumn);
      const tail = this.#tailOf(arm);
      this.#fill({ from: arm.from + Number(isLed), to: tail }, indent);
      if (tail < arm.to) this.#tail({ from: tail, to: arm.to }, tailColumn, indent + 2);
    }
  }

  #tail(tail: Range, column: number, indent: number): void {
    const page = this.#page;
    const here = this.#columnFor(tail.from, indent);
    if (here >= page.column && here <= column && this.#fitsAt(column, tail)) page.padTo(column);
    else if (!this.#fitsAt(here, tail) && page.column > indent) {
      page.startLine(this.#fitsAt(column, tail) ? Math.max(column, indent) : indent);
    }
    this.#fill(tail, indent + 2);
  }

  /** Puts as much on each line as fits. */
  #fill(range: Range, indent: number): void {
    for (const chunk of this.#split(range, (at) => this.#canBreakBefore(at))) {
      const opener = this.#words.slice(chunk.from, chunk.to).findIndex((word) => this.#style.openers.has(word));
      const staysWhole = opener < 0 || this.#fitsAt(indent, chunk);
      const needed = staysWhole ? chunk : { from: chunk.from, to: chunk.from + opener + 1 };
      const column = this.#columnFor(chunk.from, indent);
      const isTooLong = column + this.#widthOf(needed, "first-line") > WIDTH;
      if (isTooLong && chunk.from > range.from && column > indent) this.#page.startLine(indent);
      for (let at = chunk.from; at < chunk.to; at++) {
        const closer = this.#closers.get(at);
        if (closer !== undefined && !this.#fitsAt(this.#columnFor(at, indent), { from: at, to: chunk.to })) {
          this.#block(at, indent);
        } else this.#flat({ from: at, to: (closer ?? at) + 1 }, indent);
        at = closer ?? at;
      }
    }
  }

  #block(opener: number, indent: number): void {
    const page = this.#page;
    const inside = { from: opener + 1, to: this.#closers.get(opener) ?? opener };
    this.#write(opener, indent);
    const entries = this.#split(inside, (at) => LIST_SEPARATORS.has(this.#words[at - 1]));
    const arms = this.#armsOf(inside);
    if (BARS.has(this.#words[arms.at(-1)?.from ?? -1])) {
      page.startLine(BARS.has(this.#words[inside.from]) ? indent + 2 : indent + INDENT);
      this.#arms(arms, indent + 2);
    } else {
      for (const entry of entries) {
        page.startLine(indent + INDENT);
        this.#fill(entry, indent + INDENT);
      }
    }
    if (entries.length > 0) page.startLine(indent);
    this.#write(inside.to, indent);
  }

  #flat({ from, to }: Range, indent: number): void {
    for (let at = from; at < to; at++) this.#write(at, indent);
  }

  #write(at: number, indent: number): void {
    const word = this.#words[at];
    if (word) this.#page.write(at === 0 ? { ...word, above: [] } : word, this.#isSpaced(at), indent);
  }

  #columnFor(at: number, indent: number): number {
    const word = this.#words[at];
    return word && at > 0 ? this.#page.columnFor(word, this.#isSpaced(at), indent) : 0;
  }

  #isSpaced(at: number): boolean {
    const [before, word] = [this.#words[at - 1], this.#words[at]];
    return before !== undefined && word !== undefined && (before.beside.length > 0 || !this.#style.joins(before, word));
  }

  #canBreakBefore(at: number): boolean {
    const [before, word] = [this.#words[at - 1], this.#words[at]];
    if (!before || !word || this.#style.joins(before, word)) return false;
    return !NEVER_LAST.has(before) && !NEVER_FIRST.has(word);
  }

  #fitsAt(column: number, range: Range): boolean {
    return column + this.#widthOf(range) <= WIDTH;
  }

  /** On one line, without the comments at either end. Infinite for what needs several, unless only the first counts. */
  #widthOf({ from, to }: Range, counts: "all" | "first-line" = "all"): number {
    const onBreak = counts === "all" ? Number.POSITIVE_INFINITY : 0;
    let width = 0;
    for (let at = from; at < to && width <= WIDTH; at++) {
      const word = this.#words[at];
      if (!word || (at > from && word.above.length > 0)) return width + onBreak;
      const comments = at < to - 1 ? word.beside : [];
      if (comments.some(({ endsLine }) => endsLine)) return width + word.text.length + onBreak;
      const text = [word, ...comments].map((piece) => piece.text).join(" ");
      const lineEnd = text.search(/[\r\n]/);
      width += Number(at > from && this.#isSpaced(at)) + (lineEnd < 0 ? text.length : lineEnd);
      if (lineEnd >= 0) return width + onBreak;
    }
    return width;
  }

  #armsOf(range: Range): Range[] {
    return this.#split(range, (at) => BARS.has(this.#words[at]));
  }

  /** The end of the arm if it has none. */
  #tailOf(arm: Range): number {
    return this.#split(arm, (at) => this.#style.tails.has(this.#words[at]))[1]?.from ?? arm.to;
  }

  /** Cuts the range before each word outside brackets for which `isCut` holds. */
  #split({ from, to }: Range, isCut: (at: number) => boolean): Range[] {
    const starts: number[] = [];
    for (let at = from; at < to; at = (this.#closers.get(at) ?? at) + 1) if (at === from || isCut(at)) starts.push(at);
    return starts.map((start, index) => ({ from: start, to: starts[index + 1] ?? to }));
  }
}
