import { lastOf, type Position } from "@tbnf/runtime";
import { BLANK_SITE, type Cell, type CellSite, MISSING, makeCell, makeSite, padOf } from "./cells.ts";
import { listCells, listCellsAround, paddingOf } from "./packing.ts";

/** A cell at its place in one text, without its padding: what becomes a node. */
export interface Part {
  readonly cell: Cell;
  readonly start: number;
  readonly end: number;
  /** Where the cell starts, which for a link is after its corner. */
  readonly offset: number;
  /** Of a link: the node before it, and what lies between them. */
  readonly corner: readonly Part[] | null;
}

const MARGIN = 64;

export function isAside({ cell: { site } }: Part): boolean {
  return site.role === "trivia" || site.role === "error";
}

/** The parts of a list that starts at the offset. Padding comes out of nodes and stands beside them. */
export function partsOf(cells: readonly Cell[], offset: number): Part[] {
  const parts: Part[] = [];
  let at = offset;
  for (const cell of cells) {
    const { role } = cell.site;
    const end = at + cell.length - cell.pad;
    if (role === "trivia" || role === "error") addAside(parts, cell, at);
    else {
      if (role === "link") addLink(parts, cell, at, end);
      else addPart(parts, cell, at, end);
      let from = end;
      for (const aside of cell.pad > 0 ? paddingOf(cell) : []) {
        addAside(parts, aside, from);
        from += aside.length;
      }
    }
    at += cell.length;
  }
  return parts;
}

/** What is directly within the part. Given a range, it may leave out what does not touch that. */
export function partsWithin({ cell, offset, end, corner }: Part, range: Position | null = null): Part[] {
  const { role } = cell.site;
  if (cell.inner === MISSING || (role !== "node" && role !== "alias" && role !== "link" && role !== "error")) return [];
  const parts: Part[] = [];
  const near = range && role !== "link" && role !== "error" ? partsAround(cell, offset, range) : null;
  const own = near ?? partsOf(listCells(cell.inner), offset);
  for (const part of corner ? [...corner, ...own] : own) {
    if (part.end <= end) parts.push(part);
    // An empty node that came after the padding.
    else if (!isAside(part)) parts.push({ ...part, start: end, end });
  }
  return parts;
}

/** Null if the parts in the range may depend on cells that are not near it. */
function partsAround(cell: Cell, offset: number, { start, end }: Position): Part[] | null {
  const [cells, from] = cellsNear(cell, offset, { start, end });
  const isOpen = (edge: Cell | undefined): boolean => edge?.site.role === "text" || edge?.site.role === "trivia";
  if (cells.some(({ site }) => site.role === "link")) return null;
  const parts = partsOf(cells, from);
  // A part at either edge may be the piece of a longer run of text or whitespace.
  const [first, last] = [parts[0], lastOf(parts)];
  const isCutBefore = from > offset && isOpen(first?.cell);
  const isCutAfter = (last?.end ?? 0) < offset + cell.length && isOpen(last?.cell);
  if ((isCutBefore && (first?.end ?? 0) >= start) || (isCutAfter && (last?.start ?? 0) <= end)) return null;
  return parts.filter((part) => part.end >= start && part.start <= end);
}

/** They go on to a whole node after the range, since that may be a link, which takes in the node before it. */
function cellsNear(cell: Cell, offset: number, { start, end }: Position): [Cell[], number] {
  for (let to = end + MARGIN; ; to += MARGIN) {
    const [cells, from] = listCellsAround(cell.inner, offset + cell.length, start - MARGIN, to);
    let [at, hasNodeAfter] = [from, false];
    for (const { site, length } of cells) {
      hasNodeAfter ||= at > end && length > 0 && site.role !== "trivia" && site.role !== "error";
      at += length;
    }
    if (hasNodeAfter || to >= offset + cell.length) return [cells, from];
    to = Math.max(to, at);
  }
}

function addPart(parts: Part[], cell: Cell, start: number, end: number): void {
  const last = lastOf(parts);
  const isPlain = (site: CellSite): boolean =>
    site === BLANK_SITE || (site.role === "text" && site.origin.field === undefined);
  const joins = last && end > start && last.end > last.start && isPlain(cell.site) && isPlain(last.cell.site);
  if (joins && last.cell.site.role === cell.site.role) parts[parts.length - 1] = { ...last, end };
  else parts.push({ cell, start, end, offset: start, corner: null });
}

function addLink(parts: Part[], cell: Cell, offset: number, end: number): void {
  let index = parts.length - 1;
  for (let part = parts[index]; part && isAside(part); part = parts[index]) index--;
  const node = parts[index];
  if (!node) addPart(parts, cell, offset, end);
  else if (end > offset) parts.push({ cell, start: node.start, end, offset, corner: parts.splice(index) });
  else parts[index] = { cell, start: node.start, end: node.end, offset, corner: [node] };
}

function addAside(parts: Part[], cell: Cell, start: number): void {
  const end = start + cell.length;
  if (cell.site.role === "error") {
    // A repair holds what it skips in a group that knows no lengths.
    const skipped = cell.inner?.site.role === "group" ? cell.inner.inner : cell.inner;
    const solid = end - padOf(skipped);
    parts.push({ cell, start, end: solid, offset: start, corner: null });
    const rest = makeCell(null, cell.site, cell.length, end - solid, skipped);
    let from = solid;
    for (const trivia of paddingOf(rest)) {
      addAside(parts, trivia, from);
      from += trivia.length;
    }
  } else if (cell.inner !== null) addWhitespace(parts, cell.inner, start);
  else if (end > start) addPart(parts, cell.site.origin.rule === undefined ? cell : triviaCell(BLANK_SITE), start, end);
}

/** Each rule that the whitespace rule calls gives a leaf of its name. */
function addWhitespace(parts: Part[], last: Cell, start: number): void {
  let at = start;
  for (const outer of listCells(last)) {
    let cell = outer;
    while (cell.site.role === "alias") {
      const [only, second] = listCells(cell.inner);
      if (only?.site.origin.rule === undefined || second) break;
      cell = only;
    }
    const { rule, role, kind } = cell.site.origin;
    const site = rule === undefined || role === "trivia" ? BLANK_SITE : makeSite({ role: "trivia", kind });
    if (cell.length > 0) addPart(parts, triviaCell(site), at, at + cell.length);
    at += cell.length;
  }
}

function triviaCell(site: CellSite): Cell {
  return makeCell(null, site, 0, 0, null);
}
