import { remembered } from "@tbnf/runtime";
import type { Expr } from "../model/expr.ts";
import { areAlike, inStep, type Likeness, PairSearch } from "./ambiguity.ts";
import { ArmPoint, type Transition } from "./automaton.ts";

/** How many items one match may have stored that the other has yet to store. The question is undecidable without a bound. */
const LONGEST_LEAD = 4;
const MOST_STEPS = 5000;

/** Two matches side by side, each with the items that it has stored and the other has not. */
interface Race {
  readonly points: readonly [ArmPoint, ArmPoint];
  readonly leads: readonly [readonly Transition[], readonly Transition[]];
}

/** Looks for two matches of some arms that fill their fields in different orders, with the same items in each. */
export class Reorderings {
  readonly #alike: Likeness;
  readonly #numbers = new Map<object, number>();
  /** The races that cannot end alike. */
  readonly #lost = new Set<string>();
  #steps = 0;

  constructor(alike: Likeness = areAlike) {
    this.#alike = alike;
  }

  /** Whether there are such matches that agree until one takes `one` and the other `other`. Undefined if it cannot tell. */
  partAt(one: Transition, other: Transition): boolean | undefined {
    const canSwap = one.field !== other.field && one.to.leadsTo(other.field) && other.to.leadsTo(one.field);
    const first = canSwap && this.#advanced([[], []], one, other);
    if (!first) return false;
    const races = new Map([[this.#keyOf(first), first]]);
    let isUnsure = false;
    for (const [key, { points, leads }] of races) {
      if (this.#lost.has(key)) continue;
      const [a, b] = points;
      if (leads[0].length === 0 && a.canEnd && b.canEnd) return true;
      if (this.#closesAtOnce({ points, leads })) return true;
      this.#steps += a.transitions.length * b.transitions.length;
      if (this.#steps > MOST_STEPS) return undefined;
      for (const next of this.#onward(leads, a.transitions, b.transitions)) {
        if (next.leads[0].length > LONGEST_LEAD) isUnsure = true;
        else remembered(races, this.#keyOf(next), () => next);
      }
    }
    if (isUnsure) return undefined;
    for (const key of races.keys()) this.#lost.add(key);
    return false;
  }

  /** The usual way, in a loop over a choice: each takes what the other has, and they are at one point again. */
  #closesAtOnce({ points: [a, b], leads }: Race): boolean {
    const catching = ({ transitions }: ArmPoint, [lead]: readonly Transition[]): Transition[] =>
      transitions.filter(({ field }) => field === lead?.field);
    const races = this.#onward(leads, catching(a, leads[1]), catching(b, leads[0]));
    return races.some(({ points, leads }) => leads[0].length === 0 && points[0] === points[1]);
  }

  #onward(leads: Race["leads"], ones: readonly Transition[], others: readonly Transition[]): Race[] {
    return ones.flatMap((one) => others.flatMap((other) => this.#advanced(leads, one, other) ?? []));
  }

  /** Null if the two can no longer store the same. */
  #advanced(leads: Race["leads"], one: Transition, other: Transition): Race | null {
    const [ours, theirs]: [Transition[], Transition[]] = [[], [...leads[1], other]];
    for (const item of [...leads[0], one]) {
      const at = theirs.findIndex(({ field }) => field === item.field);
      const [partner] = at < 0 ? [] : theirs.splice(at, 1);
      if (!partner) ours.push(item);
      else if (!this.#alike(item, partner)) return null;
    }
    const canCatchUp =
      ours.every(({ field }) => other.to.leadsTo(field)) && theirs.every(({ field }) => one.to.leadsTo(field));
    return canCatchUp ? { points: [one.to, other.to], leads: [ours, theirs] } : null;
  }

  #keyOf({ points, leads }: Race): string {
    const numberOf = (it: object): number => remembered(this.#numbers, it, () => this.#numbers.size);
    return [points, ...leads].map((part) => part.map(numberOf)).join(" ");
  }
}

/**
 * The wanted parts whose order among those of other fields only their positions can tell. It errs towards too many.
 * With `rulesDiffer`, no two rules give the same value.
 */
export function* interleavedPartsOf(
  arms: readonly Expr[],
  rulesDiffer: boolean,
  isWanted: (part: Transition) => boolean = () => true,
): Generator<Transition> {
  const start = ArmPoint.before(arms, (_, field) => field !== null);
  const open = new Set([...start.onward()].flatMap(({ transitions }) => transitions).filter(isWanted));
  if (open.size === 0) return;
  const alike: Likeness = (a, b) =>
    areAlike(a, b) || (!rulesDiffer && a.field === b.field && a.expr.kind === "call" && b.expr.kind === "call");
  const [search, reorderings] = [new PairSearch(), new Reorderings(alike)];
  for (const [a, b] of search.from([start, start], (pair) => inStep(pair, alike))) {
    for (const one of a.transitions) {
      if (!open.has(one) || b.transitions.every((other) => reorderings.partAt(one, other) === false)) continue;
      open.delete(one);
      yield one;
    }
  }
  if (search.isCutShort) yield* open;
}
