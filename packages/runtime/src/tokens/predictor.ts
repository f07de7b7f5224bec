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
    const cell = this.cellOf(kind === ANY_KIND ? marks : marks.filter((mark) => program.admits(mark, kind)));
    this.cells.entries[slot] = cell;
    return cell;
  }

  /** The cell that leaves these alternatives. Equal lists get the same. */
  cellOf(marks: readonly number[]): number {
    const { program, lists } = this;
    for (let at = 0; at < marks.length; at++) program.link(marks[at] ?? 0);
    if (marks.length < 2) return marks[0] ?? NO_ALTERNATIVE;
    let slot = 0;
    for (let at = 1; at < marks.length; at++) slot = lists.slotOf(slot, marks[at - 1] ?? 0, marks[at] ?? 0);
    const cell = lists.entries[slot] || ~(this.conflicts.push(marks) - 1);
    lists.entries[slot] = cell;
    return cell;
  }
}
