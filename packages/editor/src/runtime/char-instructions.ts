import { asciiTable, inRanges } from "@tbnf/runtime";
import type { CellSite } from "./cells.ts";
import type { Operation } from "./tables.ts";

export class CharClass {
  readonly ascii: Uint8Array;
  readonly ranges: readonly number[];

  constructor(ranges: readonly number[]) {
    this.ascii = asciiTable(ranges);
    this.ranges = ranges;
  }

  /** How many units the character at the offset has if it is in the class, or else 0. */
  widthAt(units: Uint16Array, offset: number): number {
    if (offset >= units.length) return 0;
    const code = units[offset] ?? 0;
    if (code < 128) return this.ascii[code] ?? 0;
    const low = (code & 0xfc00) === 0xd800 ? (units[offset + 1] ?? 0) : 0;
    if ((low & 0xfc00) !== 0xdc00) return inRanges(this.ranges, code) ? 1 : 0;
    return inRanges(this.ranges, 0x10000 + ((code & 0x3ff) << 10) + (low & 0x3ff)) ? 2 : 0;
  }

  /** Where the run of its characters from the offset on ends. */
  spanFrom(units: Uint16Array, offset: number): number {
    let end = offset;
    for (let width = this.widthAt(units, end); width > 0; width = this.widthAt(units, end)) end += width;
    return end;
  }
}

export interface Instruction {
  readonly operation: Operation;
  /** It stands where a token may, so whitespace is skipped and a repair applies before it runs. */
  readonly isAtToken: boolean;
  readonly skips: boolean;
  readonly isOnside: boolean;
  /** It tests a column. Recovery can insert it as it would a token. */
  readonly isLayout: boolean;
  readonly argument: number;
  readonly set: CharClass | null;
  readonly site: CellSite;
  /** The terminal that it matches. A call has one if its routine is a word. */
  readonly terminal: number;
  readonly canBeEmpty: boolean;
  readonly literal: string;
  readonly classes: readonly CharClass[] | null;
}

/** The offset after the literal. If it is not there, the complement of the offset at which that has shown. */
export function matchLiteral({ literal, classes, set }: Instruction, units: Uint16Array, offset: number): number {
  let end = offset;
  if (classes === null) {
    for (let index = 0; index < literal.length; index++, end++) {
      if (end === units.length || units[end] !== literal.charCodeAt(index)) return ~end;
    }
  } else {
    for (const chars of classes) {
      const width = chars.widthAt(units, end);
      if (width === 0) return ~end;
      end += width;
    }
  }
  return set === null || set.widthAt(units, end) === 0 ? end : ~end;
}

/** A routine with every property present, so that all have one shape. */
export interface Routine {
  readonly start: number;
  readonly mode: number;
  readonly cycle: number;
  readonly grows: boolean;
  readonly isChecked: boolean;
  readonly isLocal: boolean;
}
