import type { Position } from "../lines.ts";
import type { NetworkTables } from "./tables.ts";
import type { Token } from "./token.ts";
import type { TokenList } from "./token-list.ts";

/** The finished derivation of a text. It knows which way each decision went, so a reader cannot fail. */
export class MarkReader {
  /** The index of the next token. */
  index = 0;
  /** The index of the first token of the left-recursive node that has just been entered. */
  chainStart = 0;
  readonly tokens: TokenList;
  protected readonly marks: Int32Array;
  protected mark = 0;
  private readonly labels: readonly number[];

  constructor(network: NetworkTables, tokens: TokenList, marks: Int32Array) {
    this.labels = network.args;
    this.tokens = tokens;
    this.marks = marks;
  }

  /** Which arm was taken, from 0. */
  arm(): number {
    return this.labels[this.marks[this.mark++] ?? 0] ?? 0;
  }

  /** Whether an optional part is there, or a loop goes round again. */
  more(): boolean {
    return this.labels[this.marks[this.mark++] ?? 0] === 1;
  }

  token(): Token {
    return this.tokens.at(this.index++);
  }

  /** The next token's text alone, which spares finding its line. */
  text(): string {
    return this.tokens.textAt(this.index++);
  }

  skip(count = 1): void {
    this.index += count;
  }

  /** From the token at `start` to the last one read. */
  position(start: number): Position {
    const from = this.tokens.starts[start] ?? 0;
    return { start: from, end: this.index > start ? (this.tokens.ends[this.index - 1] ?? 0) : from };
  }
}
