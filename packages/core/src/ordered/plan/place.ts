import type { CharSet } from "../../model/char-set.ts";
import type { Expr } from "../../model/expr.ts";
import type { Rule } from "../../model/grammar.ts";
import { childrenOf, descendantsOf } from "../../model/traverse.ts";
import type { Slot } from "../../shapes/shape.ts";
import type { PlanContext } from "./context.ts";
import type { First } from "./first.ts";
import type { LookaheadSets } from "./lookahead-sets.ts";
import { type Expected, type Step, sequence } from "./steps.ts";

/** The decisions about whole rules that lowering an expression depends on. */
export interface Decisions extends PlanContext {
  readonly firstOf: (expr: Expr) => First;
  readonly lookaheadOfRound: (round: Expr) => LookaheadSets;
  readonly trimmed: ReadonlySet<Rule>;
  /** Left-recursive rules that grow a seed, and the other rules of their cycles. */
  readonly seeded: ReadonlySet<Rule>;
  /** Rules that are only called before one of these characters. */
  readonly guardedEntries: ReadonlyMap<Rule, CharSet>;
  /** Rules that build their value even where it is dropped. */
  readonly needsValue: (rule: Rule) => boolean;
  /** Those among them that do something around their body, such as run a check or remember their results. */
  readonly isWrapped: (rule: Rule) => boolean;
  /** Set for the steps of `PlainLowering`. `skipsSettle`: skipping twice is the same as skipping once. */
  readonly plain: { readonly mayMerge: (expr: Expr) => boolean; readonly skipsSettle: boolean } | null;
}

/** Where an expression stands. */
export interface Place {
  readonly skips: boolean;
  /** The offset is known to be past whitespace. */
  readonly skipped: boolean;
  /** The slots that fields fill, or null where no value is built. */
  readonly slots: readonly Slot[] | null;
  /** A trimmed span is being measured. */
  readonly measures: boolean;
  /** No failure is recorded: within a lookahead or whitespace. */
  readonly silent: boolean;
  /** Nothing after this can fail in a word, so that a failure to go on is only the word's end. */
  readonly endsWord: boolean;
  /** A failure right here is only a word's end. */
  readonly atWordEnd: boolean;
}

export const SKIP: Step = { kind: "skip" };
const SKIPS_IF_CHILDREN_DO: readonly Expr["kind"][] = [
  ...(["literal", "chars", "pattern", "same", "end", "call"] as const),
  ...(["choice", "field", "action", "commit", "layout", "remember"] as const),
];

/** Whether one skip before the expression stands for those that each of its ways would start with. */
export function skipsUpFront(expr: Expr, place: Place, plan: Decisions): boolean {
  return place.skips && !place.skipped && plan.dropsSkips && alwaysSkips(expr);
}

/** A kind that is not named here keeps its skips where they are, which is always sound. */
function alwaysSkips(expr: Expr): boolean {
  if (expr.kind === "sequence") {
    const first = expr.items.findIndex(alwaysSkips);
    return (
      first >= 0 &&
      !expr.items.slice(0, first).some((item) => descendantsOf(item).some(({ kind }) => kind === "skipping"))
    );
  }
  if (expr.kind === "layout" && expr.margin !== "free") return true;
  const isCertain =
    expr.kind === "repeat" || expr.kind === "count" ? expr.min > 0 : SKIPS_IF_CHILDREN_DO.includes(expr.kind);
  return isCertain && childrenOf(expr).every(alwaysSkips);
}

export function skipAt(place: Place): Step | null {
  return place.skips && !place.skipped ? SKIP : null;
}

export function expect(labels: readonly string[], place: Place): Expected {
  return place.silent || place.atWordEnd ? null : labels;
}

export function terminal(step: Step, source: Expr, place: Place, plan: Decisions): Step {
  return sequence(skipAt(place), asToken(measured(step, place), source, place, plan));
}

/** Only what comes after a skip is a token. The lines within a token need no indentation. */
export function asToken(body: Step, source: Expr, place: Place, plan: Decisions): Step {
  if (!plan.hasLayout || !place.skips) return body;
  const expected = expect(plan.firstOf(source).expected, place);
  return { kind: "onside", body, mayBeEmpty: plan.isNullable(source), expected };
}

export function measured(step: Step, place: Place): Step {
  return place.measures ? { kind: "content", body: step } : step;
}
