import { paddedTo } from "./buffers.ts";
import { DEAD_EDGE, Dfa, FIRST_TEST, type ScanTest, UNKNOWN_EDGE } from "./dfa.ts";
import { type ScanThread, ThreadSimulation } from "./simulation.ts";
import { type CharClasses, LEX_RETURN, type LexerAutomaton } from "./tables.ts";

const MAX_SCAN_CELLS = 1 << 22;
const MAX_KEPT_THREADS = 1 << 19;

/**
 * A DFA whose states are made by subset construction when they are first needed. The generator has it make them
 * all, and a text only those that it comes to.
 */
export class Scanner extends Dfa {
  protected readonly tables: CharClasses & LexerAutomaton;
  /** By state. */
  protected threads: (readonly ScanThread[])[] = [[]];
  private readonly simulation: ThreadSimulation;
  private readonly rows = new Map<string, number>();
  /** The mode of each start row that leaves its predicates to its edges. */
  private readonly deferring = new Map<number, number>();
  private threadCount = 0;

  constructor(tables: CharClasses & LexerAutomaton) {
    super(tables);
    this.tables = tables;
    this.simulation = new ThreadSimulation(tables, this);
  }

  override trim(): void {
    if (!this.isFull() && this.accepted.length <= MAX_KEPT_THREADS) return;
    this.restartFrom(0);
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
    const answers = new Map<number, boolean>();
    const ask = (question: number): boolean => {
      const answer = answers.get(question) ?? Boolean(test(question >> 1, question & 1 ? before : after));
      answers.set(question, answer);
      return answer;
    };
    const next = row === 0 ? this.enter(column, after, ask) : this.step(row, column, after, ask);
    const { tests } = this;
    let edges = row === 0 ? this.starts : this.cells;
    let at = row + column;
    for (const [question, answer] of answers) {
      edges[at] ||= FIRST_TEST - (tests.push(question, UNKNOWN_EDGE, UNKNOWN_EDGE) - 3);
      at = FIRST_TEST - (edges[at] ?? 0) + (answer ? 2 : 1);
      edges = tests;
    }
    edges[at] = next;
    return next;
  }

  /** A predicate at the start of a rule would be asked for every token. If it can, it waits for the first character. */
  private enter(mode: number, offset: number, ask: (question: number) => boolean): number {
    const { simulation } = this;
    const rules = simulation.startOf(mode);
    let hasPredicates = false;
    const possible = simulation.closureOf(rules, false, offset, () => {
      hasPredicates = true;
      return true;
    });
    if (!hasPredicates) return this.rowOf(possible);
    if (this.matchedIn(possible)) return this.rowOf(simulation.closureOf(rules, false, offset, (it) => ask(2 * it)));
    const row = this.addRow(possible);
    this.deferring.set(row, mode);
    return row;
  }

  private step(row: number, column: number, offset: number, ask: (question: number) => boolean): number {
    const { simulation } = this;
    const atEnd = column === this.width - 1;
    let moved = simulation.move(this.threads[row / this.width] ?? [], column, atEnd);
    const mode = this.deferring.get(row);
    if (mode !== undefined) {
      const possible = new Set(moved.map(({ stack }) => stack.match.rule));
      const rules = simulation.startOf(mode).filter((_, rule) => possible.has(rule));
      const allowed = simulation.closureOf(rules, false, offset, (it) => ask(2 * it + 1));
      moved = simulation.move(allowed, column, atEnd);
    }
    return this.rowOf(simulation.closureOf(moved, atEnd, offset, (it) => ask(2 * it)));
  }

  private isFull(): boolean {
    return this.threads.length * this.width + this.tests.length > MAX_SCAN_CELLS || this.threadCount > MAX_KEPT_THREADS;
  }

  /** Forgets every state but one, and returns the new row of that. */
  private restartFrom(row: number): number {
    const threads = this.threads[row / this.width] ?? [];
    const mode = this.deferring.get(row);
    this.cells = new Int32Array(0);
    this.starts = [];
    this.tests = [];
    this.threads = [[]];
    this.threadCount = 0;
    this.rows.clear();
    this.deferring.clear();
    this.simulation.forget();
    if (row === 0) return 0;
    const kept = this.addRow(threads);
    if (mode !== undefined) this.deferring.set(kept, mode);
    return kept;
  }

  private rowOf(threads: readonly ScanThread[]): number {
    if (threads.length === 0) return DEAD_EDGE;
    const key = threads.map((thread) => this.simulation.keyOf(thread)).join();
    const row = this.rows.get(key) ?? this.addRow(threads);
    this.rows.set(key, row);
    return row;
  }

  private addRow(threads: readonly ScanThread[]): number {
    const row = (this.threads.push(threads) - 1) * this.width;
    this.threadCount += threads.length;
    if (row + this.width > this.cells.length) this.cells = paddedTo(Math.max(row * 2, this.width * 32), this.cells);
    const matched = this.matchedIn(threads);
    if (matched) this.cells[row] = this.addMatch(matched.stack.match);
    return row;
  }

  /** The best of the threads that have come to the end of their rule. */
  protected matchedIn(threads: readonly ScanThread[]): ScanThread | undefined {
    return threads.find(({ state }) => this.tables.operations[state] === LEX_RETURN);
  }
}
