import { type CharSet, complement, subtract } from "../../model/char-set.ts";
import { choiceOf } from "../../model/combinators.ts";
import type { Expr } from "../../model/expr.ts";
import type { Rule } from "../../model/grammar.ts";
import { variablesOf } from "../../model/terms.ts";
import { findAll } from "../../model/traverse.ts";
import { slotsOf } from "../../shapes/infer.ts";
import { narrowed, type Slot } from "../../shapes/shape.ts";
import { getShape } from "../../shapes/unions.ts";
import { leadingUnitsOf } from "../encoding.ts";
import { skippedBodyOf } from "../whitespace.ts";
import type { LeftLoop, Tail } from "./left-loops.ts";
import { attempt, destinationsOf, lower, memoizesRounds, onlyMoves } from "./lower.ts";
import { type Decisions, type Place, skipsUpFront } from "./place.ts";
import { canFail, choice, type Mode, type Result, type Step, sequence } from "./steps.ts";
import { plainUnitsOf } from "./unit-loops.ts";

/** A left-recursive rule must meet itself at the offset where it started, so it cannot leave the skip to its body. */
export function skipsOnEntry(rule: Rule, { leftCycles, enteredSkipped }: Decisions): boolean {
  return rule.allowsLeftRecursion && leftCycles.has(rule) && rule.skipsWhitespace && !enteredSkipped.has(rule);
}

export function placeOfBody(rule: Rule, mode: Mode, plan: Decisions): Place {
  return {
    skips: rule.skipsWhitespace,
    skipped: plan.enteredSkipped.has(rule) || (skipsOnEntry(rule, plan) && plan.dropsSkips),
    slots: null,
    measures: mode === "value" && plan.trimmed.has(rule),
    silent: false,
    endsWord: rule.yields === "string" && !rule.skipsWhitespace,
    atWordEnd: false,
  };
}

export interface Skip {
  readonly rule: Rule;
  readonly whole: Step;
  /** The units that are whitespace whatever follows them. */
  readonly blanks: CharSet;
  /** Those that may start other whitespace, such as a comment. */
  readonly others: CharSet;
}

export function skipOf(whitespace: Rule, plan: Decisions): Skip {
  const place: Place = {
    ...placeOfBody(whitespace, "match", plan),
    skips: false,
    skipped: false,
    silent: true,
    endsWord: false,
  };
  const isCalled = plan.needsValue(whitespace) || plan.withActions.has(whitespace) || plan.leftCycles.has(whitespace);
  const call: Expr = { kind: "call", rule: whitespace.name, args: [], span: whitespace.span };
  // A skip that fails skips nothing, so `{a}+` skips what `{a}` does.
  const skipped = skippedBodyOf(whitespace);
  const own: Expr = skipped.kind === "repeat" ? { ...skipped, min: 0 } : skipped;
  const body = lower(isCalled ? call : own, place, plan);
  const whole: Step = canFail(body) ? { kind: "optional", body } : body;
  if (isCalled || own.kind !== "repeat" || !onlyMoves(own.body, place, plan))
    return { rule: whitespace, whole, blanks: [], others: [] };
  const { takes, refuses } = plan.lookaheadOfRound(own.body);
  const { encoding } = plan.options;
  const blanks = plainUnitsOf(takes, encoding);
  return { rule: whitespace, whole, blanks, others: subtract(leadingUnitsOf(complement(refuses), encoding), blanks) };
}

/** A choice of some of the rule's top-level arms. */
export function lowerArms(rule: Rule, arms: readonly Expr[], mode: Mode, plan: Decisions): Step {
  const place = placeOfBody(rule, mode, plan);
  const whole: Expr = choiceOf(arms, rule.body.span);
  if (arms.length === 0) return choice([]);
  if (mode === "match") return lower(whole, place, plan);
  const hasOneResult = rule.yields !== "structure" && !arms.every((arm) => constantOf(arm, rule, plan) !== null);
  if (hasOneResult || arms.length === 1) return soleOutcome(rule, whole, place, plan);
  const skips = skipsUpFront(whole, place, plan);
  const here = { ...place, skipped: place.skipped || skips };
  const outcomes = arms.map((arm) => outcome({ owner: rule, arm, rest: arm, seed: null, via: [] }, here, plan));
  return sequence(skips ? { kind: "skip" } : null, choice(outcomes));
}

