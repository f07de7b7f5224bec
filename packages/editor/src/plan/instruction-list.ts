import { type CharSet, Numbering } from "@tbnf/core";
import {
  type InstructionTable,
  ONSIDE,
  OPERATIONS,
  type Operation,
  type Site,
  SKIPS,
  type Terminal,
} from "../runtime/tables.ts";

export interface Operands {
  readonly skips?: boolean | undefined;
  readonly isOnside?: boolean;
  readonly argument?: number;
  readonly terminal?: Terminal | undefined;
  readonly set?: CharSet | undefined;
  readonly site?: Site;
}

/** Instructions in the layout of the tables, with what they refer to by number. */
export class InstructionList {
  readonly table: Record<keyof InstructionTable, number[]> = {
    operation: [],
    skips: [],
    argument: [],
    terminal: [],
    set: [],
    site: [],
  };
  readonly sets = new Numbering<readonly number[]>();
  readonly sites = new Numbering<Site>(JSON.stringify);
  readonly terminals = new Numbering<Terminal>(JSON.stringify);

  /** The address of the next instruction. */
  get here(): number {
    return this.table.operation.length;
  }

  setOf(set: CharSet): number {
    return this.sets.of(set.flat());
  }

  /** Returns its address. */
  add(operation: Operation, { skips, isOnside, argument = 0, terminal, set, site }: Operands = {}): number {
    const { table } = this;
    table.skips.push((skips ? SKIPS : 0) + (isOnside ? ONSIDE : 0));
    table.argument.push(argument);
    table.terminal.push(terminal ? this.terminals.of(terminal) + 1 : 0);
    table.set.push(set ? this.setOf(set) + 1 : 0);
    table.site.push(site ? this.sites.of(site) + 1 : 0);
    return table.operation.push(OPERATIONS.indexOf(operation)) - 1;
  }

  /** The terminal of the instructions after the address, if they match one literal and nothing else. */
  soleLiteralAfter(address: number): Terminal | undefined {
    const [first = 0, second] = this.table.terminal.slice(address).filter((number) => number > 0);
    const terminal = this.terminals.items[first - 1];
    const calls = this.table.operation.includes(OPERATIONS.indexOf("call"), address);
    return second === undefined && !calls && terminal?.literal ? terminal : undefined;
  }

  /** Makes the instructions lead to the next one that is written. */
  patch(...addresses: readonly (number | null)[]): void {
    for (const address of addresses) if (address !== null) this.table.argument[address] = this.here;
  }
}
