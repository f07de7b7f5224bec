import type { Role, Site } from "./tables.ts";

/** A site with every property present, so that all have one shape. A packed group has one of its own. */
export interface CellSite {
  readonly role: Role;
  readonly kind: string;
  /** Its place in the tables, where it is a token's or a rule's. */
  readonly number: number;
  readonly origin: Site;
  /** Of a group that stands for nodes which each hold only the next: their sites, innermost first. */
  readonly wrappers: readonly CellSite[] | null;
  packed: Packed | null;
  unpacked: Cell | null;
}

/**
 * For each cell, parents first and siblings backwards: any pad, any shared content, its site, and its length with flags.
 * A first child that only wraps one other cell has nothing but its site.
 */
export type Packed = readonly (number | CellSite | Cell)[];

export function makeSite(origin: Site, number = -1, wrappers: readonly CellSite[] | null = null): CellSite {
  return { role: origin.role, kind: origin.kind, number, origin, wrappers, packed: null, unpacked: null };
}

/**
 * A piece of a parse, and through `previous` the list of its earlier siblings. Cells know lengths and no offsets, and
 * never change, so abandoned readings and versions of a document share them.
 */
export interface Cell {
  readonly previous: Cell | null;
  readonly site: CellSite;
  readonly length: number;
  /** How much of its end is whitespace, comments and skipped text. */
  readonly pad: number;
  /** Its last child. */
  inner: Cell | null;
}

export const GROUP_SITE: CellSite = makeSite({ role: "group", kind: "" });
/** Rounds of a loop, which many parses share. */
export const STRETCH_SITE: CellSite = makeSite(GROUP_SITE.origin);
export const ERROR_SITE: CellSite = makeSite({ role: "error", kind: "ERROR" });
export const TEXT_SITE: CellSite = makeSite({ role: "text", kind: "$text" });
export const BLANK_SITE: CellSite = makeSite({ role: "trivia", kind: "Whitespace" });

export function makeCell(previous: Cell | null, site: CellSite, length: number, pad: number, inner: Cell | null): Cell {
  return { previous, site, length, pad, inner };
}

/** The content of a token that recovery has inserted. */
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

export function wrapCells(previous: Cell | null, site: CellSite, length: number, inner: Cell | null): Cell {
  return makeCell(previous, site, length, site.role === "trivia" ? length : padOf(inner), inner);
}
