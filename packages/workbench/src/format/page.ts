import type { Comment, Word } from "@tbnf/core";

/** Lines of output. It sees to it that a comment which had a line, or the end of one, to itself still has. */
export class Page {
  readonly #lines: string[] = [];
  #line = "";
  #isClosed = false;

  get lines(): string[] {
    return this.#line.trim() ? [...this.#lines, this.#line] : this.#lines;
  }

  /** Literals, comments and code may have lines of their own. */
  get column(): number {
    return this.#line.length - Math.max(this.#line.lastIndexOf("\n"), this.#line.lastIndexOf("\r")) - 1;
  }

  /** Where `write` would start the word. */
  columnFor(word: Word, isSpaced: boolean, indent: number): number {
    if (this.#isClosed || word.above.length > 0) return indent;
    return this.column + Number(isSpaced && this.#needsSpace);
  }

  get #needsSpace(): boolean {
    return this.#line !== "" && !this.#line.endsWith(" ");
  }

  startLine(indent: number): void {
    if (this.#line.trim()) this.#lines.push(this.#line.trimEnd());
    this.#line = " ".repeat(indent);
    this.#isClosed = false;
  }

  padTo(column: number): void {
    this.#line += " ".repeat(Math.max(column - this.column, 0));
  }

  /** `indent` is for any line that comments make it start. */
  write(word: Word, isSpaced: boolean, indent: number): void {
    for (const comment of word.above) {
      if (comment.breaksBefore > 0) this.#startLineFor(comment, indent);
      this.#append(comment.text, true);
    }
    if (word.above.length > 0) this.#startLineFor(word, indent);
    else if (this.#isClosed) this.startLine(indent);
    this.#append(word.text, isSpaced);
    for (const comment of word.beside) this.#append(comment.text, true);
    this.#isClosed = word.beside.some(({ endsLine }) => endsLine);
  }

  #startLineFor({ breaksBefore }: Comment | Word, indent: number): void {
    this.startLine(indent);
    if (breaksBefore > 1 && this.#lines.length > 0) this.#lines.push("");
  }

  #append(text: string, isSpaced: boolean): void {
    this.#line += isSpaced && this.#needsSpace ? ` ${text}` : text;
  }
}
