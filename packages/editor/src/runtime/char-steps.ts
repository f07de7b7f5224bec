import { asciiTable, inRanges } from "@tbnf/runtime";
import { type CellSite, GROUP_SITE, makeSite } from "./cells.ts";
import { CharDescentGuide } from "./char-descents.ts";
import { Descents } from "./descents.ts";
import { NOTHING } from "./repairs.ts";
import {
  type CharEditorTables,
  MODE_SYNTAX,
  STEP_AGAIN,
  STEP_BACK,
  STEP_CALL,
  STEP_CHAR,
  STEP_COMMIT,
  STEP_END,
  STEP_EXTERN,
  STEP_FAIL,
  STEP_GUARD,
  STEP_JUMP,
  STEP_LITERAL,
  STEP_LOOK,
  STEP_RETURN,
  STEP_SIZE,
  STEP_SPAN,
  STEP_TRY,
} from "./tables.ts";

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

export interface Step {
  readonly operation: number;
  readonly skips: boolean;
  readonly argument: number;
  readonly set: CharClass | null;
  readonly site: CellSite;
  /** The terminal that it matches. A routine that is a word has the terminal of its own number. */
  readonly terminal: number;
  readonly literal: string;
  readonly classes: readonly CharClass[] | null;
}

/** The offset after the literal. If it is not there, the complement of the offset at which that has shown. */
export function matchLiteral({ literal, classes, set }: Step, units: Uint16Array, offset: number): number {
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
}

const OTHER_BIT = 1n << 128n;
const END_BIT = 1n << 129n;
const ANY_BITS = (END_BIT << 1n) - 1n;

/** The tables of a grammar over characters, made ready to run. */
export class CharSteps {
  readonly tables: CharEditorTables;
  readonly classes: readonly CharClass[];
  readonly steps: Step[] = [];
  readonly routines: readonly Routine[];
  readonly descents: Descents;
  private ahead: bigint[] | null = null;

  constructor(tables: CharEditorTables) {
    const classes = tables.sets.map((ranges) => new CharClass(ranges));
    const sites = tables.sites.map((site) => makeSite(site));
    this.tables = tables;
    this.classes = classes;
    this.routines = tables.routines.map(({ start, mode, cycle = NOTHING, grows = false, checks }) => {
      return { start, mode, cycle, grows, isChecked: checks !== undefined };
    });
    for (let at = 0; at < tables.steps.length; at += STEP_SIZE) {
      const [operation = 0, skips, argument = 0, set = 0, site = 0] = tables.steps.slice(at, at + STEP_SIZE);
      const isWord = operation === STEP_CALL && this.routines[argument]?.mode !== MODE_SYNTAX;
      const terminal = isWord || operation <= STEP_END ? argument : NOTHING;
      const { literal = "", sets = null } = tables.terminals[terminal] ?? {};
      this.steps.push({
        operation,
        skips: skips === 1,
        argument,
        set: classes[set - 1] ?? null,
        site: sites[site - 1] ?? GROUP_SITE,
        terminal: operation === STEP_SPAN ? NOTHING : terminal,
        literal,
        classes: sets?.flatMap((number) => classes[number] ?? []) ?? null,
      });
    }
    this.descents = new Descents(new CharDescentGuide(this.steps, this.routines), this.routines.length, 128);
  }

  /** Whether the character at the offset can be the next that is consumed from the step on. May err towards yes. */
  allows(step: number, units: Uint16Array, offset: number): boolean {
    this.ahead ??= this.findAhead();
    const code = offset < units.length ? Math.min(units[offset] ?? 0, 128) : 129;
    return (((this.ahead[step] ?? 0n) >> BigInt(code)) & 1n) === 1n;
  }

  private findAhead(): bigint[] {
    const { steps, routines } = this;
    const first = steps.map(() => 0n);
    const exits = steps.map(() => false);
    const own = steps.map(bitsOfStep);
    for (let changed = true; changed; ) {
      changed = false;
      for (let at = steps.length - 1; at >= 0; at--) {
        const { operation = 0, argument = 0 } = steps[at] ?? {};
        const callee = operation === STEP_CALL ? (routines[argument]?.start ?? 0) : NOTHING;
        const next = callee === NOTHING ? this.successorsOf(at) : exits[callee] ? [at + 1] : [];
        const bits = next.reduce((sum, to) => sum | (first[to] ?? 0n), (own[at] ?? 0n) | (first[callee] ?? 0n));
        const canExit = operation === STEP_RETURN || next.some((to) => exits[to]);
        changed ||= bits !== first[at] || canExit !== exits[at];
        first[at] = bits;
        exits[at] = canExit;
      }
    }
    const owners = steps.map(() => 0);
    const starts = new Map(routines.map(({ start }, routine) => [start, routine]));
    for (const at of owners.keys()) owners[at] = starts.get(at) ?? owners[at - 1] ?? 0;
    const follow = routines.map(() => 0n);
    const aheadOf = (at: number): bigint => (first[at] ?? 0n) | (exits[at] ? (follow[owners[at] ?? 0] ?? 0n) : 0n);
    for (let changed = true; changed; ) {
      changed = false;
      for (const [at, { operation, argument }] of steps.entries()) {
        if (operation !== STEP_CALL) continue;
        const bits = (follow[argument] ?? 0n) | aheadOf(at + 1);
        changed ||= bits !== follow[argument];
        follow[argument] = bits;
      }
    }
    return steps.map((_, at) => aheadOf(at));
  }

  /** Where a step other than a call leads without consuming. */
  private successorsOf(at: number): number[] {
    const { operation = 0, argument = 0, literal } = this.steps[at] ?? {};
    if (operation === STEP_LITERAL) return literal ? [] : [at + 1];
    if ([STEP_CHAR, STEP_END, STEP_FAIL, STEP_BACK, STEP_RETURN].includes(operation)) return [];
    if (operation === STEP_COMMIT || operation === STEP_JUMP) return [argument];
    return [STEP_TRY, STEP_GUARD, STEP_AGAIN, STEP_LOOK].includes(operation) ? [at + 1, argument] : [at + 1];
  }
}

function bitsOfStep({ operation, set, literal, classes }: Step): bigint {
  // Anything may follow what a lookahead has matched.
  if (operation === STEP_EXTERN || operation === STEP_BACK) return ANY_BITS;
  if (operation === STEP_END) return END_BIT;
  const chars = operation === STEP_LITERAL ? classes?.[0] : operation <= STEP_SPAN ? set : null;
  if (!chars) return literal && operation === STEP_LITERAL ? 1n << BigInt(Math.min(literal.charCodeAt(0), 128)) : 0n;
  const other = (chars.ranges.at(-1) ?? 0) >= 128 ? OTHER_BIT : 0n;
  return chars.ascii.reduce((bits, isIn, code) => (isIn ? bits | (1n << BigInt(code)) : bits), other);
}
