import {
  AmbiguousTokenError,
  DEAD_EDGE,
  type DfaTables,
  LEX_CHAR,
  LEX_END,
  type LexerTables,
  plainTokenOf,
  Scanner,
  UNKNOWN_EDGE,
} from "@tbnf/runtime";
import { type DfaStates, packDfa } from "./pack-dfa.ts";

export interface CompiledLexer {
  /** Null if the DFA outgrows the budget. A part of such a one is large, and slower to start than none. */
  readonly tables: DfaTables | null;
  /** Whether no text can need a state that it lacks. */
  readonly isComplete: boolean;
  /** Whether each match is a token by itself, and is not empty. */
  readonly isPlain: boolean;
}

/** A DFA is seldom larger than its automaton, unless it is far larger. */
const SPARE_STATES = 1000;
const STATES_A_STATE = 2;
const MOST_CELLS = 1 << 21;
const MOST_STEPS = 3_000_000;
/** An edge has a way for each set of answers to its predicates. */
const MOST_WAYS = 64;

/** Makes every state in which no rule is nested in itself. */
export function compileLexer(
  lexer: LexerTables,
  mostStates: number = SPARE_STATES + STATES_A_STATE * lexer.operations.length,
): CompiledLexer {
  const explorer = new DfaExplorer(lexer);
  const states = explorer.explore(mostStates);
  const isPlain = explorer.startsWithCharacter() && plainTokenOf({ kind: 0, commands: lexer.commands }) !== null;
  if (!states) return { tables: null, isComplete: false, isPlain };
  const edges = [states.starts, ...states.tests.map(({ edges }) => edges), ...states.rows.map(({ edges }) => edges)];
  return { tables: packDfa(states), isComplete: !edges.some((it) => it.includes(UNKNOWN_EDGE)), isPlain };
}

/** Takes the runtime's subset construction along every edge, breadth first. */
class DfaExplorer extends Scanner {
  override mostSteps = MOST_STEPS;

  /** Whether the first mode has been found to have no empty match. */
  startsWithCharacter(): boolean {
    const [start = UNKNOWN_EDGE] = this.starts;
    return start > 0 && this.cells[start] === 0;
  }

  explore(mostStates: number): DfaStates | null {
    const { width, threads } = this;
    /** The rows whose edges are all made, each with its number from 1. */
    const numbers = new Map<number, number>();
    const most = Math.min(mostStates, MOST_CELLS / width);
    try {
      for (const mode of this.tables.modes.keys()) this.#addEveryWay(0, mode);
      for (let state = 1; state < threads.length; state++) {
        // Recursion has states without end.
        if (threads[state]?.some(({ stack }) => stack.isRecursive)) continue;
        if (numbers.size >= most) return null;
        this.#addEdges(state * width);
        numbers.set(state * width, numbers.size + 1);
      }
    } catch (error) {
      if (error instanceof AmbiguousTokenError) return null;
      throw error;
    }
    const renumbered = (edge = UNKNOWN_EDGE): number => (edge > 0 ? (numbers.get(edge) ?? UNKNOWN_EDGE) : edge);
    const { cells, tests } = this;
    return {
      starts: this.tables.modes.map((_, mode) => renumbered(this.starts[mode])),
      rows: Array.from(numbers.keys(), (row) => ({
        match: this.accepted[cells[row] ?? 0] ?? null,
        edges: cells.subarray(row + 1, row + width).map(renumbered),
      })),
      tests: Array.from({ length: tests.length / 3 }, (_, at) => ({
        question: tests[3 * at] ?? 0,
        edges: tests.slice(3 * at + 1, 3 * at + 3).map(renumbered),
      })),
    };
  }

  /** Columns that move the same threads share one edge. */
  #addEdges(row: number): void {
    const { operations, args, sets } = this.tables;
    const groups: number[] = new Array(this.width).fill(0);
    let groupCount = 1;
    const seen = new Set<number>();
    for (const { state } of this.threads[row / this.width] ?? []) {
      const set = args[state] ?? 0;
      if (operations[state] === LEX_END) groups[this.width - 1] = groupCount++;
      if (operations[state] !== LEX_CHAR || seen.has(set)) continue;
      seen.add(set);
      const parts: number[] = [];
      for (const column of sets[set] ?? []) {
        const group = groups[column] ?? 0;
        parts[group] ??= groupCount++;
        groups[column] = parts[group];
      }
    }
    const edges = [DEAD_EDGE];
    for (let column = 1; column < this.width; column++) {
      const group = groups[column] ?? 0;
      edges[group] ??= this.#addEveryWay(row, column);
      this.cells[row + column] = edges[group];
    }
  }

  /** Returns the edge. */
  #addEveryWay(row: number, column: number): number {
    const ways: boolean[][] = [[]];
    for (const answers of ways) {
      let asked = 0;
      this.addEdge(row, column, 0, 0, () => {
        if (asked === answers.length) {
          if (ways.length < MOST_WAYS) ways.push([...answers, true]);
          answers.push(false);
        }
        return answers[asked++] ?? false;
      });
    }
    return (row === 0 ? this.starts[column] : this.cells[row + column]) ?? UNKNOWN_EDGE;
  }
}
