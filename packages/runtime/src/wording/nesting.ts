import { pastChar } from "../lines.ts";

/** A kind of bracket, quote or comment of the grammar. */
export interface Delimiter {
  readonly kind: "bracket" | "quote" | "comment";
  readonly open: string;
  /** None if only its line ends it. */
  readonly closers: readonly string[];
  /** What can open within a quote or comment. Anything can within a bracket. */
  readonly inner: readonly string[];
  readonly spansLines: boolean;
  /** A backslash takes the character after it. */
  readonly escapes: boolean;
  /** Its closer is plain text between square brackets, as in a regular expression. */
  readonly hasClasses: boolean;
  /** It is one token, so one that is not closed fails where it starts. */
  readonly isWhole: boolean;
  /** Its mark can be something else too, as the slash of a regular expression can. */
  readonly isAmbiguous: boolean;
}

/** Follows a text, and knows what is open. The longer of two delimiters that start alike must come first. */
export class Nesting {
  readonly text: string;
  readonly delimiters: readonly Delimiter[];
  /** What is open and where it starts, outermost first. */
  readonly opened: Delimiter[] = [];
  readonly starts: number[] = [];
  /** The marks whose closers have been looked for up to the end, which need not be done twice. */
  private readonly neverClosed: string[] = [];
  /** The ASCII characters that can change what is open. */
  private readonly isMarked = new Uint8Array(128);

  constructor(text: string, delimiters: readonly Delimiter[]) {
    this.text = text;
    this.delimiters = delimiters;
    this.mark("\n");
    this.mark("\r");
    this.mark("\\");
    this.mark("[");
    for (const { open, closers } of delimiters) {
      this.mark(open);
      for (const closer of closers) this.mark(closer);
    }
  }

  innermost(): Delimiter | null {
    return this.opened.length > 0 ? (this.opened[this.opened.length - 1] ?? null) : null;
  }

  enter(delimiter: Delimiter, start: number): void {
    this.opened.push(delimiter);
    this.starts.push(start);
  }

  leave(): void {
    this.opened.pop();
    this.starts.pop();
  }

  /** Passes the mark or the character at the offset, and returns where that ends. */
  step(at: number): number {
    const { text } = this;
    const unit = text.charCodeAt(at);
    if (unit < 128 && this.isMarked[unit] === 0) return at + 1;
    const top = this.innermost();
    if (top !== null) {
      if (top.escapes && unit === 92 && at + 1 < text.length)
        return hasAt(text, "\r\n", at + 1) ? at + 3 : pastChar(text, at + 1);
      if (top.hasClasses && unit === 91) return endOfClass(text, at);
      if (this.isCutAt(at)) {
        this.leave();
        return at + 1;
      }
      for (const closer of top.closers) {
        if (!hasAt(text, closer, at)) continue;
        // Where there are no escapes, a quote stands for itself when it is doubled.
        if (!top.escapes && closer.length === 1 && closer === top.open && hasAt(text, closer, at + 1)) return at + 2;
        this.leave();
        return at + closer.length;
      }
    }
    for (const delimiter of this.delimiters) {
      const { open } = delimiter;
      if (!hasAt(text, open, at) || !this.admits(delimiter)) continue;
      if (delimiter.isAmbiguous && (top === null || top.kind === "bracket") && !this.isLikely(delimiter, at)) continue;
      this.enter(delimiter, at);
      return at + open.length;
    }
    return pastChar(text, at);
  }

  /** Passes a token, which is a mark only as a whole. */
  passToken(start: number, end: number): void {
    const top = this.innermost();
    if (top !== null) {
      for (const closer of top.closers) {
        if (closer.length !== end - start || !hasAt(this.text, closer, start)) continue;
        this.leave();
        return;
      }
    }
    for (const delimiter of this.delimiters) {
      const { open } = delimiter;
      if (delimiter.isWhole || open.length !== end - start || !hasAt(this.text, open, start)) continue;
      if (this.admits(delimiter)) this.enter(delimiter, start);
      return;
    }
  }

  /** Null if the quote or comment that opens at the offset is closed. Otherwise, what is open where it gives out. */
  runOn(delimiter: Delimiter, start: number): Nesting | null {
    const within = new Nesting(this.text, this.delimiters);
    within.enter(delimiter, start);
    for (let at = start + delimiter.open.length; at < this.text.length; at = within.step(at))
      if (within.opened.length === 0 || (within.opened.length === 1 && within.isCutAt(at))) break;
    return within.opened.length > 0 ? within : null;
  }

  admits(delimiter: Delimiter): boolean {
    const top = this.innermost();
    return top === null || top.kind === "bracket" || top.inner.includes(delimiter.open);
  }

  private mark(text: string): void {
    if (text.charCodeAt(0) < 128) this.isMarked[text.charCodeAt(0)] = 1;
  }

  /** Whether an ambiguous mark stands where it would open something, and that is closed. */
  private isLikely(delimiter: Delimiter, at: number): boolean {
    if (delimiter.closers.length === 0) return at === 0 || this.text.charCodeAt(at - 1) <= 32;
    if (this.neverClosed.includes(delimiter.open)) return false;
    if (delimiter.kind === "quote" && followsOperand(this.text, at)) return false;
    const isClosed = this.runOn(delimiter, at) === null;
    if (!isClosed && delimiter.spansLines) this.neverClosed.push(delimiter.open);
    return isClosed;
  }

  private isCutAt(at: number): boolean {
    const top = this.innermost();
    const unit = this.text.charCodeAt(at);
    return top !== null && !top.spansLines && (unit === 10 || unit === 13);
  }
}

/** The offset of the `]` that ends the class, or else of the end of its line. */
function endOfClass(text: string, start: number): number {
  let isEscaped = false;
  for (let at = start + 1; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit === 10 || unit === 13 || (unit === 93 && !isEscaped)) return at;
    isEscaped = unit === 92 && !isEscaped;
  }
  return text.length;
}

/** Whether a word, a number or a closing mark comes last before the offset. */
function followsOperand(text: string, offset: number): boolean {
  let at = offset - 1;
  while (at >= 0 && text.charCodeAt(at) <= 32) at--;
  if (at < 0) return false;
  const unit = text.charCodeAt(at);
  const isAlphanumeric = (unit > 47 && unit < 58) || (unit > 64 && unit < 91) || (unit > 96 && unit < 123);
  return isAlphanumeric || unit > 127 || ")]_$'\"`".indexOf(text.slice(at, at + 1)) >= 0;
}

export function hasAt(text: string, mark: string, offset: number): boolean {
  if (offset + mark.length > text.length) return false;
  for (let at = 0; at < mark.length; at++) if (text.charCodeAt(offset + at) !== mark.charCodeAt(at)) return false;
  return true;
}
