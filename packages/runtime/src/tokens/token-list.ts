import type { Failure } from "../errors.ts";
import { findLineStarts, lastAtOrBefore } from "../line-index.ts";
import { contentStart } from "../lines.ts";
import { growBuffer, releaseBuffer, takeBuffer } from "./buffers.ts";
import type { Token } from "./token.ts";

/** All that the parser knows of the lexer. */
export interface TokenProvider<Context> {
  /** The list ends with the end of the input, or with an invalid token where no rule matches. It fails only at a limit. */
  tokenize(text: string, context: Context): TokenList | Failure;
}

/** The tokens of a text as numbers. An object is made only for a token that somebody asks for. */
export class TokenList {
  readonly text: string;
  readonly names: readonly string[];
  count = 0;
  kinds = takeBuffer();
  starts = takeBuffer();
  ends = takeBuffer();
  /** Whether a hook may still hold a view of it. */
  isKept = false;
  /** The indexes of the tokens whose texts externs have replaced, in order, and those texts. */
  private readonly replacedAt: number[] = [];
  private readonly replacements: string[] = [];
  private lineStarts: number[] | null = null;
  private line = 0;

  constructor(text: string, names: readonly string[]) {
    this.text = text;
    this.names = names;
  }

  add(kind: number, start: number, end: number): void {
    const index = this.count++;
    // A descent may look one token past the last.
    if (index + 1 >= this.kinds.length) {
      this.kinds = growBuffer(this.kinds);
      this.starts = growBuffer(this.starts);
      this.ends = growBuffer(this.ends);
    }
    this.kinds[index] = kind;
    this.starts[index] = start;
    this.ends[index] = end;
  }

  replaceLastText(text: string): void {
    this.replacedAt.push(this.count - 1);
    this.replacements.push(text);
  }

  replacementAt(index: number): string | null {
    const { replacedAt } = this;
    if (replacedAt.length === 0) return null;
    const at = lastAtOrBefore(replacedAt, replacedAt.length, index);
    return replacedAt[at] === index ? (this.replacements[at] ?? null) : null;
  }

  /** Keeps only so many tokens. */
  truncate(count: number): void {
    const { replacedAt } = this;
    this.count = count;
    while (replacedAt.length > 0 && (replacedAt[replacedAt.length - 1] ?? 0) >= count) replacedAt.pop();
    this.replacements.length = replacedAt.length;
  }

  at(index: number): Token {
    return this.tokenOf(this.kinds[index] ?? 0, this.starts[index] ?? 0, this.ends[index] ?? 0, this.textAt(index));
  }

  /** Null outside the input. */
  peek(index: number): Token | null {
    return index >= 0 && index < this.count - 1 ? this.at(index) : null;
  }

  /** Of this text, whether or not the list has it. */
  tokenOf(kind: number, start: number, end: number, text: string = this.text.slice(start, end)): Token {
    const lineStart = this.moveToLineOf(start);
    return { kind: this.names[kind] ?? "", text, start, end, line: this.line + 1, column: start - lineStart + 1 };
  }

  textAt(index: number): string {
    return this.replacementAt(index) ?? this.text.slice(this.starts[index] ?? 0, this.ends[index] ?? 0);
  }

  /** Where a match ends that has left over the tokens from this index on. */
  endBefore(index: number): number {
    return index > 0 ? (this.ends[index - 1] ?? 0) : contentStart(this.text);
  }

  release(): void {
    if (this.isKept) return;
    releaseBuffer(this.kinds);
    releaseBuffer(this.starts);
    releaseBuffer(this.ends);
  }

  /** Returns where the line starts. Tokens are mostly asked for in order, so the line is rarely far from the last. */
  private moveToLineOf(offset: number): number {
    this.lineStarts ??= findLineStarts(this.text);
    const starts = this.lineStarts;
    const { line } = this;
    if (offset < (starts[line] ?? 0) || offset >= (starts[line + 1] ?? 0)) {
      const isNext = offset >= (starts[line] ?? 0) && offset < (starts[line + 2] ?? 0);
      this.line = isNext ? line + 1 : lastAtOrBefore(starts, starts.length - 1, offset);
    }
    return starts[this.line] ?? 0;
  }
}
