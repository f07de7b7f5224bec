import { type CharSet, charsOf, complement, isSubset, overlaps } from "../../model/char-set.ts";
import type { Expr, ExprOf } from "../../model/expr.ts";
import { getRule, type Rule } from "../../model/grammar.ts";
import { spell } from "../../model/spell.ts";
import { childrenOf, descendantsOf } from "../../model/traverse.ts";
import { foldCase } from "../../model/unicode.ts";
import { memberOf } from "../../shapes/infer.ts";
import { findSlot, type Slot } from "../../shapes/shape.ts";
import { charClassOf } from "../char-classes.ts";
import { leadingUnitsOf } from "../encoding.ts";
import { END_OF_INPUT, labelOfRule, labelOfTerminal } from "../expectations.ts";
import type { PlanContext } from "./context.ts";
import type { First } from "./first.ts";
import type { LookaheadSets } from "./lookahead-sets.ts";
import { allStepsOf, choice, type Destination, type Expected, type Step, type StepOf, sequence } from "./steps.ts";
import { withPlainRuns } from "./unit-loops.ts";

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

const SKIP: Step = { kind: "skip" };
const SKIPS_IF_CHILDREN_DO: readonly Expr["kind"][] = ["literal", "chars", "end", "call", "choice", "field", "action"];
const LARGEST_INLINED = 24;

export function lower(expr: Expr, place: Place, plan: Decisions): Step {
  const set = classAt(expr, place, plan);
  if (set) return terminal(oneOf(set, expr, place, plan), place);
  if ((expr.kind === "choice" || expr.kind === "sequence") && skipsUpFront(expr, place, plan)) {
    return sequence(SKIP, lower(expr, { ...place, skipped: true }, plan));
  }
  switch (expr.kind) {
    case "literal":
      return terminal(literal(expr, place, plan), place);
    case "chars":
      return terminal(oneOf(expr.set, expr, place, plan), place);
    case "end":
      return sequence(skipAt(place), { kind: "end", expected: expect([END_OF_INPUT], place) });
    case "call":
      return call(expr, [], place, plan);
    case "field":
      return field(expr, place, plan);
    case "sequence":
      return lowerItems(expr, place, plan);
    case "choice":
      if (plan.plain) return { kind: "choice", arms: expr.arms.map((arm) => attempt(arm, place, plan)), source: expr };
      return choice(withClassesJoined(expr.arms, place, plan).map((arm) => attempt(arm, place, plan)));
    case "optional":
      return {
        kind: "optional",
        body: attempt(expr.body, { ...place, atWordEnd: place.atWordEnd || place.endsWord }, plan),
      };
    case "repeat":
      return repeat(expr, place, plan);
    case "lookahead":
      return lookahead(expr, place, plan);
    case "action":
    case "arm":
      return lower(expr.body, place, plan);
    case "include":
    case "token":
    case "extern":
    case "predicate":
      throw new Error(`a ${expr.kind} cannot stand within a rule over characters`);
  }
}

/** Something that may fail without failing the rule. `finish` wraps the steps that follow its guard. */
export function attempt(
  expr: Expr,
  place: Place,
  plan: Decisions,
  finish: (body: Step) => Step = (body) => body,
): Step {
  const skip = skipsUpFront(expr, place, plan) ? SKIP : null;
  const here = skip ? { ...place, skipped: true } : place;
  const body = lower(expr, here, plan);
  // Values are built only once they are known to be kept, or building them could take quadratic time.
  const probes = plan.options.memoize === "all" && here.slots !== null && !entersSeededCycle(expr, plan);
  const probe: Step | null = probes
    ? { kind: "probe", body: lower(expr, { ...here, slots: null, measures: false }, plan) }
    : null;
  return sequence(skip, guardOf(expr, here, plan), probe, finish(body));
}

