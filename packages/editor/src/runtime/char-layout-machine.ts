import type { Cell } from "./cells.ts";
import type { CharFrame } from "./char-frames.ts";
import type { Instruction } from "./char-instructions.ts";
import { Margins } from "./char-margins.ts";
import { ScopeMachine } from "./char-scope-machine.ts";
import type { Expectation, Explanation } from "./frames.ts";
import { NOTHING, NOWHERE, type RemoteRepair, type Repair } from "./repairs.ts";
import type { Damage } from "./results.ts";

/** For grammars with blocks by indentation. */
export class LayoutMachine<Context> extends ScopeMachine<Context> {
  private readonly margins: Margins = new Margins(this);

  override expectedOf(expectation: Expectation): readonly string[] {
    const { pos, terminal, state } = expectation;
    const { routines, terminals } = this.program.tables;
    const expected = super.expectedOf(expectation);
    if (this.labelOf(expectation) !== undefined) return expected;
    if (terminals[terminal]?.layout === "align") return this.margins.expectedAt(pos >> 1, expected);
    const { operation, argument = 0 } = this.program.instructions[state] ?? {};
    return (operation === "call" && routines[argument]?.expected) || expected;
  }

  /** A line that fits no block may be the right one, and the first line of the nearest block the wrong one. */
  override remoteRepairFor(missed: readonly Expectation[], unit: number): RemoteRepair | null {
    const scopes = missed.flatMap(({ line, scope }) => (line === "misfit" && scope ? scope : []));
    const [nearest] = scopes.sort((a, b) => this.margins.distance(a, unit) - this.margins.distance(b, unit));
    const insert = this.program.tables.terminals.findIndex(({ layout }) => layout === "indent");
    return nearest ? { at: nearest.marginAt, insert, marginAhead: unit - nearest.marginAt } : null;
  }

  override explain(missed: readonly Expectation[]): Explanation {
    return this.margins.explain(missed, (counted) => super.explain(counted));
  }

  override realignments(): readonly number[] {
    const { terminals } = this.program.tables;
    return terminals.flatMap(({ layout }, number) =>
      layout && layout !== "indent" && layout !== "align" ? number : [],
    );
  }

  override offered(expectations: readonly Expectation[]): readonly Expectation[] {
    const { instructions } = this.program;
    return super
      .offered(expectations)
      .filter(({ state, line }) => line === undefined && !instructions[state]?.isLayout);
  }

  /** What starts on the rest of the line may have looked back at its column. */
  protected override replace(start: number, end: number, inserted: string): Damage {
    const { from, to, shift } = super.replace(start, end, inserted);
    return { from, to: this.margins.endOfLine(to + shift) - shift, shift };
  }

  protected override perform(
    instruction: Instruction,
    address: number,
    frame: CharFrame,
    pos: number,
    cells: Cell | null,
  ): number {
    const { operation, isLayout, terminal } = instruction;
    if (operation === "onside") {
      const from = this.choice?.pos ?? pos;
      return pos >> 1 > from >> 1 && this.isOffside(from) ? NOTHING : address + 1;
    }
    if (!isLayout && operation !== "stray") return super.perform(instruction, address, frame, pos, cells);
    const scope = this.margins.open(instruction, this.scope, pos >> 1);
    this.extend(pos + 2, 0);
    if (isLayout && pos >= (this.inspection?.recordFrom ?? NOWHERE))
      this.note(pos, scope ? NOTHING : terminal, address, frame);
    if (scope === null) return NOTHING;
    this.scope = scope;
    return address + 1;
  }

  protected override expectationOf(pos: number, terminal: number, state: number, frame: CharFrame): Expectation {
    const { margins, scope } = this;
    const { operation, skips, isOnside } = this.program.instructions[state] ?? {};
    const line =
      operation === "align"
        ? margins.verdictAt(scope, pos >> 1, terminal === NOTHING)
        : (skips || isOnside) && margins.offsideAt(scope, pos >> 1);
    return { ...super.expectationOf(pos, terminal, state, frame), ...(line && { line, scope }) };
  }

  protected override isOffside(pos: number): boolean {
    if (this.margins.offsideAt(this.scope, pos >> 1) === null) return false;
    this.extend(pos + 2, 0);
    return true;
  }

  /** Whether the repair is left to a later instruction. */
  protected override defers(repair: Repair, instruction: Instruction): boolean {
    this.extend(repair.to * 2 + 2, 0);
    return this.margins.defers(repair, instruction, this.scope, instruction.isOnside && this.isOffside(repair.at * 2));
  }

  /** Where recovery has inserted an instruction of layout: the address to go on from, or NOTHING. */
  protected override forceMargin(instruction: Instruction, address: number, repair: Repair): number {
    const scope = this.margins.force(instruction, this.scope, repair);
    if (scope === null) return instruction.operation === "indent" ? instruction.argument : NOTHING;
    this.scope = scope;
    return address + 1;
  }
}
