import { remembered } from "@tbnf/runtime";
import { reachableFrom } from "../graph.ts";
import { memoize } from "../memoize.ts";
import { spell } from "../model/spell.ts";
import { ArmPoint, type Transition } from "./automaton.ts";

// A node keeps the items of each field in order, but not how the fields were mixed, nor what no field stores. These
// searches follow two matches of the same arms side by side, to find what the node then leaves open.

/** The pairs of transitions that one search may look at, which takes some hundredths of a second. */
const MOST_PAIRS = 2_000_000;

type Pair = readonly [ArmPoint, ArmPoint];
export type Likeness = (a: Transition, b: Transition) => boolean;

/** Whether the two can put the same item into the same field, or if they have none, match the same. */
export function areAlike(a: Transition, b: Transition): boolean {
  if (a.field !== b.field) return false;
  const [one, other] = [a.expr, b.expr];
  if (one.kind === "token" && other.kind === "token")
    return one.negated || other.negated || one.kinds.some((kind) => other.kinds.includes(kind));
  if (one.kind === "call" && other.kind === "call") return one.rule === other.rule;
  if (one.kind === "literal" && other.kind === "literal") return one.text === other.text;
  return a.field === null ? spell(one) === spell(other) : one.kind !== "token" && other.kind !== "token";
}

/** A search over pairs of points, which visits each once. */
export class PairSearch {
  readonly #seen = new Map<ArmPoint, Set<ArmPoint>>();
  #pairs = 0;

  get isCutShort(): boolean {
    return this.#pairs > MOST_PAIRS;
  }

  /** The pair and those that `next` leads to from it, but for any that an earlier call has given. */
  *from(first: Pair, next: (pair: Pair) => Iterable<Pair>): Generator<Pair> {
    const queue = this.#isNew(first) ? [first] : [];
    for (const pair of queue) {
      this.#pairs += (pair[0].transitions.length + 1) * (pair[1].transitions.length + 1);
      if (this.isCutShort) return;
      yield pair;
      for (const onward of next(pair)) if (this.#isNew(onward)) queue.push(onward);
    }
  }

  #isNew([a, b]: Pair): boolean {
    const partners = remembered(this.#seen, a, () => new Set());
    return partners.size < partners.add(b).size;
  }
}

/** The pairs that the two matches come to by a step that is alike in both. */
export function inStep([a, b]: Pair, alike: Likeness = areAlike): Pair[] {
  return a.transitions.flatMap((one) =>
    b.transitions.filter((other) => alike(one, other)).map((other): Pair => [one.to, other.to]),
  );
}

/**
 * A part without a field, in which two matches differ although they store the same items in the same order. Null if
 * there is none, and undefined if the arms are too large to tell.
 */
export function lostPartOf(start: ArmPoint): Transition | null | undefined {
  const [together, apart] = [new PairSearch(), new PairSearch()];
  const storingAlike = (pair: Pair): Pair[] => {
    const [a, b] = pair;
    const past = ({ transitions }: ArmPoint): ArmPoint[] =>
      transitions.flatMap((it) => (it.field === null ? it.to : []));
    return [...inStep(pair), ...past(a).map((to): Pair => [to, b]), ...past(b).map((to): Pair => [a, to])];
  };
  const canEndAlike = (first: Pair): boolean => {
    for (const [a, b] of apart.from(first, storingAlike)) if (a.canEnd && b.canEnd) return true;
    return false;
  };
  for (const [a, b] of together.from([start, start], inStep)) {
    for (const lost of a.transitions.filter(({ field }) => field === null)) {
      if (b.canEnd && canEndAlike([lost.to, ArmPoint.END])) return lost;
      for (const other of b.transitions.filter((it) => !areAlike(lost, it))) {
        if (other.field === null) {
          if (canEndAlike([lost.to, other.to])) return lost;
        } else if (pastUnstored(lost.to).some((it) => areAlike(it, other) && canEndAlike([it.to, other.to])))
          return lost;
      }
    }
  }
  return together.isCutShort || apart.isCutShort ? undefined : null;
}

/** The transitions with a field that can come first from the point. */
const pastUnstored = memoize((point: ArmPoint): Transition[] => {
  const points = reachableFrom([point], ({ transitions }) =>
    transitions.flatMap((it) => (it.field === null ? it.to : [])),
  );
  return [...points].flatMap(({ transitions }) => transitions.filter(({ field }) => field !== null));
});
