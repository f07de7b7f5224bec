import { itemAt } from "../lists.ts";
import { Answers } from "./answers.ts";
import { paddedTo } from "./buffers.ts";
import { DEAD_EDGE, Dfa, FIRST_TEST, type ScanTest, UNKNOWN_EDGE } from "./dfa.ts";
import { type ScanThread, ThreadSimulation } from "./simulation.ts";
import { LEX_RETURN, type ScannerTables } from "./tables.ts";
import { TripleMap } from "./triple-map.ts";

const MAX_SCAN_CELLS = 1 << 22;
const MAX_KEPT_THREADS = 1 << 19;

/**
 * A DFA whose states are made by subset construction when they are first needed. The generator has it make them
 * all, and a text only those that it comes to.
 */
export class Scanner extends Dfa {
  protected readonly tables: ScannerTables;
  /** By state. */
  protected threads: (readonly ScanThread[])[] = [[]];
  /** By state: its mode if it is a start that leaves its predicates to its edges, or else -1. */
  private deferring = [-1];
  private simulation: ThreadSimulation;
  /** The rows, in a trie of their threads. */
  private rows = new TripleMap();
  private threadCount = 0;

  constructor(tables: ScannerTables) {
    super(tables);
    this.tables = tables;
    this.simulation = new ThreadSimulation(tables);
    while (this.starts.length < tables.modes.length) this.starts.push(UNKNOWN_EDGE);
  }

  override endText(): void {
    super.endText();
    if (!this.isFull() && this.accepted.length + this.simulation.stacks.length <= MAX_KEPT_THREADS) return;
    this.restartFrom(0);
    this.simulation = new ThreadSimulation(this.tables);
    this.accepted = [null];
    this.plainKinds = [0];
  }

  protected override follow(
    edge: number,
    row: number,
    column: number,
    before: number,
    after: number,
    test: ScanTest,
  ): number {
    return (
      super.follow(edge, row, column, before, after, test) ||
      this.addEdge(this.isFull() ? this.restartFrom(row) : row, column, before, after, test)
    );
  }

  /** Works out where the edge leads with these answers, and puts a test on it for each question that was asked. */
  protected addEdge(row: number, column: number, before: number, after: number, test: ScanTest): number {
    const asked = new Answers(before, after, test);
    const next = row === 0 ? this.enter(column, after, asked) : this.step(row, column, after, asked);
    const { tests } = this;
    const { questions, answers } = asked;
    let first = (row === 0 ? this.starts[column] : this.cells[row + column]) ?? 0;
    let at = -1;
    for (let index = 0; index < questions.length; index++) {
      let edge = at < 0 ? first : (tests[at] ?? 0);
      if (edge === UNKNOWN_EDGE) {
        edge = FIRST_TEST - tests.length;
        tests.push(questions[index] ?? 0, UNKNOWN_EDGE, UNKNOWN_EDGE);
        if (at < 0) first = edge;
        else tests[at] = edge;
      }
      at = FIRST_TEST - edge + (answers[index] ? 2 : 1);
    }
    if (at < 0) first = next;
    else tests[at] = next;
    if (row === 0) this.starts[column] = first;
    else this.cells[row + column] = first;
    return next;
  }

  /** A predicate at the start of a rule would be asked for every token. If it can, it waits for the first character. */
  private enter(mode: number, offset: number, asked: Answers): number {
    const rules = this.simulation.startOf(mode);
    asked.isAssuming = true;
    const possible = this.closureOf(rules, false, offset, asked);
    asked.isAssuming = false;
    if (asked.assumptions === 0) return this.rowOf(possible);
    if (this.matchedIn(possible)) return this.rowOf(this.closureOf(rules, false, offset, asked));
    return this.addRow(possible, mode);
  }

  private step(row: number, column: number, offset: number, asked: Answers): number {
    const { simulation } = this;
    const atEnd = column === this.width - 1;
    let moved = simulation.move(this.threads[row / this.width] ?? [], column, atEnd);
    const mode = this.deferring[row / this.width] ?? -1;
    if (mode >= 0) {
      const starts = simulation.startOf(mode);
      const rules: ScanThread[] = [];
      let last = -1;
      for (const { stack } of moved) {
        if (stack.rule !== last) rules.push(itemAt(starts, stack.rule));
        last = stack.rule;
      }
      asked.isBefore = true;
      moved = simulation.move(this.closureOf(rules, false, offset, asked), column, atEnd);
      asked.isBefore = false;
    }
    return this.rowOf(this.closureOf(moved, atEnd, offset, asked));
  }

  private closureOf(threads: readonly ScanThread[], atEnd: boolean, offset: number, asked: Answers): ScanThread[] {
    const { simulation } = this;
    simulation.steps = 0;
    const closed = simulation.closureOf(threads, atEnd, offset, asked.holds);
    this.spend(simulation.steps, offset);
    return closed;
  }

  private isFull(): boolean {
    return this.threads.length * this.width + this.tests.length > MAX_SCAN_CELLS || this.threadCount > MAX_KEPT_THREADS;
  }

  /** Forgets every state but one, and returns the new row of that. */
  private restartFrom(row: number): number {
    const threads = this.threads[row / this.width] ?? [];
    const mode = this.deferring[row / this.width] ?? -1;
    this.cells = new Int32Array(0);
    this.starts.fill(UNKNOWN_EDGE);
    this.tests = [];
    this.threads = [[]];
    this.deferring = [-1];
    this.threadCount = 0;
    this.rows = new TripleMap();
    if (this.deadEnds) this.beginText();
    return row === 0 ? 0 : this.addRow(threads, mode);
  }

  private rowOf(threads: readonly ScanThread[]): number {
    if (threads.length === 0) return DEAD_EDGE;
    const { rows } = this;
    let slot = 0;
    for (const { state, stack, isLazy } of threads) slot = rows.slotOf(slot, isLazy ? ~state : state, stack.id);
    const row = rows.entries[slot] || this.addRow(threads, -1);
    rows.entries[slot] = row;
    return row;
  }

  private addRow(threads: readonly ScanThread[], deferredMode: number): number {
    const row = this.threads.length * this.width;
    this.threads.push(threads);
    this.deferring.push(deferredMode);
    this.threadCount += threads.length;
    if (row + this.width > this.cells.length) this.cells = paddedTo(Math.max(row * 2, this.width * 32), this.cells);
    const matched = this.matchedIn(threads);
    if (matched) this.cells[row] = this.addMatch(matched.stack.match);
    return row;
  }

  /** The best of the threads that have come to the end of their rule. */
  protected matchedIn(threads: readonly ScanThread[]): ScanThread | null {
    for (const thread of threads) if (this.tables.operations[thread.state] === LEX_RETURN) return thread;
    return null;
  }
}
