import type { Program } from "./program.ts";
import { TripleMap } from "./triple-map.ts";

export const NO_ALTERNATIVE = -1;
/** As the next token, it rules out nothing. */
export const ANY_KIND = -1;

/**
 * Rules out the alternatives of a decision by the next token. What is left is a cell: a mark, NO_ALTERNATIVE, or the
 * complement of a conflict's index. Each is worked out when the input first needs it.
 */
export class Predictor {
  /** The marks of alternatives that allow the same token, best first. No cell can name the first list. */
  readonly conflicts: (readonly number[])[] = [[]];
  private readonly program: Program;
  private readonly cells = new TripleMap();
  /** The lists of `conflicts` as a trie: a key is the slot for the marks so far, the last of them, and the next. */
  private readonly lists = new TripleMap();

  constructor(program: Program) {
    this.program = program;
  }

  cellAt(decision: number, kind: number): number {
    const slot = this.cells.slotOf(decision, kind, 0);
    const known = this.cells.entries[slot] ?? 0;
    if (known !== 0) return known;
    const { program } = this;
    const marks = program.network.decisions[program.network.args[decision] ?? 0] ?? [];
    const viable: number[] = [];
    for (const mark of marks) if (kind === ANY_KIND || program.admits(mark, kind)) viable.push(mark);
    const cell = this.cellOf(viable);
    this.cells.entries[slot] = cell;
    return cell;
  }

  /** The cell that leaves these alternatives. Equal lists get the same. */
  cellOf(marks: readonly number[]): number {
    const { program, lists } = this;
    for (const mark of marks) program.link(mark);
    if (marks.length < 2) return marks.length === 0 ? NO_ALTERNATIVE : (marks[0] ?? 0);
    let slot = 0;
    for (let at = 1; at < marks.length; at++) slot = lists.slotOf(slot, marks[at - 1] ?? 0, marks[at] ?? 0);
    if (lists.entries[slot] === 0) {
      lists.entries[slot] = ~this.conflicts.length;
      this.conflicts.push(marks);
    }
    return lists.entries[slot] ?? 0;
  }
}
