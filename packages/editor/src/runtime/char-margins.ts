import { describeLineFault, type Indentation, type LineFault, NEW_LINE } from "@tbnf/runtime";
import type { Instruction } from "./char-instructions.ts";
import type { Expectation, Explanation } from "./frames.ts";
import { NOTHING, type Repair } from "./repairs.ts";
import { type Scope, scopeWithin } from "./scopes.ts";

/** What the margins need of a machine. */
export interface LineSource {
  readonly units: Uint16Array;
  /** While completing: the token at the unit counts as one that stands at the offset. */
  readonly cursor: { readonly unit: number; readonly offset: number } | null;
}

interface Margin {
  /** A tab for each tab before its column, and a space for each other code point. */
  readonly indent: string;
  /** The column of the margin around it, or NOTHING. */
  readonly outerColumn: number;
}

const NO_MARGIN: Margin = { indent: "", outerColumn: NOTHING };
const FAULTS_BY_WEIGHT: readonly LineFault[] = ["tabs", "none", "misfit"];

/** Layout, as documents read it. The parser's margin is an offset. Here it is a column, which no edit moves. */
export class Margins {
  private readonly source: LineSource;
  private readonly margins: Margin[] = [NO_MARGIN];
  private readonly numbers = new Map<string, number>();

  constructor(source: LineSource) {
    this.source = source;
  }

  /** Where the text ends whose columns an edit that ends at the offset can change. */
  endOfLine(offset: number): number {
    const { units } = this.source;
    let end = offset;
    while (end < units.length && units[end] !== 10 && units[end] !== 13) end++;
    return end + 1;
  }

  /** What keeps a token at the unit from continuing the line before, if anything does. */
  offsideAt(scope: Scope, unit: number): LineFault | null {
    if (scope.margin === 0 || unit === scope.marginAt || !this.isFirstOnLine(unit) || this.isEnd(unit)) return null;
    const indentation = this.compare(scope, unit);
    return indentation === "right" ? null : indentation === "unclear" ? "tabs" : "offside";
  }

  /** The scope that an instruction of layout opens at the unit, or null if the token there is out of place. */
  open({ operation }: Instruction, scope: Scope, unit: number): Scope | null {
    if (operation === "indent" || (operation === "stray" && this.isFirstOnLine(unit)))
      return !this.isEnd(unit) && this.compare(scope, unit) === "right" ? this.withMarginAt(scope, unit) : null;
    const fits = this.isEnd(unit) || (this.isFirstOnLine(unit) && this.compare(scope, unit) === "aligned");
    return operation === "align" && scope.margin !== 0 && fits ? scopeWithin(scope, { marginAt: unit }) : null;
  }

  /** The same where recovery has the line count as aligned. One that is nearer to the margin around is left to that. */
  force({ operation, argument }: Instruction, scope: Scope, repair: Repair): Scope | null {
    const unit = repair.to;
    if (operation === "indent") {
      if (repair.marginAhead > 0) return this.withMarginAt(scope, unit, this.indentAt(unit + repair.marginAhead));
      // Where something was typed into the indentation, the blanks around that are the margin.
      const blanks = this.source.units.subarray(this.startOfLine(unit), unit).filter((it) => it === 32 || it === 9);
      const indent = Array.from(blanks, (it) => (it === 9 ? "\t" : " ")).join("");
      return this.skipsLineStart(repair) ? this.withMarginAt(scope, unit, indent) : null;
    }
    const { indent, outerColumn } = this.margins[scope.margin] ?? NO_MARGIN;
    const own = this.indentAt(unit);
    const isNearerOuter = argument === 0 && outerColumn >= 0 && own.length - outerColumn < indent.length - own.length;
    // A tab among spaces says nothing about the width.
    if (scope.margin === 0 || (isNearerOuter && this.compare(scope, unit) !== "unclear")) return null;
    if (operation === "align") return scopeWithin(scope, { marginAt: unit });
    return this.isFirstOnLine(unit) ? this.withMarginAt(scope, unit) : null;
  }

  /** How many columns the token at the unit is from the margin. */
  distance({ margin }: Scope, unit: number): number {
    return Math.abs((this.margins[margin]?.indent.length ?? 0) - this.indentAt(unit).length);
  }

