import type { Analysis } from "../../analysis.ts";
import { type Expr, entryRules, getRule, type Rule } from "../../model/grammar.ts";
import { variablesOf } from "../../model/terms.ts";
import { armsOf } from "../../model/traverse.ts";
import { slotsOf } from "../../shapes/infer.ts";
import type { Slot } from "../../shapes/shape.ts";
import { getShape } from "../../shapes/unions.ts";
import { labelOfRule } from "../expectations.ts";
import { factsOf, type PlanOptions } from "./facts.ts";
import { firstSetsOf } from "./first.ts";
import { type LeftLoop, leftLoopOf, type Tail } from "./left-loops.ts";
import { attempt, type Decisions, lower, memoizesRounds, type Place, skipsUpFront, targetsOf } from "./lower.ts";
import { raggedRulesOf } from "./ragged.ts";
import { sharedPrefixesOf } from "./shared-prefixes.ts";
import { allStepsOf, choice, type Mode, type Result, type Step, sequence } from "./steps.ts";

/** How to parse a grammar over characters with ordered choice. */
export interface Plan {
  /** Those that the entry rules need, in the order of the grammar. */
  readonly procedures: readonly Procedure[];
  readonly skip: Step;
  /** The rules whose value procedure reports where its content starts and ends. */
  readonly ragged: ReadonlySet<Rule>;
}

/** One function of the parser. */
export interface Procedure {
  readonly rule: Rule;
  readonly mode: Mode;
  /** Null for an extern rule. */
  readonly body: Step | null;
  /** For left recursion as a loop: tried after `body` fails, and then extended for as long as a tail matches. */
  readonly loop: { readonly base: Step; readonly tails: Step } | null;
  readonly skipsOnEntry: boolean;
  /** What errors expect where it starts, which is past whitespace if `startsPastSkip`. */
  readonly label: string | null;
  readonly startsPastSkip: boolean;
  readonly remembers: "nothing" | "last" | "all";
  readonly growsSeed: boolean;
  /** While one of these is growing at an offset, results there are provisional and are not remembered. */
  readonly dependsOnSeeds: readonly Rule[];
  readonly isRecursive: boolean;
}

export function planParser(analysis: Analysis, options: PlanOptions): Plan {
  const facts = factsOf(analysis, options);
  const { grammar, leftCycles, whitespace } = facts;
  const ragged = raggedRulesOf(facts);
  const loops = new Map(grammar.rules.map((rule) => [rule, leftLoopOf(rule, facts, ragged)]));
  const growsSeed = (rule: Rule): boolean => rule.allowsLeftRecursion && leftCycles.has(rule) && !loops.get(rule);
  const seeded = new Set(grammar.rules.filter((rule) => leftCycles.get(rule)?.some(growsSeed)));
  const memoizesAll = options.memoize === "all";
  const shared = options.optimize && !memoizesAll ? sharedPrefixesOf(facts) : new Set<Rule>();
  const needsValue = (rule: Rule): boolean =>
    rule.checks.length > 0 ||
    rule.body.kind === "extern" ||
    growsSeed(rule) ||
    shared.has(rule) ||
    (rule.memoize && !memoizesAll);
  const plan: Decisions = { ...facts, firstOf: firstSetsOf(facts), ragged, seeded, needsValue };

  function procedureOf(rule: Rule, mode: Mode): Procedure {
    const remembersAll = growsSeed(rule) || (memoizesAll ? mode === "match" || needsValue(rule) : rule.memoize);
    const isSkipped = facts.enteredSkipped.has(rule);
    const skipsOnEntry = rule.allowsLeftRecursion && leftCycles.has(rule) && rule.skipsWhitespace && !isSkipped;
    const place: Place = {
      skips: rule.skipsWhitespace,
      skipped: isSkipped || (skipsOnEntry && facts.dropsSkips),
      slots: null,
      measures: mode === "value" && ragged.has(rule),
      silent: false,
      endsWord: rule.yields === "string" && !rule.skipsWhitespace,
      hushed: false,
    };
    return {
      rule,
      mode,
      ...bodyOf(rule, loops.get(rule) ?? null, mode, place, plan),
      skipsOnEntry,
      label: rule === whitespace ? null : labelOfRule(rule, grammar),
      startsPastSkip: rule.skipsWhitespace && !isSkipped && !skipsOnEntry && rule.body.kind !== "extern",
      remembers: remembersAll ? "all" : shared.has(rule) ? "last" : "nothing",
      growsSeed: growsSeed(rule),
      dependsOnSeeds: leftCycles.get(rule)?.filter(growsSeed) ?? [],
      isRecursive: facts.recursive.has(rule),
    };
  }

  const skip = skipOf(plan);
  const wanted = new Map<string, Procedure>();
  const want = (rule: Rule, mode: Mode): void => {
    if (!wanted.has(`${mode} ${rule.name}`)) wanted.set(`${mode} ${rule.name}`, procedureOf(rule, mode));
  };
  const wantCallees = (steps: readonly (Step | null | undefined)[]): void => {
    for (const step of steps.flatMap((it) => (it ? allStepsOf(it) : []))) {
      if (step.kind === "call") want(getRule(grammar, step.rule), step.mode);
    }
  };
  for (const rule of entryRules(grammar)) want(rule, "value");
  wantCallees([skip]);
  for (const { body, loop } of wanted.values()) wantCallees([body, loop?.base, loop?.tails]);
  const procedures = grammar.rules.flatMap(({ name }) =>
    ["value", "match"].flatMap((mode) => wanted.get(`${mode} ${name}`) ?? []),
  );
  return { procedures, skip, ragged };
}

