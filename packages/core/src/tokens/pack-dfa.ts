import { DEAD_EDGE, type DfaTables, type LexerInstruction, type RuleMatch } from "@tbnf/runtime";
import { Numbering } from "./numbering.ts";

/** A positive edge is the number of a row, from 1. The others are those of the runtime's `Dfa`. */
export interface DfaStates {
  readonly starts: readonly number[];
  readonly rows: readonly { readonly match: RuleMatch | null; readonly edges: Int32Array }[];
  readonly tests: readonly { readonly question: number; readonly edges: readonly number[] }[];
}

/** The inverse of `Dfa.load`. */
export function packDfa({ starts, rows, tests }: DfaStates): DfaTables {
  const commandLists = new Numbering<readonly LexerInstruction[]>((list) => JSON.stringify(list));
  const matches = new Numbering<readonly [kind: number, commands: number]>();
  const edgesOf = [rows[0]?.edges.map(() => DEAD_EDGE) ?? [], ...rows.map(({ edges }) => edges)];
  const packed: number[] = [];
  let newest = 0;
  rows.forEach(({ match, edges }, previous) => {
    const differences = (model: number): number[] => {
      const other = edgesOf[model] ?? [];
      const columns: number[] = [];
      for (let at = 0; at < edges.length; at++) if (edges[at] !== other[at]) columns.push(at);
      return columns;
    };
    // The prefix of a keyword is much like the identifier that most of its edges lead to.
    const best = [...new Set([0, ...edges, previous])]
      .filter((model) => model >= 0 && model <= previous)
      .map((model) => ({ model, columns: differences(model) }))
      .reduce((best, it) => (it.columns.length < best.columns.length ? it : best));
    packed.push(best.model, match ? matches.of([match.kind, commandLists.of(match.commands)]) + 1 : 0);
    for (const column of best.columns) {
      const edge = edges[column] ?? DEAD_EDGE;
      packed.push(column + 1, edge === newest + 1 ? 0 : codeOf(edge));
      newest = Math.max(newest, edge);
    }
    packed.push(0);
  });
  return {
    rowCount: rows.length + 1,
    rows: packed,
    starts: starts.map(codeOf),
    tests: tests.flatMap(({ question, edges }) => [question, ...edges.map(codeOf)]),
    matchKinds: matches.items.map(([kind]) => kind),
    matchCommands: matches.items.map(([, commands]) => commands),
    commandLists: commandLists.items,
  };
}

function codeOf(edge: number): number {
  return edge > 0 ? 2 * edge : 1 - 2 * edge;
}
