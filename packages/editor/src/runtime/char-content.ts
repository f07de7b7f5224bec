import { lastOf, type Position } from "@tbnf/runtime";
import type { Cell } from "./cells.ts";
import { listCells } from "./packing.ts";
import type { Piece } from "./values.ts";

export function piecesOf(cells: Cell | null, start: number): Piece[] {
  let to = start;
  return listCells(cells).map((cell) => {
    to += cell.length;
    return { cell, from: to - cell.length, to };
  });
}

/** Finds the ranges of matches without what was skipped at their ends. */
export class Contents {
  /** By the last cell of a list, counted from its start. Nodes that share an edge would each search for it. */
  private readonly edges = { start: new WeakMap<Cell, number>(), end: new WeakMap<Cell, number>() };

  of(cells: Cell | null, from: number, to: number): Position {
    if (cells === null) return { start: from, end: to };
    const start = this.edgeOf(cells, from, "start");
    return start === null ? { start: from, end: from } : { start, end: this.edgeOf(cells, from, "end") ?? start };
  }

  /** Where the first or the last character is that was not skipped. */
  private edgeOf(cells: Cell, start: number, side: "start" | "end"): number | null {
    const known = this.edges[side];
    const path: { cells: Cell; from: number; rest: Piece[] }[] = [];
    const enter = (inner: Cell, from: number): number | null => {
      const edge = known.get(inner);
      if (edge !== undefined) return from + edge;
      const rest = piecesOf(inner, from);
      path.push({ cells: inner, from, rest: side === "start" ? rest.reverse() : rest });
      return null;
    };
    let found = enter(cells, start);
    while (found === null && path.length > 0) {
      const piece = lastOf(path)?.rest.pop();
      if (!piece) path.pop();
      else if (isSkipped(piece.cell)) continue;
      else if (piece.cell.inner) found = enter(piece.cell.inner, piece.from);
      else found = side === "start" ? piece.from : piece.to;
    }
    if (found !== null) for (const step of path) known.set(step.cells, found - step.from);
    return found;
  }
}

function isSkipped({ site, length }: Cell): boolean {
  return length === 0 || site.role === "error" || (site.role === "trivia" && site.origin.rule === undefined);
}