function skipOf(plan: Decisions): Step {
  const { whitespace } = plan;
  const place: Place = {
    skips: false,
    skipped: false,
    slots: null,
    measures: false,
    silent: true,
    endsWord: false,
    hushed: false,
  };
  const isCalled = plan.needsValue(whitespace) || plan.withActions.has(whitespace) || plan.leftCycles.has(whitespace);
  const body = lower(
    isCalled ? { kind: "call", rule: whitespace.name, args: [], span: whitespace.span } : whitespace.body,
    place,
    plan,
  );
  return body.kind === "repeat" && body.min === 0 ? body : { kind: "optional", body };
}

function bodyOf(
  rule: Rule,
  loop: LeftLoop | null,
  mode: Mode,
  place: Place,
  plan: Decisions,
): Pick<Procedure, "body" | "loop"> {
  if (rule.body.kind === "extern") return { body: null, loop: null };
  const armsStep = (arms: readonly Expr[]): Step => {
    const whole: Expr = arms.length === 1 && arms[0] ? arms[0] : { kind: "choice", arms, span: rule.body.span };
    if (mode === "match") return lower(whole, place, plan);
    if (rule.yields !== "structure" || arms.length === 1) return soleOutcome(rule, whole, place, plan);
    return outcomes(whole, place, plan, (here) =>
      arms.map((arm) => outcome({ owner: rule, arm, rest: arm, seed: null, via: [] }, here, plan)),
    );
  };
  if (!loop) return { body: armsStep(armsOf(rule.body)), loop: null };

  const early = loop.early.length > 0 ? armsStep(loop.early) : choice([]);
  const rests: Expr = { kind: "choice", arms: loop.tails.map((tail) => tail.rest), span: rule.body.span };
  const later: Place = { ...place, skipped: false, endsWord: false };
  if (mode === "value") {
    const tails = outcomes(rests, later, plan, (here) => loop.tails.map((tail) => outcome(tail, here, plan)));
    return { body: early, loop: { base: armsStep(loop.base), tails } };
  }
  const body = lower(rests, later, plan);
  const tails: Step = {
    kind: "repeat",
    body,
    min: 0,
    mayStall: false,
    memoized: memoizesRounds(rests, body, later, plan),
  };
  return { body: choice([early, sequence(armsStep(loop.base), tails)]), loop: null };
}

function outcomes(whole: Expr, place: Place, plan: Decisions, arms: (place: Place) => Step[]): Step {
  if (!skipsUpFront(whole, place, plan)) return choice(arms(place));
  return sequence({ kind: "skip" }, choice(arms({ ...place, skipped: true })));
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
    return targetsOf(field, shape.kind === "alias" ? [shape.slot] : []);
  });
  return attempt(rest, { ...place, slots }, plan, (body) => ({
    kind: "outcome",
    body: sequence(seed && { kind: "seed", into: targetsOf(seed, slots) }, body),
    slots,
    result,
    via: aliases,
  }));
}

/** The slots hold what the rule's do, but one that is optional there may be certain in this arm. */
function resultOf(rule: Rule, arm: Expr, plan: Decisions): { result: Result; slots: Slot[] } {
  const shape = getShape(plan.analysis, rule.name);
  const inArm = (slots: readonly Slot[]): Slot[] =>
    slotsOf(arm).flatMap(({ name, arity }) => {
      const slot = slots.find((it) => it.name === name);
      return !slot ? [] : slot.arity === "many" ? [slot] : [{ ...slot, arity }];
    });
  if (shape.kind === "node") return { result: { ...shape, rule }, slots: inArm(shape.node.slots) };
  if (shape.kind === "alias") return { result: { ...shape, rule }, slots: inArm([shape.slot]) };
  const own = shape.kind === "actions" ? shape.arms.find(({ action }) => action === arm) : undefined;
  if (!own) return { result: { kind: "text", rule }, slots: [] };
  const used = variablesOf(own.action.term);
  const slots = own.slots.filter(({ name }) => used.has(name));
  return { result: { kind: "action", action: own.action, slots, rule }, slots };
}
