import { paddedTo } from "./buffers.ts";
import type { Program } from "./program.ts";

export const NO_ALTERNATIVE = -1;

/** Rules out the alternatives of a decision by the next token. Its table is filled in as the input needs it. */
export class Predictor {
  /** By row and token kind: a mark, NO_ALTERNATIVE, the complement of a conflict's index, or 0 if not yet known. */
  cells: Int32Array;
  /** The marks of alternatives that allow the same token, best first. No cell can name the first list. */
  readonly conflicts: (readonly number[])[] = [[]];
  private readonly program: Program;
  private readonly width: number;
  private size: number;
  private readonly unpruned = new Map<number, number>();

  constructor(program: Program, kindCount: number) {
    this.program = program;
    this.width = this.size = kindCount;
    this.cells = new Int32Array(kindCount * 16);
  }

  /** Works out the cell for the decision at `state`. */
  predict(state: number, kind: number): number {
    const { program } = this;
    const row = program.args[state] || this.addRow();
    program.args[state] = row;
    const cell = this.cellOf(this.marksOf(state).filter((mark) => program.admits(mark, kind)));
    this.cells[row + kind] = cell;
    return cell;
  }

  /** A cell that rules out nothing. */
  unprunedCell(state: number): number {
    const cell = this.unpruned.get(state) ?? this.cellOf(this.marksOf(state));
    this.unpruned.set(state, cell);
    return cell;
  }

  private marksOf(state: number): readonly number[] {
    const { args, decisions } = this.program.network;
    return decisions[args[state] ?? 0] ?? [];
  }

  private cellOf(marks: readonly number[]): number {
    for (const mark of marks) this.program.link(mark);
    return marks.length < 2 ? (marks[0] ?? NO_ALTERNATIVE) : ~(this.conflicts.push(marks) - 1);
  }

  private addRow(): number {
    if (this.size + this.width > this.cells.length) this.cells = paddedTo(this.cells.length * 2, this.cells);
    this.size += this.width;
    return this.size - this.width;
  }
}
