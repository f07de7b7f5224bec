import { type Difference, lastOf, remembered } from "@tbnf/runtime";
import type { PrintFiller, PrintVisit } from "./writer.ts";

/** A text that was written for a value, and what became of it when it was parsed. */
export interface Draft {
  readonly text: string;
  readonly chunks: readonly string[];
  /** Both in the order of the text. */
  readonly visits: readonly PrintVisit[];
  readonly fillers: readonly PrintFiller[];
  /** Null if it parses to the value. */
  readonly mismatch: Difference | { readonly offset: number; readonly message: string } | null;
}

/** Where a draft goes wrong. */
export interface MismatchSite {
  readonly centre: PrintVisit | undefined;
  /** The chunks within which it shows. */
  readonly start: number;
  readonly end: number;
  /** How many values start before its end, and a fraction for the way to the next. Overrides elsewhere do not change it. */
  readonly progress: number;
}

const MOST_SUSPECTS = 48;

export function locateMismatch({ mismatch, visits, chunks }: Draft): MismatchSite {
  let centre = visits[0];
  let [start, end, shortfall] = [0, 0, 0];
  if (mismatch && "owners" in mismatch) {
    const depths = new Map<unknown, number>(
      mismatch.owners.map((owner, depth) => [typeof owner === "object" ? owner : NaN, depth]),
    );
    const depthOf = (visit: PrintVisit | undefined): number => (visit?.value ? (depths.get(visit.value) ?? -1) : -1);
    for (const visit of visits) if (depthOf(visit) > depthOf(centre)) centre = visit;
    [start, end] = [centre?.start ?? 0, centre?.end ?? 0];
  } else if (mismatch && "offset" in mismatch) {
    let offset = 0;
    for (; end < chunks.length && offset < mismatch.offset; end++) offset += chunks[end]?.length ?? 0;
    for (const visit of visits) if (visit.start < end - 1 && visit.end > visit.start) centre = visit;
    start = end;
    const next = visits.find((visit) => visit.start >= end)?.start ?? chunks.length;
    shortfall = offset - mismatch.offset + chunks.slice(end, next).join("").length;
  }
  const begun = visits.findIndex((visit) => visit.start >= end);
  return { centre, start, end, progress: (begun < 0 ? visits.length : begun) + 1 / (shortfall + 1) };
}

/** The values nearest to the mismatch in the tree, the likeliest cause first. */
export function suspectVisits({ visits }: Draft, { centre }: MismatchSite): PrintVisit[] {
  const children = new Map<PrintVisit | null, PrintVisit[]>();
  for (const visit of visits) remembered(children, visit.parent, () => []).push(visit);
  const near = new Set(centre ? [centre] : []);
  for (const visit of near) {
    const own = children.get(visit) ?? [];
    const peers = children.get(visit.parent) ?? [];
    const place = peers.indexOf(visit);
    const others = [...own.slice(0, 3), lastOf(own), visit.parent, peers[place + 1], peers[place - 1]];
    for (const other of others) if (other && near.size < MOST_SUSPECTS) near.add(other);
  }
  return [...near];
}

/** The fillers nearest to either end of the mismatch in the text, one for each state of a value. */
export function suspectFillers({ fillers }: Draft, { start, end }: MismatchSite): PrintFiller[] {
  // A value mostly goes wrong by running on past its end, and a parse error shows after its cause.
  const distanceOf = ({ chunk }: PrintFiller): number =>
    Math.min(chunk <= end ? end - chunk : 2 * (chunk - end), 1 + Math.abs(chunk - start));
  const nearest = fillers.map((filler) => ({ filler, distance: distanceOf(filler) }));
  nearest.sort((a, b) => a.distance - b.distance);
  const near: PrintFiller[] = [];
  for (const { filler } of nearest) {
    if (near.length === MOST_SUSPECTS) break;
    if (!near.some(({ visit, state }) => visit === filler.visit && state === filler.state)) near.push(filler);
  }
  return near;
}
