import { lastOf } from "@tbnf/runtime";
import { NEVER_ENDS } from "./call-graph.ts";
import { GROUP_SITE, makeSite } from "./cells.ts";
import { CharDescentGuide } from "./char-descents.ts";
import { CharClass, type Instruction, type Routine } from "./char-instructions.ts";
import { Descents } from "./descents.ts";
import { NOTHING } from "./repairs.ts";
import { type CharEditorTables, ONSIDE, OPERATIONS, type Operation, SKIPS, type Terminal } from "./tables.ts";

const AT_TOKENS: readonly Operation[] = ["literal", "char", "span", "end", "call", "skip", "same", "stray"];
/** What follows these depends on more than the next character. */
const UNPREDICTABLE: readonly Operation[] = ["extern", "back", "same", "skipping", "endSkipping"];
const OTHER_BIT = 1n << 128n;
const END_BIT = 1n << 129n;
const ANY_BITS = (END_BIT << 1n) - 1n;

/** The tables of a grammar over characters, made ready to run. */
export class CharProgram {
  readonly tables: CharEditorTables;
  readonly classes: readonly CharClass[];
  readonly instructions: readonly Instruction[];
  readonly routines: readonly Routine[];
  readonly descents: Descents;
  private ahead: bigint[] | null = null;
  private missing: Int32Array | null = null;

  constructor(tables: CharEditorTables) {
    const classes = tables.sets.map((ranges) => new CharClass(ranges));
    const sites = tables.sites.map((site) => makeSite(site));
    this.tables = tables;
    this.classes = classes;
    this.routines = tables.routines.map(({ start, mode, cycle = NOTHING, grows = false, checks, isLocal = false }) => {
      return { start, mode, cycle, grows, isChecked: checks !== undefined, isLocal };
    });
    const table = tables.instructions;
    this.instructions = table.operation.map((number, at) => {
      const operation = OPERATIONS[number] ?? "fail";
      const terminal = (table.terminal[at] ?? 0) - 1;
      const { literal = "", sets, canBeEmpty = false, layout } = tables.terminals[terminal] ?? {};
      return {
        operation,
        isAtToken: AT_TOKENS.includes(operation) || layout !== undefined,
        skips: ((table.skips[at] ?? 0) & SKIPS) !== 0,
        isOnside: ((table.skips[at] ?? 0) & ONSIDE) !== 0,
        isLayout: layout !== undefined,
        argument: table.argument[at] ?? 0,
        set: classes[(table.set[at] ?? 0) - 1] ?? null,
        site: sites[(table.site[at] ?? 0) - 1] ?? GROUP_SITE,
        terminal,
        canBeEmpty: canBeEmpty || operation === "span",
        literal,
        classes: sets?.flatMap((set) => classes[set] ?? []) ?? null,
      };
    });
    this.descents = new Descents(new CharDescentGuide(this.instructions, this.routines), this.routines.length, 128);
  }

  /** Whether the character at the offset can be the next that is consumed from the address on. May err towards yes. */
  allows(address: number, units: Uint16Array, offset: number): boolean {
    this.ahead ??= this.findAhead();
    const code = offset < units.length ? Math.min(units[offset] ?? 0, 128) : 129;
    return (((this.ahead[address] ?? 0n) >> BigInt(code)) & 1n) === 1n;
  }

  /** The fewest terminals with which the routine can end from the address. */
  missingAt(address: number): number {
    this.missing ??= this.countMissing();
    return this.missing[address] ?? NEVER_ENDS;
  }

  private countMissing(): Int32Array {
    const { instructions, routines } = this;
    const missing = new Int32Array(instructions.length).fill(NEVER_ENDS);
    const countAt = (address = 0): number => missing[address] ?? NEVER_ENDS;
    const countOf = (instruction: Instruction, at: number): number => {
      const { operation, argument, terminal, canBeEmpty } = instruction;
      if (operation === "return") return 0;
      if (operation === "back") return countAt(argument);
      if (operation === "end") return countAt(at + 1);
      if (instruction.isAtToken && terminal !== NOTHING && !instruction.isLayout)
        return countAt(at + 1) + (canBeEmpty ? 0 : 1);
      const within = operation === "call" ? countAt(routines[argument]?.start) : 0;
      return within + Math.min(NEVER_ENDS, ...successorsOf(instruction, at).map(countAt));
    };
    const backwards = [...instructions.entries()].reverse();
    for (let changed = true; changed; ) {
      changed = false;
      for (const [at, instruction] of backwards) {
        const count = countOf(instruction, at);
        if (count >= countAt(at)) continue;
        missing[at] = count;
        changed = true;
      }
    }
    return missing;
  }