/** Neighbouring arms that each match one character become one arm. */
function withClassesJoined(arms: readonly Expr[], place: Place, plan: Decisions): Expr[] {
  const joined: Expr[] = [];
  let run: Expr[] = [];
  for (const arm of arms) {
    const isClass = classAt({ kind: "choice", arms: [arm], span: arm.span }, place, plan) !== null;
    run = isClass ? run : [];
    if (isClass) run.push(arm);
    if (run.length < 2) joined.push(arm);
    // It holds the run itself, which goes on growing.
    else if (run.length === 2) joined.splice(-1, 1, { kind: "choice", arms: run, span: arm.span });
  }
  return joined;
}

function guardOf(expr: Expr, place: Place, plan: Decisions): Step | null {
  const armsHaveGuards = expr.kind === "choice" && !classAt(expr, place, plan);
  const isWanted = plan.plain !== null || (plan.rewrites && !armsHaveGuards);
  if (!isWanted || plan.isNullable(expr)) return null;
  const first = plan.firstOf(expr);
  const units = leadingUnitsOf(classAt(expr, place, plan) ?? first.chars, plan.options.encoding);
  const skipsFirst = place.skips && plan.plain?.skipsSettle === true;
  const mayMeetWhitespace = !place.skipped && !skipsFirst && (place.skips || first.callsSkipping);
  if (first.opaque || mayMeetWhitespace || isSubset(plan.options.encoding.units, units)) return null;
  return { kind: "guard", units, expected: expect(first.expected, place), skipsFirst };
}

/** Whether one skip before the expression stands for those that each of its ways would start with. */
export function skipsUpFront(expr: Expr, place: Place, plan: Decisions): boolean {
  return place.skips && !place.skipped && plan.dropsSkips && alwaysSkips(expr);
}

/** A kind that is not named here keeps its skips where they are, which is always sound. */
function alwaysSkips(expr: Expr): boolean {
  if (expr.kind === "sequence") return expr.items.some(alwaysSkips);
  const isCertain = expr.kind === "repeat" ? expr.min === 1 : SKIPS_IF_CHILDREN_DO.includes(expr.kind);
  return isCertain && childrenOf(expr).every(alwaysSkips);
}

function skipAt(place: Place): Step | null {
  return place.skips && !place.skipped ? SKIP : null;
}

function expect(labels: readonly string[], place: Place): Expected {
  return place.silent || place.atWordEnd ? null : labels;
}

function terminal(step: Step, place: Place): Step {
  return sequence(skipAt(place), measured(step, place));
}

function measured(step: Step, place: Place): Step {
  return place.measures ? { kind: "content", body: step } : step;
}

/** The set, where the whole expression can become one test of one character. */
function classAt(expr: Expr, place: Place, plan: Decisions): CharSet | null {
  if (expr.kind === "literal" || expr.kind === "chars" || !(plan.plain?.mayMerge(expr) ?? plan.rewrites)) return null;
  const set = charClassOf(expr, plan.grammar, "refuse-checks");
  const isInTheWay = (part: Expr): boolean => {
    if (part.kind === "call") return plan.withActions.has(getRule(plan.grammar, part.rule));
    if (part.kind === "field") return place.slots !== null;
    return part.kind === "literal" && literal(part, place, plan).notBefore.length > 0;
  };
  return set && !descendantsOf(expr).some(isInTheWay) ? set : null;
}

function oneOf(set: CharSet, source: Expr, place: Place, plan: Decisions): Step {
  const expected = expect(plan.firstOf(source).expected, place);
  return { kind: "chars", sets: [set], notBefore: [], expected, source };
}

function literal(expr: ExprOf<"literal">, place: Place, plan: Decisions): StepOf<"chars"> {
  const chars = Array.from(expr.text, charsOf);
  const isWord = place.skips && overlaps(chars.at(-1) ?? [], plan.wordChars);
  const sets = expr.ignoreCase ? chars.map(foldCase) : chars;
  return {
    kind: "chars",
    sets,
    notBefore: isWord ? plan.wordChars : [],
    expected: expect([labelOfTerminal(expr)], place),
    source: expr,
  };
}

