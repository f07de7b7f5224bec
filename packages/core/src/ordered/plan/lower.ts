import { ANY_CHAR, type CharSet, charsOf, complement, isSubset, overlaps } from "../../model/char-set.ts";
import type { Expr, ExprOf } from "../../model/expr.ts";
import { getRule, type Rule } from "../../model/grammar.ts";
import { spell } from "../../model/spell.ts";
import { descendantsOf, referencesOf } from "../../model/traverse.ts";
import { casesOf } from "../../model/unicode.ts";
import { memberOf } from "../../shapes/infer.ts";
import { findSlot, type Slot } from "../../shapes/shape.ts";
import { charClassOf } from "../char-classes.ts";
import { leadingUnitsOf } from "../encoding.ts";
import { END_OF_INPUT, labelOfTerminal, labelsOfRule } from "../expectations.ts";
import { passedOnBy } from "./left-loops.ts";
import {
  asToken,
  type Decisions,
  expect,
  measured,
  type Place,
  SKIP,
  skipAt,
  skipsUpFront,
  terminal,
} from "./place.ts";
import { allStepsOf, canFail, choice, type Destination, type Step, type StepOf, sequence } from "./steps.ts";
import { mayEndInSkip } from "./trimmed-spans.ts";
import { withPlainRuns } from "./unit-loops.ts";

const MAY_STOP: readonly Step["kind"][] = ["skip", "call", "commit"];
const LARGEST_INLINED = 24;

