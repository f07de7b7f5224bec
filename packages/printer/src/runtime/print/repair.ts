import { type Draft, locateMismatch, type MismatchSite, suspectFillers, suspectVisits } from "./mismatches.ts";
import { type Override, Overrides, type PrintSite } from "./overrides.ts";
import type { PrintFiller, PrintVisit } from "./writer.ts";

export interface RepairHost {
  draft(overrides: Overrides): Draft | null;
  siteOf(suspect: PrintVisit | PrintFiller): PrintSite;
  /** Whether it can be written in so many ways that one has `rank` better ones. */
  hasWay(suspect: PrintVisit | PrintFiller, rank: number): boolean;
}

interface AssessedDraft {
  readonly draft: Draft;
  readonly overrides: Overrides;
  readonly site: MismatchSite;
  /** The most parts that have agreed in any draft on the way here, or -1 if none has parsed. */
  readonly agreed: number;
}

/** A longer text first takes an override in all places of one kind, so that the number of drafts does not grow with it. */
const LONGEST_REPAIRED_BY_NODE = 2000;
const SUSPECTS_AT_ONCE = 6;
const RANKS = 9;
/** The drafts that may fail in a row: as many as make up so many characters, within these bounds. */
const CHARACTERS_PER_MISMATCH = 2e6;
const LEAST_DRAFTS_PER_MISMATCH = 40;
const MOST_DRAFTS_PER_MISMATCH = 1000;
/** All mismatches together may take this many times the drafts of one. */
const DRAFTS_FOR_ALL_MISMATCHES = 4;

/**
 * Ordered choice and greed can read the best plan's text in another way, as with a dangling `else`. This looks near the
 * mismatch for other arms, optional marks or brackets that get the parser further, until it gives the value back.
 */
export function repairDraft(first: Draft, host: RepairHost): Draft | null {
  const spaced = host.draft(new Overrides([], true));
  if (spaced && !spaced.mismatch) return spaced;
  const isShort = first.text.length <= LONGEST_REPAIRED_BY_NODE;
  const share = Math.floor(CHARACTERS_PER_MISMATCH / first.text.length);
  const allowance = Math.min(Math.max(share, LEAST_DRAFTS_PER_MISMATCH), MOST_DRAFTS_PER_MISMATCH);
  let draftsLeft = allowance * DRAFTS_FOR_ALL_MISMATCHES;

  function* overridesFor({ draft, overrides, site }: AssessedDraft): Generator<Overrides> {
    const [fillers, visits] = [suspectFillers(draft, site), suspectVisits(draft, site)];
    const tried: Override[] = [];
    for (let from = 0; from < Math.max(fillers.length, visits.length); from += SUSPECTS_AT_ONCE) {
      const suspects = [fillers, visits].flatMap((all) => [...all.slice(from, from + SUSPECTS_AT_ONCE)]);
      for (const isByNode of [isShort, !isShort]) {
        for (let rank = 0; rank <= RANKS; rank++) {
          for (const suspect of suspects) {
            const own = host.siteOf(suspect);
            const override = { kind: own.kind, node: isByNode ? own.node : null, rank };
            const isTried = tried.some(
              (it) => it.kind === override.kind && it.node === override.node && it.rank === rank,
            );
            if (isTried || overrides.rankAt(own) === rank || !host.hasWay(suspect, rank)) continue;
            tried.push(override);
            yield overrides.with(override);
          }
        }
      }
      if (from === 0 && !overrides.isSpaced) yield overrides.withSpaces(true);
    }
  }

  function improve(current: AssessedDraft): AssessedDraft | null {
    // Fixing a misreading may uncover an error further on, which the misreading had swallowed.
    let uncovering: AssessedDraft | null = null;
    let count = 0;
    for (const overrides of overridesFor(current)) {
      if (count++ === allowance || draftsLeft-- <= 0) break;
      const draft = host.draft(overrides);
      if (!draft) continue;
      const next = assess(draft, overrides, current.agreed);
      if (next.agreed > current.agreed) return next;
      if (isParsed(draft) || next.site.progress <= current.site.progress) continue;
      if (!isParsed(current.draft)) return next;
      if (next.site.progress > (uncovering?.site.progress ?? 0)) uncovering = next;
    }
    return uncovering;
  }

  let best: AssessedDraft | null = assess(first, new Overrides(), -1);
  while (best?.draft.mismatch) best = improve(best);
  if (!best) return null;
  // A later override may have made an earlier one needless.
  let { draft, overrides } = best;
  for (const override of overrides.list.length > 1 || overrides.isSpaced ? [...overrides.list, null] : []) {
    if (override === null && !overrides.isSpaced) break;
    const fewer = override ? overrides.without(override) : overrides.withSpaces(false);
    const plainer = draftsLeft-- > 0 ? host.draft(fewer) : null;
    if (plainer && !plainer.mismatch) [draft, overrides] = [plainer, fewer];
  }
  return draft;
}

function isParsed({ mismatch }: Draft): boolean {
  return !mismatch || "agreed" in mismatch;
}

function assess(draft: Draft, overrides: Overrides, agreedBefore: number): AssessedDraft {
  const { mismatch } = draft;
  const agreed = !mismatch ? Number.POSITIVE_INFINITY : "agreed" in mismatch ? mismatch.agreed : -1;
  return { draft, overrides, site: locateMismatch(draft), agreed: Math.max(agreed, agreedBefore) };
}