function lowerItems(source: ExprOf<"sequence">, place: Place, plan: Decisions): Step {
  const { items } = source;
  const lastRisk = items.findLastIndex(
    (item) => item.kind !== "optional" && !(item.kind === "repeat" && item.min === 0),
  );
  let here = place;
  const steps = items.map((item, index) => {
    const step = lower(item, { ...here, endsWord: place.endsWord && index >= lastRisk }, plan);
    if (item.kind !== "lookahead") here = { ...here, skipped: false, atWordEnd: false };
    return step;
  });
  return plan.plain ? { kind: "sequence", steps, source } : sequence(...steps);
}

export function destinationsOf(expr: Expr, slots: readonly Slot[] | null): Destination[] {
  if (expr.kind !== "field") return [];
  const slot = slots && findSlot(slots, expr.name);
  return [...(slot ? [{ slot, member: memberOf(expr) }] : []), ...destinationsOf(expr.body, slots)];
}

function field(expr: ExprOf<"field">, place: Place, plan: Decisions): Step {
  const into = destinationsOf(expr, place.slots);
  let stored = expr.body;
  while (stored.kind === "field") stored = stored.body;
  if (into.length === 0) return lower(stored, place, plan);
  if (stored.kind === "call") return call(stored, into, place, plan);
  // A terminal skips once whatever the whitespace rule is, so its skip can always go before the capture.
  const isTerminal = stored.kind === "literal" || stored.kind === "chars";
  const skip = isTerminal ? skipAt(place) : skipsUpFront(stored, place, plan) ? SKIP : null;
  const skipped = place.skipped || skip !== null;
  const mayEndInSkip = descendantsOf(stored).some(
    (part) => part.kind === "end" || (part.kind === "literal" && !part.text),
  );
  const trimmed = place.skips && !isTerminal && (!skipped || mayEndInSkip);
  const body = lower(stored, { ...place, skipped, measures: place.measures || trimmed }, plan);
  return sequence(skip, {
    kind: "capture",
    body,
    into,
    constant: stored.kind === "literal" ? stored.text : null,
    trimmed,
    source: stored,
  });
}

function call(expr: ExprOf<"call">, into: readonly Destination[], place: Place, plan: Decisions): Step {
  const rule = getRule(plan.grammar, expr.rule);
  const skipped = plan.dropsSkips && (place.skips || place.skipped);
  const inlined = inline(expr, rule, into, { ...place, skipped }, plan);
  if (inlined) return terminal(inlined, place);
  const isKept = into.length > 0 || (place.measures && plan.trimmed.has(rule));
  // With every rule memoised, attempts are only probed, and actions wait for the attempt that is kept.
  const runsActions = plan.withActions.has(rule) && (place.slots !== null || plan.options.memoize !== "all");
  const mode = isKept || runsActions || plan.needsValue(rule) ? "value" : "match";
  const silent = rule === plan.whitespace;
  const expected = silent ? expect(["whitespace"], place) : null;
  const units = plan.guardedEntries.get(rule);
  const guard: Step | null = units
    ? { kind: "guard", units, expected: expect(plan.firstOf(expr).expected, place) }
    : null;
  return sequence(
    skipAt(place),
    guard,
    measured({ kind: "call", rule: rule.name, mode, into, silent, expected }, place),
  );
}