export function lower(expr: Expr, place: Place, plan: Decisions): Step {
  const set = classAt(expr, place, plan);
  if (set) return terminal(oneOf(set, expr, place, plan), expr, place, plan);
  if ((expr.kind === "choice" || expr.kind === "sequence") && skipsUpFront(expr, place, plan)) {
    return sequence(SKIP, lower(expr, { ...place, skipped: true }, plan));
  }
  switch (expr.kind) {
    case "literal":
      return terminal(literal(expr, place, plan), expr, place, plan);
    case "chars":
      return terminal(oneOf(expr.set, expr, place, plan), expr, place, plan);
    case "pattern":
      return terminal(atom(expr, place, plan), expr, place, plan);
    case "same":
      return terminal({ kind: "same", field: expr.field, silent: expect([], place) === null }, expr, place, plan);
    case "test": {
      const inputs = plan.testInputs.get(expr) ?? [];
      return { kind: "test", source: expr, inputs, skipsFirst: skipAt(place) !== null, expected: expect([], place) };
    }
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
    case "count":
      return count(expr, place, plan);
    case "lookahead":
      return lookahead(expr, place, plan);
    case "remember": {
      const { skip, ...text } = matchedText(expr.body, place, plan);
      return sequence(skip, { kind: "remember", field: expr.field, ...text });
    }
    case "commit": {
      const body = lower(expr.body, { ...place, atWordEnd: false }, plan);
      const { expected } = plan.firstOf(expr.body);
      return canFail(body)
        ? { kind: "commit", body, label: expr.label, skipsFirst: skipAt(place) !== null, expected }
        : body;
    }
    case "layout":
      return layout(expr, place, plan);
    case "skipping": {
      const whitespace = plan.whitespaces.findIndex(({ name }) => name === expr.rule);
      return { kind: "skipping", whitespace, body: lower(expr.body, { ...place, skipped: false }, plan) };
    }
    case "action":
    case "arm":
      return lower(expr.body, place, plan);
    case "group":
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
  const probes =
    plan.options.memoize === "all" &&
    here.slots !== null &&
    !entersSeededCycle(expr, plan) &&
    !descendantsOf(expr).some(({ kind }) => kind === "test");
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
  const admitsAll = isSubset(leadingUnitsOf(ANY_CHAR, plan.options.encoding), units);
  if (first.opaque || mayMeetWhitespace || admitsAll) return null;
  return { kind: "guard", units, expected: expect(first.expected, place), skipsFirst };
}

/** The set, where the whole expression can become one test of one character. */
function classAt(expr: Expr, place: Place, plan: Decisions): CharSet | null {
  if (expr.kind === "literal" || expr.kind === "chars" || !(plan.plain?.mayMerge(expr) ?? plan.rewrites)) return null;
  const set = charClassOf(expr, plan.grammar, "refuse-checks");
  const isInTheWay = (part: Expr): boolean => {
    if (part.kind === "call") return plan.withActions.has(getRule(plan.grammar, part.rule));
    if (part.kind === "field") return place.slots !== null;
    if (part.kind === "pattern") return plan.plain !== null;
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
  const sets = Array.from(expr.text, (char) => casesOf(char, expr.ignoreCase));
  return {
    kind: "chars",
    sets,
    notBefore: isWord ? plan.wordChars : [],
    expected: expect([labelOfTerminal(expr)], place),
    source: expr,
  };
}

function atom(source: ExprOf<"pattern">, place: Place, plan: Decisions): Step {
  const within: Place = { ...place, skips: false, slots: null, measures: false, silent: true, endsWord: false };
  return { kind: "atom", body: lower(source.expansion, within, plan), expected: expect([source.label], place), source };
}

function layout({ margin, body }: ExprOf<"layout">, place: Place, plan: Decisions): Step {
  const skip = margin === "free" ? null : skipAt(place);
  const skipped = place.skipped || (skip !== null && plan.dropsSkips);
  const expected = expect(plan.firstOf(body).expected, place);
  const within = lower(body, { ...place, skipped }, plan);
  return sequence(skip, { kind: "layout", margin, body: within, silent: expected === null, expected });
}

function lowerItems(source: ExprOf<"sequence">, place: Place, plan: Decisions): Step {
  const { items } = source;
  const lastRisk = items.findLastIndex(
    (item) => item.kind !== "optional" && !((item.kind === "repeat" || item.kind === "count") && item.min === 0),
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
  const { skip, ...text } = matchedText(stored, place, plan);
  const constant = stored.kind === "literal" ? stored.text : null;
  return sequence(skip, { kind: "capture", ...text, into, constant, source: stored });
}

/** The steps of an expression whose text is kept. That is `trimmed` unless it is simply all that they consume. */
function matchedText(expr: Expr, place: Place, plan: Decisions): { skip: Step | null; body: Step; trimmed: boolean } {
  // A terminal skips once whatever the whitespace rule is, so its skip can always go first.
  const isTerminal = expr.kind === "literal" || expr.kind === "chars" || expr.kind === "pattern";
  const skip = isTerminal ? skipAt(place) : skipsUpFront(expr, place, plan) ? SKIP : null;
  const skipped = place.skipped || skip !== null;
  const parts = isTerminal ? [] : descendantsOf(expr);
  const hasLooseSkip = !skipped || parts.some((part) => part.kind === "skipping" || mayEndInSkip(part, plan));
  const trimmed =
    (place.skips && !isTerminal && hasLooseSkip) ||
    parts.some((part) => part.kind === "call" && plan.trimmed.has(getRule(plan.grammar, part.rule)));
  return { skip, trimmed, body: lower(expr, { ...place, skipped, measures: place.measures || trimmed }, plan) };
}

function call(expr: ExprOf<"call">, into: readonly Destination[], place: Place, plan: Decisions): Step {
  const rule = getRule(plan.grammar, expr.rule);
  const target = forwardedBy(rule, place, plan);
  if (target) return call({ ...expr, rule: target.name }, into, place, plan);
  const skipped = plan.dropsSkips && (place.skips || place.skipped);
  const inlined = inline(expr, rule, into, { ...place, skipped }, plan);
  if (inlined) return terminal(inlined, expr, place, plan);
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
  const step = measured({ kind: "call", rule: rule.name, mode, into, silent, expected }, place);
  const isToken = !rule.skipsWhitespace || rule.body.kind === "extern";
  return sequence(skipAt(place), guard, isToken ? asToken(step, expr, place, plan) : step);
}

/** The rule that can be called in place of one that only hands its value on, as the ends of an operator table do. */
function forwardedBy(rule: Rule, place: Place, plan: Decisions): Rule | null {
  if (!plan.rewrites || !plan.dropsSkips || !place.skips || !rule.skipsWhitespace) return null;
  const target = passedOnBy(rule, rule.body, plan);
  const isBare = !plan.needsValue(rule) && !plan.leftCycles.has(rule) && labelsOfRule(rule, plan.grammar) === null;
  return isBare && target?.skipsWhitespace && plan.trimmed.has(target) === plan.trimmed.has(rule) ? target : null;
}

/** The steps of a small rule over characters, where they can stand in for a call to it. */
function inline(expr: Expr, rule: Rule, into: readonly Destination[], place: Place, plan: Decisions): Step | null {
  if (!plan.rewrites || rule.skipsWhitespace || rule === plan.whitespace) return null;
  // Inlining changes where a word is taken to end, so `memoize` must not change what is inlined.
  if (plan.needsValue(rule) || rule.memoize || plan.withActions.has(rule) || plan.recursive.has(rule)) return null;
  const within: Place = { ...place, skips: false, slots: null, measures: false };
  if (into.length > 0) {
    const isChar = rule.yields !== "structure" && !rule.hasPosition && classAt(expr, within, plan);
    if (!isChar) return null;
    return { kind: "capture", body: lower(expr, within, plan), into, constant: null, trimmed: false, source: expr };
  }
  const isNamed = !place.silent && labelsOfRule(rule, plan.grammar) !== null;
  if (descendantsOf(rule.body).some(({ kind }) => kind === "remember")) return null;
  if (isNamed || plan.trimmed.has(rule) || sizeWithCallees(rule, plan, LARGEST_INLINED) > LARGEST_INLINED) return null;
  return lower(rule.body, { ...within, endsWord: place.endsWord || rule.yields === "string" }, plan);
}

/** Counts no further than needed to pass `budget`. */
function sizeWithCallees(rule: Rule, plan: Decisions, budget: number): number {
  let size = 0;
  for (const part of descendantsOf(rule.body).flatMap((it) =>
    it.kind === "pattern" ? descendantsOf(it.expansion) : it,
  )) {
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

/** In a word, the rounds that it can do without are apart from the others, since no error expects them. */
function count({ body, min, max }: ExprOf<"count">, place: Place, plan: Decisions): Step {
  const rounds = (least: number, most: number, atWordEnd: boolean): Step => {
    const round = attempt(body, { ...place, skipped: false, endsWord: false, atWordEnd }, plan);
    return { kind: "count", body: round, min: least, max: most };
  };
  if (!place.endsWord || min === max) return rounds(min, max, false);
  return sequence(min > 0 ? rounds(min, min, false) : null, rounds(0, max - min, true));
}

/** Whether a round does nothing but match: it skips, stores, measures and remembers nothing. */
export function onlyMoves(round: Expr, place: Place, plan: Decisions): boolean {
  const stores = place.slots !== null && descendantsOf(round).some(({ kind }) => kind === "field");
  return plan.rewrites && plan.options.memoize !== "all" && !place.skips && !place.measures && !stores;
}

export function memoizesRounds(round: Expr, body: Step, place: Place, plan: Decisions): boolean {
  if (plan.options.memoize !== "all" || place.slots !== null || entersSeededCycle(round, plan)) return false;
  return allStepsOf(body).every((step) => step.kind !== "content" && step.kind !== "same");
}

function entersSeededCycle(expr: Expr, plan: Decisions): boolean {
  return plan.leftCallsIn(expr).some(({ rule }) => plan.seeded.has(getRule(plan.grammar, rule)));
}

function lookahead(expr: ExprOf<"lookahead">, place: Place, plan: Decisions): Step {
  const set = charClassOf(expr.body, plan.grammar, "refuse-checks");
  const retells = !expr.negated && !place.silent && (plan.plain !== null || (!set && expr.body.kind !== "literal"));
  const within: Place = { ...place, slots: null, measures: false, endsWord: false, silent: !plan.plain && !retells };
  const body = attempt(expr.body, within, plan);
  const refused = set && complement(set).length === 0 ? END_OF_INPUT : `anything but ${spell(expr.body)}`;
  const namesPart = referencesOf(expr).some((name) => getRule(plan.grammar, name).part !== null);
  const expected = expr.negated
    ? refused.length > 60 || namesPart
      ? []
      : [refused]
    : plan.firstOf(expr.body).expected;
  return {
    kind: "lookahead",
    body,
    negated: expr.negated,
    skipsFirst: skipAt(place) !== null,
    muffles: plan.stops.within(expr.body) && allStepsOf(body).some(({ kind }) => MAY_STOP.includes(kind)),
    retells,
    expected: expect(expected, place),
  };
}