/** The outcomes that extend a value, for when whitespace has been `skipped`, or has not. */
export function lowerTails(rule: Rule, loop: LeftLoop, skipped: boolean, plan: Decisions): Step[] {
  const place: Place = { ...placeOfBody(rule, "value", plan), skipped, endsWord: false };
  return loop.tails.map((tail) => outcome(tail, place, plan));
}

/** Where no value is built, a left loop is a plain repetition or optional. */
export function lowerLoopMatch(rule: Rule, loop: LeftLoop, plan: Decisions): Step {
  const place: Place = { ...placeOfBody(rule, "match", plan), skipped: false, endsWord: false };
  const rests: Expr = { kind: "choice", arms: loop.tails.map((tail) => tail.rest), span: rule.body.span };
  const body = lower(rests, place, plan);
  const memoized = memoizesRounds(rests, body, place, plan);
  const tails: Step =
    loop.seed === rule ? { kind: "repeat", body, min: 0, mayStall: false, memoized } : { kind: "optional", body };
  return choice([
    lowerArms(rule, loop.early, "match", plan),
    sequence(lowerArms(rule, loop.base, "match", plan), tails),
  ]);
}

/** With nothing else to try, a guard would only repeat the body's first test. */
function soleOutcome(rule: Rule, arm: Expr, place: Place, plan: Decisions): Step {
  const { result, slots } = resultOf(rule, arm, plan);
  return { kind: "outcome", body: lower(arm, { ...place, slots }, plan), slots, result, via: [] };
}

function outcome(
  { owner, arm, seed, rest, via }: Omit<Tail, "seed"> & { seed: Expr | null },
  place: Place,
  plan: Decisions,
): Step {
  const { result, slots } = resultOf(owner, arm, plan);
  const aliases = via.flatMap(({ rule, field }) => {
    const shape = getShape(plan.analysis, rule.name);
    return destinationsOf(field, shape.kind === "alias" ? [shape.slot] : []);
  });
  return attempt(rest, { ...place, slots }, plan, (body) => ({
    kind: "outcome",
    body: sequence(seed && { kind: "seed", into: destinationsOf(seed, slots) }, body),
    slots,
    result,
    via: aliases,
  }));
}

/** The text of an arm that is one literal. Unlike a slice of the input, it costs no time or memory. */
function constantOf(arm: Expr, rule: Rule, plan: Decisions): string | null {
  return plan.rewrites && !plan.trimmed.has(rule) && arm.kind === "literal" && !arm.ignoreCase ? arm.text : null;
}

function resultOf(rule: Rule, arm: Expr, plan: Decisions): { result: Result; slots: Slot[] } {
  const shape = getShape(plan.analysis, rule.name);
  const inArm = (slots: readonly Slot[]): Slot[] => narrowed(slots, slotsOf(arm));
  if (shape.kind === "node") return { result: { ...shape, rule }, slots: inArm(shape.node.slots) };
  if (shape.kind === "alias") return { result: { ...shape, rule }, slots: inArm([shape.slot]) };
  const own = shape.kind === "actions" ? shape.arms.find(({ action }) => action === arm) : undefined;
  if (!own) return { result: { kind: "text", constant: constantOf(arm, rule, plan), rule }, slots: [] };
  const tested = findAll("test", [own.action]).flatMap((test) => plan.testInputs.get(test) ?? []);
  const used = new Set([...variablesOf(own.action.term), ...tested.map(({ name }) => name)]);
  const slots = own.slots.filter(({ name }) => used.has(name));
  return { result: { kind: "action", action: own.action, slots, rule }, slots };
}