/** The steps of a small rule over characters, where they can stand in for a call to it. */
function inline(expr: Expr, rule: Rule, into: readonly Destination[], place: Place, plan: Decisions): Step | null {
  if (!plan.rewrites || rule.skipsWhitespace || rule === plan.whitespace) return null;
  if (plan.needsValue(rule) || plan.withActions.has(rule) || plan.recursive.has(rule)) return null;
  const within: Place = { ...place, skips: false, slots: null, measures: false };
  if (into.length > 0) {
    const isChar = rule.yields !== "structure" && !rule.hasPosition && classAt(expr, within, plan);
    if (!isChar) return null;
    return { kind: "capture", body: lower(expr, within, plan), into, constant: null, trimmed: false, source: expr };
  }
  const isNamed = !place.silent && labelOfRule(rule, plan.grammar) !== null;
  if (isNamed || plan.trimmed.has(rule) || sizeWithCallees(rule, plan, LARGEST_INLINED) > LARGEST_INLINED) return null;
  return lower(rule.body, { ...within, endsWord: place.endsWord || rule.yields === "string" }, plan);
}

/** Counts no further than needed to pass `budget`. */
function sizeWithCallees(rule: Rule, plan: Decisions, budget: number): number {
  let size = 0;
  for (const part of descendantsOf(rule.body)) {
    if (++size > budget) break;
    const isOneTest = part.kind !== "call" || charClassOf(part, plan.grammar, "refuse-checks");
    if (!isOneTest) size += sizeWithCallees(getRule(plan.grammar, part.rule), plan, budget - size);
  }
  return size;
}

function repeat(expr: ExprOf<"repeat">, place: Place, plan: Decisions): Step {
  const mayStall = plan.isNullable(expr.body);
  const rounds = (min: 0 | 1): Step => {
    const body = attempt(expr.body, { ...place, skipped: false, atWordEnd: min === 0 && place.endsWord }, plan);
    const memoized = memoizesRounds(expr.body, body, place, plan);
    const loop: StepOf<"repeat"> = { kind: "repeat", body, min, mayStall, memoized };
    return onlyMoves(expr.body, place, plan)
      ? withPlainRuns(loop, plan.lookaheadOfRound(expr.body).takes, plan.options.encoding)
      : loop;
  };
  // A first round of its own is still required, so it is not at a word's end, and it can use what a guard has found.
  const isSmall = !mayStall && descendantsOf(expr.body).every((part, index) => index < 12 && part.kind !== "repeat");
  const peels = expr.min === 1 && isSmall && (place.endsWord || classAt(expr.body, place, plan) !== null);
  return peels ? sequence(lower(expr.body, place, plan), rounds(0)) : rounds(expr.min);
}

/** Whether a round does nothing but match: it skips, stores, measures and remembers nothing. */
export function onlyMoves(round: Expr, place: Place, plan: Decisions): boolean {
  const stores = place.slots !== null && descendantsOf(round).some(({ kind }) => kind === "field");
  return plan.rewrites && plan.options.memoize !== "all" && !place.skips && !place.measures && !stores;
}

export function memoizesRounds(round: Expr, body: Step, place: Place, plan: Decisions): boolean {
  if (plan.options.memoize !== "all" || place.slots !== null || entersSeededCycle(round, plan)) return false;
  return allStepsOf(body).every((step) => step.kind !== "content");
}

function entersSeededCycle(expr: Expr, plan: Decisions): boolean {
  return plan.leftCallsIn(expr).some(({ rule }) => plan.seeded.has(getRule(plan.grammar, rule)));
}

function lookahead(expr: ExprOf<"lookahead">, place: Place, plan: Decisions): Step {
  const within: Place = { ...place, slots: null, measures: false, silent: !plan.plain };
  const body = attempt(expr.body, within, plan);
  const set = charClassOf(expr.body, plan.grammar, "refuse-checks");
  const refused = set && complement(set).length === 0 ? END_OF_INPUT : `anything but ${spell(expr.body)}`;
  const expected = expr.negated ? (refused.length > 60 ? [] : [refused]) : plan.firstOf(expr.body).expected;
  return {
    kind: "lookahead",
    body,
    negated: expr.negated,
    skipsFirst: skipAt(place) !== null,
    expected: expect(expected, place),
  };
}
