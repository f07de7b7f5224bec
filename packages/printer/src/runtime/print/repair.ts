import { type Detour, Detours, type PrintSite } from "./detours.ts";
import { type Draft, type FlawSite, locateFlaw, suspectFillers, suspectVisits } from "./flaws.ts";
import type { PrintFiller, PrintVisit } from "./writer.ts";

export interface Mender {
  draft(detours: Detours): Draft | null;
  siteOf(suspect: PrintVisit | PrintFiller): PrintSite;
  /** Whether it can be written in so many ways that one has `rank` better ones. */
  hasWay(suspect: PrintVisit | PrintFiller, rank: number): boolean;
}

interface MendedDraft {
  readonly draft: Draft;
  readonly detours: Detours;
  readonly site: FlawSite;
  /** The most parts that have agreed in any draft on the way here, or -1 if none has parsed. */
  readonly agreed: number;
}

/** A longer text first takes a detour in all places of one kind, so that the number of drafts does not grow with it. */
const LONGEST_MENDED_BY_NODE = 2000;
const SUSPECTS_AT_ONCE = 6;
const RANKS = 9;
/** The drafts that may fail in a row: as many as make up so many characters, within these bounds. */
const CHARACTERS_FOR_A_FLAW = 2e6;
const LEAST_DRAFTS_FOR_A_FLAW = 40;
const MOST_DRAFTS_FOR_A_FLAW = 1000;
/** All flaws together may take this many times the drafts of one. */
const DRAFTS_FOR_ALL_FLAWS = 4;

/**
 * Ordered choice and greed can read the best plan's text in another way, as with a dangling `else`. This looks near the
 * flaw for other arms, optional marks or brackets that get the parser further, until it gives the value back.
 */
export function repairDraft(first: Draft, mender: Mender): Draft | null {
  const roomy = mender.draft(new Detours([], true));
  if (roomy && !roomy.flaw) return roomy;
  const isShort = first.text.length <= LONGEST_MENDED_BY_NODE;
  const share = Math.floor(CHARACTERS_FOR_A_FLAW / first.text.length);
  const allowance = Math.min(Math.max(share, LEAST_DRAFTS_FOR_A_FLAW), MOST_DRAFTS_FOR_A_FLAW);
  let draftsLeft = allowance * DRAFTS_FOR_ALL_FLAWS;

  function* detoursFor({ draft, detours, site }: MendedDraft): Generator<Detours> {
    const [fillers, visits] = [suspectFillers(draft, site), suspectVisits(draft, site)];
    const tried: Detour[] = [];
    for (let from = 0; from < Math.max(fillers.length, visits.length); from += SUSPECTS_AT_ONCE) {
      const suspects = [fillers, visits].flatMap((all) => [...all.slice(from, from + SUSPECTS_AT_ONCE)]);
      for (const isByNode of [isShort, !isShort]) {
        for (let rank = 0; rank <= RANKS; rank++) {
          for (const suspect of suspects) {
            const own = mender.siteOf(suspect);
            const detour = { kind: own.kind, node: isByNode ? own.node : null, rank };
            const isTried = tried.some((it) => it.kind === detour.kind && it.node === detour.node && it.rank === rank);
            if (isTried || detours.rankAt(own) === rank || !mender.hasWay(suspect, rank)) continue;
            tried.push(detour);
            yield detours.with(detour);
          }
        }
      }
      if (from === 0 && !detours.isRoomy) yield detours.withRoom(true);
    }
  }

  function improve(current: MendedDraft): MendedDraft | null {
    // Mending a misreading may uncover an error further on, which the misreading had swallowed.
    let uncovering: MendedDraft | null = null;
    let count = 0;
    for (const detours of detoursFor(current)) {
      if (count++ === allowance || draftsLeft-- <= 0) break;
      const draft = mender.draft(detours);
      if (!draft) continue;
      const next = assess(draft, detours, current.agreed);
      if (next.agreed > current.agreed) return next;
      if (isParsed(draft) || next.site.progress <= current.site.progress) continue;
      if (!isParsed(current.draft)) return next;
      if (next.site.progress > (uncovering?.site.progress ?? 0)) uncovering = next;
    }
    return uncovering;
  }

  let best: MendedDraft | null = assess(first, new Detours(), -1);
  while (best?.draft.flaw) best = improve(best);
  if (!best) return null;
  // A later detour may have made an earlier one needless.
  let { draft, detours } = best;
  for (const detour of detours.list.length > 1 || detours.isRoomy ? [...detours.list, null] : []) {
    if (detour === null && !detours.isRoomy) break;
    const fewer = detour ? detours.without(detour) : detours.withRoom(false);
    const plainer = draftsLeft-- > 0 ? mender.draft(fewer) : null;
    if (plainer && !plainer.flaw) [draft, detours] = [plainer, fewer];
  }
  return draft;
}

function isParsed({ flaw }: Draft): boolean {
  return !flaw || "agreed" in flaw;
}

function assess(draft: Draft, detours: Detours, agreedBefore: number): MendedDraft {
  const { flaw } = draft;
  const agreed = !flaw ? Number.POSITIVE_INFINITY : "agreed" in flaw ? flaw.agreed : -1;
  return { draft, detours, site: locateFlaw(draft), agreed: Math.max(agreed, agreedBefore) };
}
