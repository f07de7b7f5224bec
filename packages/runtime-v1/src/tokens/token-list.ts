import { contentStart } from "../lines.ts";
import { growBuffer, releaseBuffer, takeBuffer } from "./buffers.ts";
import type { Token } from "./token.ts";

/** The tokens of a text as numbers. An object is made only for a token that somebody asks for. */
export class TokenList {
  readonly text: string;
  readonly names: readonly string[];
  count = 0;
  kinds = takeBuffer();
  starts = takeBuffer();
  ends = takeBuffer();
  /** The texts that externs have replaced, by token index. */
  replaced: Map<number, string> | null = null;
  private lineStarts: number[] | null = null;
  private line = 0;

  constructor(text: string, names: readonly string[]) {
    this.text = text;
    this.names = names;
  }

  add(kind: number, start: number, end: number): void {
    const index = this.count++;
    if (index === this.kinds.length) {
      this.kinds = growBuffer(this.kinds);
      this.starts = growBuffer(this.starts);
      this.ends = growBuffer(this.ends);
    }
    this.kinds[index] = kind;
    this.starts[index] = start;
    this.ends[index] = end;
  }

  replaceLastText(text: string): void {
    this.replaced ??= new Map();
    this.replaced.set(this.count - 1, text);
  }

  at(index: number): Token {
    const start = this.starts[index] ?? 0;
    const end = this.ends[index] ?? 0;
    const lineStart = this.moveToLineOf(start);
    return {
      kind: this.names[this.kinds[index] ?? 0] ?? "",
      text: this.textAt(index),
      start,
      end,
      line: this.line + 1,
      column: start - lineStart + 1,
    };
  }

  textAt(index: number): string {
    return this.replaced?.get(index) ?? this.text.slice(this.starts[index] ?? 0, this.ends[index] ?? 0);
  }

  release(): void {
    releaseBuffer(this.kinds);
    releaseBuffer(this.starts);
    releaseBuffer(this.ends);
  }

  /** Returns where the line starts. Tokens are mostly asked for in order, so the line is rarely far from the last. */
  private moveToLineOf(offset: number): number {
    this.lineStarts ??= findLineStarts(this.text);
    const starts = this.lineStarts;
    let line = this.line;
    if (offset < (starts[line] ?? 0) || offset >= (starts[line + 1] ?? 0)) {
      let high = starts.length - 2;
      if (offset < (starts[line] ?? 0)) line = 0;
      else if (offset < (starts[line + 2] ?? 0)) high = line + 1;
      while (line < high) {
        const middle = (line + high + 1) >> 1;
        if ((starts[middle] ?? 0) <= offset) line = middle;
        else high = middle - 1;
      }
      this.line = line;
    }
    return starts[line] ?? 0;
  }
}

/** Ends with an offset past the text. */
function findLineStarts(text: string): number[] {
  const starts = [contentStart(text)];
  let feed = text.indexOf("\n");
  let carriageReturn = text.indexOf("\r");
  while (feed >= 0 || carriageReturn >= 0) {
    if (carriageReturn < 0 || (feed >= 0 && feed < carriageReturn)) {
      starts.push(feed + 1);
      feed = text.indexOf("\n", feed + 1);
    } else {
      if (feed !== carriageReturn + 1) starts.push(carriageReturn + 1);
      carriageReturn = text.indexOf("\r", carriageReturn + 1);
    }
  }
  starts.push(text.length + 1);
  return starts;
}