  private findAhead(): bigint[] {
    const { instructions, routines } = this;
    const first = instructions.map(() => 0n);
    const exits = instructions.map(() => false);
    const successors = instructions.map(successorsOf);
    const own = instructions.map((it) => bitsOfInstruction(it, this.tables.terminals[it.terminal]));
    for (let changed = true; changed; ) {
      changed = false;
      for (let at = instructions.length - 1; at >= 0; at--) {
        const { operation, argument = 0 } = instructions[at] ?? {};
        const callee = operation === "call" ? (routines[argument]?.start ?? 0) : NOTHING;
        const next = callee === NOTHING || exits[callee] ? (successors[at] ?? []) : [];
        const bits = next.reduce((sum, to) => sum | (first[to] ?? 0n), (own[at] ?? 0n) | (first[callee] ?? 0n));
        const canExit = operation === "return" || next.some((to) => exits[to]);
        changed ||= bits !== first[at] || canExit !== exits[at];
        first[at] = bits;
        exits[at] = canExit;
      }
    }
    const owners = instructions.map(() => 0);
    const starts = new Map(routines.map(({ start }, routine) => [start, routine]));
    for (const at of owners.keys()) owners[at] = starts.get(at) ?? owners[at - 1] ?? 0;
    const follow = routines.map(() => 0n);
    const aheadOf = (at: number): bigint => (first[at] ?? 0n) | (exits[at] ? (follow[owners[at] ?? 0] ?? 0n) : 0n);
    for (let changed = true; changed; ) {
      changed = false;
      for (const [at, { operation, argument }] of instructions.entries()) {
        if (operation !== "call") continue;
        const bits = (follow[argument] ?? 0n) | aheadOf(at + 1);
        changed ||= bits !== follow[argument];
        follow[argument] = bits;
      }
    }
    return instructions.map((_, at) => aheadOf(at));
  }
}

/** Where an instruction can lead without consuming. For a call, that is if its routine can be empty. */
function successorsOf({ operation, argument, literal }: Instruction, at: number): number[] {
  switch (operation) {
    case "literal":
      return literal ? [] : [at + 1];
    case "char":
    case "end":
    case "fail":
    case "back":
    case "stop":
    case "return":
      return [];
    case "commit":
    case "jump":
      return [argument];
    case "try":
    case "guard":
    case "again":
    case "look":
      return [at + 1, argument];
    case "test":
      return [at + 2];
    case "span":
    case "call":
    case "skip":
    case "round":
    case "extern":
    case "wrap":
    case "same":
    case "remember":
    case "act":
    case "onside":
    case "count":
    case "muffle":
    case "free":
    case "skipping":
    case "indent":
    case "align":
    case "realign":
    case "stray":
    case "tally":
    case "restore":
    case "endSkipping":
      return [at + 1];
  }
}

function bitsOfInstruction({ operation, set, literal, classes }: Instruction, terminal: Terminal | undefined): bigint {
  // A label is reported where its part began, so going back there always matters.
  if (UNPREDICTABLE.includes(operation) || terminal?.label !== undefined) return ANY_BITS;
  if (operation === "end") return END_BIT;
  const chars = operation === "char" || operation === "span" ? set : classes?.[0];
  if (!chars) return literal ? 1n << BigInt(Math.min(literal.charCodeAt(0), 128)) : 0n;
  const other = (lastOf(chars.ranges) ?? 0) >= 128 ? OTHER_BIT : 0n;
  return chars.ascii.reduce((bits, isIn, code) => (isIn ? bits | (1n << BigInt(code)) : bits), other);
}
