import type { Site } from "./tables.ts";

/**
 * A piece of a parse, and through `previous` the list of its earlier siblings. Cells know lengths and no offsets, and
 * never change, so attempts and versions of a document share them.
 */
export interface Cell {
  readonly previous: Cell | null;
  readonly site: Site;
  readonly length: number;
  /** How much of its end is whitespace, comments and skipped text. */
  readonly pad: number;
  /** Its last child. */
  inner: Cell | null;
}

export const GROUP_SITE: Site = { role: "group", kind: "" };
export const ERROR_SITE: Site = { role: "error", kind: "ERROR" };
export const TEXT_SITE: Site = { role: "text", kind: "$text" };
export const BLANK_SITE: Site = { role: "trivia", kind: "Whitespace" };

export function makeCell(previous: Cell | null, site: Site, length: number, pad: number, inner: Cell | null): Cell {
  return { previous, site, length, pad, inner };
}

/** The content of a token that recovery has supposed. */
export const MISSING: Cell = makeCell(null, GROUP_SITE, 0, 0, null);

/** The padding at the end of a list. */
export function padOf(last: Cell | null): number {
  let pad = 0;
  for (let cell = last; cell !== null; cell = cell.previous) {
    pad += cell.pad;
    if (cell.pad < cell.length) break;
  }
  return pad;
}

export function wrapCells(previous: Cell | null, site: Site, length: number, inner: Cell | null): Cell {
  return makeCell(previous, site, length, site.role === "trivia" ? length : padOf(inner), inner);
}

/** The cells after `base` as a list of their own, which keeps nothing before them alive. */
export function detachCells(last: Cell | null, base: Cell | null): Cell | null {
  const cells: Cell[] = [];
  for (let cell = last; cell !== base && cell !== null; cell = cell.previous) cells.push(cell);
  let copy: Cell | null = null;
  for (let cell = cells.pop(); cell; cell = cells.pop())
    copy = makeCell(copy, cell.site, cell.length, cell.pad, cell.inner);
  return copy;
}

/** The cells of a list in order, with the content of groups in their place. */
export function listCells(last: Cell | null): Cell[] {
  const cells: Cell[] = [];
  const waiting: Cell[] = [];
  for (let cell = last; cell !== null; ) {
    if (cell.site.role === "group") {
      if (cell.previous) waiting.push(cell.previous);
      cell = cell.inner ?? waiting.pop() ?? null;
    } else {
      cells.push(cell);
      cell = cell.previous ?? waiting.pop() ?? null;
    }
  }
  return cells.reverse();
}

/** The trivia and errors that make up the cell's padding, in order. */
export function paddingOf(cell: Cell): Cell[] {
  const found: Cell[] = [];
  const waiting = [cell.inner];
  for (let left = cell.pad; left > 0 && waiting.length > 0; ) {
    const next = waiting.pop();
    if (!next) continue;
    waiting.push(next.previous);
    if (next.site.role === "trivia" || next.site.role === "error") {
      found.push(next);
      left -= next.length;
    } else if (next.pad > 0) waiting.push(next.inner);
  }
  return found.reverse();
}