  /** What an `align` has seen of the line at the unit. */
  verdictAt(scope: Scope, unit: number, fits: boolean): LineFault | null {
    if (scope.margin === 0 || this.isEnd(unit) || !this.isFirstOnLine(unit)) return null;
    if (fits) return "none";
    const fault = this.offsideAt(scope, unit);
    return fault === "tabs" || this.indentAt(unit) === "" ? fault : "misfit";
  }

  /** Skipping the start of a line must not take its column with it, so that waits for a margin or a token there. */
  defers(repair: Repair, { terminal, isLayout }: Instruction, scope: Scope, isOffside: boolean): boolean {
    const applies = isLayout ? repair.insert === terminal : terminal !== NOTHING && !isOffside;
    return !applies && repair.at !== scope.marginAt && this.skipsLineStart(repair);
  }

  /** What an `align` that fails at the unit expects, given what its line starts with. */
  expectedAt(unit: number, expected: readonly string[]): readonly string[] {
    return this.isFirstOnLine(unit) || this.isEnd(unit) ? expected : [NEW_LINE];
  }

  /** As the parser explains an error at the first token of a line. */
  explain(missed: readonly Expectation[], usual: (missed: readonly Expectation[]) => Explanation): Explanation {
    // A token that is offside could not have come there, so it counts only if nothing else could.
    const onside = missed.filter(({ line }) => line !== "offside" && line !== "tabs");
    const explanation = usual(onside.length > 0 ? onside : missed);
    const noted = FAULTS_BY_WEIGHT.find((kind) => missed.some(({ line }) => line === kind));
    const fault = noted ?? (missed.length > 0 && onside.length === 0 ? "offside" : null);
    const { expected } = explanation;
    return fault ? { ...explanation, reword: (text) => describeLineFault(fault, expected, text) } : explanation;
  }

  private skipsLineStart({ at, to }: Repair): boolean {
    return this.isFirstOnLine(at) && !this.isFirstOnLine(to) && !this.isEnd(to);
  }

  private withMarginAt(scope: Scope, unit: number, indent: string = this.indentAt(unit)): Scope {
    const outerColumn = scope.margin === 0 ? NOTHING : (this.margins[scope.margin]?.indent.length ?? 0);
    const name = indent + outerColumn;
    const margin = this.numbers.get(name) ?? this.margins.push({ indent, outerColumn }) - 1;
    this.numbers.set(name, margin);
    return scopeWithin(scope, { margin, marginAt: unit });
  }

  private compare({ margin }: Scope, unit: number): Indentation {
    if (margin === 0) return "right";
    const { indent } = this.margins[margin] ?? NO_MARGIN;
    const { units } = this.source;
    const end = this.offsetOf(unit);
    let column = 0;
    for (let at = this.startOfLine(end); at < end; at += this.widthAt(at), column++) {
      if (column === indent.length) return "right";
      if ((units[at] === 9) !== (indent.charCodeAt(column) === 9)) return "unclear";
    }
    return column < indent.length ? "left" : "aligned";
  }

  private indentAt(unit: number): string {
    const end = this.offsetOf(unit);
    let indent = "";
    for (let at = this.startOfLine(end); at < end; at += this.widthAt(at))
      indent += this.source.units[at] === 9 ? "\t" : " ";
    return indent;
  }

  private isFirstOnLine(unit: number): boolean {
    const { units } = this.source;
    let at = this.offsetOf(unit);
    while (at > 0 && (units[at - 1] === 32 || units[at - 1] === 9)) at--;
    return this.startsLine(at);
  }

  private startOfLine(offset: number): number {
    let at = offset;
    while (!this.startsLine(at)) at--;
    return at;
  }

  private startsLine(offset: number): boolean {
    const before = offset === 0 ? 10 : this.source.units[offset - 1];
    return before === 10 || before === 13 || (before === 0xfeff && offset === 1);
  }

  private widthAt(offset: number): number {
    const { units } = this.source;
    return ((units[offset] ?? 0) & 0xfc00) === 0xd800 && ((units[offset + 1] ?? 0) & 0xfc00) === 0xdc00 ? 2 : 1;
  }

  private offsetOf(unit: number): number {
    const { cursor } = this.source;
    return cursor?.unit === unit ? cursor.offset : unit;
  }

  private isEnd(unit: number): boolean {
    return unit === this.source.units.length && this.source.cursor?.unit !== unit;
  }
}
