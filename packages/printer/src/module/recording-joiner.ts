import { quote } from "@tbnf/typescript/syntax";
import type { ScopeKind } from "../runtime/exprs.ts";
import { Joiner } from "../runtime/joiner.ts";

/** Stands in for a joiner, and writes down what is done to it as statements that do the same to `out`. */
export class RecordingJoiner extends Joiner {
  #lines: string[] = [];

  constructor() {
    super({ separator: () => "", modeSwitch: () => "", advance() {} }, false, false);
  }

  override put(piece: string, role: number): void {
    if (piece !== "") this.write(`out.put(${quote(piece)}, ${role});`);
  }

  override putToken(piece: string, role: number, kind: string): void {
    this.write(`out.putToken(${quote(piece)}, ${role}, ${quote(kind)});`);
  }

  override embed(): void {
    this.write("out.embed();");
  }

  override open(kind: ScopeKind, subject: number): void {
    this.write(`out.open(${quote(kind)}, ${subject});`);
  }

  override close(): void {
    this.write("out.close();");
  }

  override putSame(subject: number): void {
    this.write(`out.putSame(${subject});`);
  }

  /** Adds statements, after those for what has been done since the last. */
  write(...lines: readonly string[]): void {
    if (this.hasGap) this.#lines.push("out.gap();");
    if (this.allowsSpace && !this.hasGap) this.#lines.push("out.allowsSpace = true;");
    if (this.startsOperand) this.#lines.push("out.startsOperand = true;");
    if (this.tail !== null) this.#lines.push(`out.tail ${this.hasGap ? "=" : "??="} ${quote(this.tail)};`);
    const isTheSameTail = this.hasGap && this.innerTail === this.tail;
    if (this.innerTail !== null && !isTheSameTail) this.#lines.push(`out.innerTail = ${quote(this.innerTail)};`);
    [this.hasGap, this.allowsSpace, this.startsOperand, this.tail, this.innerTail] = [false, false, false, null, null];
    this.#lines.push(...lines);
  }

  /** The statements that `work` writes. */
  static record(work: (out: RecordingJoiner) => void): string[] {
    const out = new RecordingJoiner();
    work(out);
    out.write();
    return out.#lines;
  }
}
