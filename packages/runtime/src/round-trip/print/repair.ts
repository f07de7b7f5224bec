import { remembered } from "../blueprint.ts";
import type { Difference } from "../compare.ts";
import type { PrintVisit } from "./writer.ts";

/** A text that was written for a value, and what became of it when it was parsed. */
export interface Draft {
  readonly text: string;
  readonly chunks: readonly string[];
  readonly visits: readonly PrintVisit[];
  /** Null if it parses to the value. */
  readonly flaw: Difference | { readonly offset: number; readonly message: string } | null;
}

/** For each plan, or each kind of place, the rank of the plan to take instead. */
export type Detours = ReadonlyMap<unknown, number>;

/** In a longer text a detour is taken in all places of one kind, so that the number of drafts does not grow with it. */
const LONGEST_MENDED_BY_NODE = 2000;
const SUSPECTS = 12;
const RANKS = 9;

/** The visits nearest to the flaw, the likeliest cause first. */
export function suspectsOf({ flaw, visits, chunks }: Draft): PrintVisit[] {
  if (!flaw) return [];
  let centre: PrintVisit | undefined;
  if ("owners" in flaw) {
    const depths = new Map(flaw.owners.map((owner, depth) => [typeof owner === "object" ? owner : NaN, depth]));
    const depthOf = (visit: PrintVisit | undefined): number => (visit?.value ? (depths.get(visit.value) ?? -1) : -1);
    for (const visit of visits) if (!centre || depthOf(visit) > depthOf(centre)) centre = visit;
  } else {
    let chunk = 0;
    for (let offset = 0; chunk < chunks.length && offset < flaw.offset; chunk++) offset += chunks[chunk]?.length ?? 0;
    for (const visit of visits) if (!centre || (visit.start < chunk - 1 && visit.end > visit.start)) centre = visit;
  }
  const children = new Map<PrintVisit | null, PrintVisit[]>();
  for (const visit of visits) remembered(children, visit.parent, () => []).push(visit);
  const near = new Set(centre ? [centre] : []);
  for (const visit of near) {
    const own = children.get(visit) ?? [];
    const siblings = children.get(visit.parent) ?? [];
    const place = siblings.indexOf(visit);
    const others = [...own.slice(0, 3), own.at(-1), visit.parent, siblings[place + 1], siblings[place - 1]];
    for (const other of others) if (other && near.size < SUSPECTS * 4) near.add(other);
  }
  return [...near];
}

function progressOf({ flaw, chunks, text }: Draft): number {
  if (!flaw) return Number.POSITIVE_INFINITY;
  // Counted from the end, so that what a detour adds before an error is no progress.
  return "agreed" in flaw ? flaw.agreed : flaw.offset - text.length - (chunks.length > 0 ? 1 : 0);
}

export interface Mender {
  draft(detours: Detours, isByNode: boolean): Draft | null;
  keyOf(visit: PrintVisit, isByNode: boolean): unknown;
  hasAlternative(visit: PrintVisit, rank: number): boolean;
}

/**
 * Ordered choice and greed can read the best plan's text in another way, as with a dangling `else`. This looks near the
 * flaw for other arms, optional marks or brackets that get the parser further, until it gives the value back.
 */
export function repairDraft(first: Draft, mender: Mender): Draft | null {
  const isByNode = first.text.length <= LONGEST_MENDED_BY_NODE;
  let draftsLeft = isByNode ? 1500 : Math.max(40, 2e6 / first.text.length);
  let detours: Detours = new Map();

  function improve(current: Draft): Draft | null {
    const suspects = suspectsOf(current);
    for (let from = 0; from < suspects.length; from += SUSPECTS) {
      for (let rank = 1; rank <= RANKS; rank++) {
        for (const visit of suspects.slice(from, from + SUSPECTS)) {
          const key = mender.keyOf(visit, isByNode);
          if (detours.get(key) === rank || !mender.hasAlternative(visit, rank)) continue;
          if (draftsLeft-- <= 0) return null;
          const changed = new Map(detours).set(key, rank);
          const draft = mender.draft(changed, isByNode);
          if (!draft || progressOf(draft) <= progressOf(current)) continue;
          detours = changed;
          return draft;
        }
      }
    }
    return null;
  }

  let best: Draft | null = first;
  while (best?.flaw) best = improve(best);
  // A later detour may have made an earlier one needless.
  for (const key of best && detours.size > 1 ? detours.keys() : []) {
    const fewer = new Map(detours);
    fewer.delete(key);
    const draft = draftsLeft-- > 0 ? mender.draft(fewer, isByNode) : null;
    if (draft && !draft.flaw) [best, detours] = [draft, fewer];
  }
  return best;
}
