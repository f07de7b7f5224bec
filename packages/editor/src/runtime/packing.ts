import {
  type Cell,
  type CellSite,
  GROUP_SITE,
  MISSING,
  makeCell,
  makeSite,
  type Packed,
  STRETCH_SITE,
} from "./cells.ts";

const HAS_PREVIOUS = 1;
const HAS_INNER = 2;
const HAS_PAD = 4;
const SHARES_INNER = 8;
const FLAGS = 16;

const scratch: Packed[number][] = [];
const waiting: Cell[] = [];

/**
 * The cells after `base` as one group that holds them in a single array, and keeps nothing before them alive. Most of
 * a tree is never looked at, and as separate objects it would cost the collector more than it has cost to parse.
 */
export function packCells(last: Cell | null, base: Cell | null): Cell | null {
  if (last === base || last === null) return null;
  let size = 0;
  let length = 0;
  let pad = 0;
  for (let top: Cell | null = last; top !== base && top !== null; top = top.previous) {
    if (pad === length) pad += top.pad;
    length += top.length;
    for (let cell: Cell | undefined = top; cell !== undefined; ) {
      const { inner, site, previous }: Cell = cell;
      const isShared: boolean = inner !== null && (site === STRETCH_SITE || site.role === "error" || inner === MISSING);
      let flags = previous !== null && (cell !== top || previous !== base) ? HAS_PREVIOUS : 0;
      if (cell !== top && previous !== null) waiting.push(previous);
      if (
        flags === 0 &&
        !isShared &&
        inner?.previous === null &&
        inner.length === cell.length &&
        inner.pad === cell.pad
      ) {
        scratch[size++] = site;
        cell = inner;
        continue;
      }
      if (cell.pad > 0) {
        flags |= HAS_PAD;
        scratch[size++] = cell.pad;
      }
      if (isShared && inner !== null) scratch[size++] = inner;
      scratch[size++] = site;
      scratch[size++] = cell.length * FLAGS + (flags | (isShared ? SHARES_INNER : inner !== null ? HAS_INNER : 0));
      cell = inner !== null && !isShared ? inner : waiting.pop();
    }
  }
  const site = makeSite(GROUP_SITE.origin);
  site.packed = scratch.slice(0, size);
  scratch.fill(0, 0, size);
  return makeCell(null, site, length, pad, null);
}

/** The cell's last child. */
export function innerOf({ site, inner, length, pad }: Cell): Cell | null {
  if (site.wrappers) return site.wrappers.reduce((only, wrapper) => makeCell(null, wrapper, length, pad, only), inner);
  return site.packed === null ? (site.unpacked ?? inner) : unpack(site, site.packed);
}

function unpack(site: CellSite, packed: Packed): Cell | null {
  const made: Cell[] = [];
  for (let at = packed.length; at > 0; ) {
    const size = packed[--at];
    const own = typeof size === "number" ? packed[--at] : size;
    if (typeof own !== "object" || !("role" in own)) break;
    if (typeof size !== "number") {
      const only = made.pop();
      if (only) made.push(makeCell(null, own, only.length, only.pad, only));
      continue;
    }
    const flags = size % FLAGS;
    const content = flags & SHARES_INNER ? packed[--at] : flags & HAS_INNER ? made.pop() : undefined;
    const pad = flags & HAS_PAD ? Number(packed[--at]) : 0;
    const previous = flags & HAS_PREVIOUS ? (made.pop() ?? null) : null;
    made.push(
      makeCell(
        previous,
        own,
        (size - flags) / FLAGS,
        pad,
        typeof content === "object" && "site" in content ? content : null,
      ),
    );
  }
  site.packed = null;
  site.unpacked = made.pop() ?? null;
  return site.unpacked;
}

/** The cells of a list in order, with the content of groups in their place, or of those cells that `isOpen` picks. */
export function listCells(last: Cell | null, isOpen?: (site: CellSite) => boolean): Cell[] {
  const cells: Cell[] = [];
  const earlier: Cell[] = [];
  for (let cell = last; cell !== null; ) {
    if (isOpen ? isOpen(cell.site) : cell.site.role === "group") {
      if (cell.previous) earlier.push(cell.previous);
      cell = innerOf(cell) ?? earlier.pop() ?? null;
    } else {
      cells.push(cell);
      cell = cell.previous ?? earlier.pop() ?? null;
    }
  }
  return cells.reverse();
}

/** Those of `listCells` that touch the range, where the list ends at `end`, and the offset at which they start. */
export function listCellsAround(last: Cell | null, end: number, from: number, to: number): [Cell[], number] {
  const cells: Cell[] = [];
  const pending = [last];
  let at = end;
  while (pending.length > 0 && at >= from) {
    const cell = pending.pop();
    if (!cell) continue;
    pending.push(cell.previous);
    const isTouched = at - cell.length <= to;
    if (isTouched && cell.site.role === "group") pending.push(innerOf(cell));
    else {
      if (isTouched) cells.push(cell);
      at -= cell.length;
    }
  }
  return [cells.reverse(), at];
}

/** The trivia and errors that make up the cell's padding, in order. */
export function paddingOf(cell: Cell): Cell[] {
  const found: Cell[] = [];
  const pending = [cell.inner];
  for (let left = cell.pad; left > 0 && pending.length > 0; ) {
    const next = pending.pop();
    if (!next) continue;
    pending.push(next.previous);
    if (next.site.role === "trivia" || next.site.role === "error") {
      found.push(next);
      left -= next.length;
    } else if (next.pad > 0) pending.push(innerOf(next));
  }
  return found.reverse();
}
