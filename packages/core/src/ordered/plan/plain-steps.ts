import type { Analysis } from "../../analysis.ts";
import type { Expr } from "../../model/expr.ts";
import type { Rule } from "../../model/grammar.ts";
import { slotsOf } from "../../shapes/infer.ts";
import type { Slot } from "../../shapes/shape.ts";
import { CODE_POINTS } from "../encoding.ts";
import { skipsAllAtOnce } from "../settled-skips.ts";
import { placeOfBody, skipsOnEntry } from "./bodies.ts";
import { planContextOf } from "./context.ts";
import { type First, firstSetsOf } from "./first.ts";
import { roundLookaheadsOf } from "./lookahead-sets.ts";
import { attempt } from "./lower.ts";
import type { Decisions, Place } from "./place.ts";
import type { Step } from "./steps.ts";

/**
 * What the rules of a grammar over characters mean, for readers other than the code generator. The steps keep the
 * form that the grammar has: every call is made, every skip stands just before its terminal or call, every field has
 * its target, and every terminal says what it expects. There are no `unit`, `seed`, `probe` or `outcome` steps.
 * Guards test code points and only save time, so a reader may pass over them.
 */
export interface PlainLowering {
  /**
   * The steps of an expression within the rule, by default its body, which must not be an extern.
   * A part that matches one character of a set becomes one `chars` step where `mayMerge` allows it.
   */
  stepsOf(rule: Rule, expr?: Expr, mayMerge?: (part: Expr) => boolean): Step;
  /** Whether whitespace is skipped before the rule starts, wherever it is called from. */
  skipsOnEntry(rule: Rule): boolean;
}

const UNKNOWN_FIRST: First = { chars: [], expected: [], callsSkipping: false, opaque: true };

/** Without `predicts` there are no guards and `expected` is incomplete, which saves the time and room of first sets. */
export function plainLoweringOf(analysis: Analysis, { predicts = true } = {}): PlainLowering {
  const facts = planContextOf(analysis, { encoding: CODE_POINTS, optimize: false, memoize: "marked", trace: false });
  const skipsSettle = skipsAllAtOnce(analysis.grammar);
  const plan: Decisions = {
    ...facts,
    firstOf: predicts ? firstSetsOf(facts) : () => UNKNOWN_FIRST,
    lookaheadOfRound: roundLookaheadsOf(facts),
    trimmed: new Set(),
    seeded: new Set(),
    guardedEntries: new Map(),
    needsValue: () => false,
    isWrapped: () => false,
    plain: null,
  };
  const slotsOfRules = new Map<Rule, readonly Slot[]>();
  return {
    stepsOf(rule, expr = rule.body, mayMerge = () => false) {
      const slots = slotsOfRules.get(rule) ?? slotsOf(rule.body);
      slotsOfRules.set(rule, slots);
      const place: Place = { ...placeOfBody(rule, "match", plan), slots, endsWord: false };
      return attempt(expr, place, { ...plan, plain: { mayMerge, skipsSettle } });
    },
    skipsOnEntry: (rule) => skipsOnEntry(rule, plan),
  };
}
