import type { Analysis } from "../../analysis.ts";
import type { Expr } from "../../model/expr.ts";
import { entryRules, getRule, type Rule } from "../../model/grammar.ts";
import { armsOf, descendantsOf } from "../../model/traverse.ts";
import { labelsOfRule } from "../expectations.ts";
import { leaderOf } from "../inner-entries.ts";
import { canRefuse, type Stops } from "../stops.ts";
import { lowerArms, lowerLoopMatch, type Skip, skipOf, skipsOnEntry } from "./bodies.ts";
import { type PlanOptions, planContextOf } from "./context.ts";
import { firstSetsOf } from "./first.ts";
import { guardedEntriesOf } from "./guarded-entries.ts";
import { type LeftLoop, leftLoopOf } from "./left-loops.ts";
import { roundLookaheadsOf } from "./lookahead-sets.ts";
import type { Decisions } from "./place.ts";
import { type PrecedenceTable, precedenceTablesOf } from "./precedence.ts";
import { predictableRulesOf } from "./predictable.ts";
import type { Procedure } from "./procedure.ts";
import { retriedProceduresOf } from "./retries.ts";
import { sharedPrefixesOf } from "./shared-prefixes.ts";
import { allStepsOf, type Mode, type Step } from "./steps.ts";
import { trimmedRulesOf } from "./trimmed-spans.ts";

/** How to parse a grammar over characters with ordered choice. */
export interface Plan {
  /** Those that the entry rules need, in the order of the grammar. */
  readonly procedures: readonly Procedure[];
  readonly innerEntries: readonly InnerEntry[];
  /** One for each rule that can be the whitespace. The first is the grammar's own. */
  readonly skips: readonly Skip[];
  readonly hasLayout: boolean;
  readonly stops: Stops;
  /** The rules whose value procedure reports where its content starts and ends. */
  readonly trimmed: ReadonlySet<Rule>;
}

/** An entry point within a left cycle. The body of `leader` is one round of growth, even where the rule is a loop. */
export interface InnerEntry {
  readonly rule: Rule;
  readonly leader: Procedure;
}

export function planParser(analysis: Analysis, options: PlanOptions): Plan {
  const facts = planContextOf(analysis, options);
  const { grammar, leftCycles, whitespace } = facts;
  const trimmed = trimmedRulesOf(facts);
  const loops = new Map<Rule, LeftLoop>();
  for (const rule of grammar.rules) {
    const loop = leftLoopOf(rule, facts, trimmed);
    if (loop) loops.set(rule, loop);
  }
  const looped = new Set(Array.from(loops.keys(), (rule) => leftCycles.get(rule)));
  const growsSeed = (rule: Rule): boolean =>
    rule.allowsLeftRecursion && leftCycles.has(rule) && !looped.has(leftCycles.get(rule));
  const leaders = entryRules(grammar).flatMap((rule) => {
    const leader = leaderOf(rule, grammar);
    return leader ? [{ rule, leader }] : [];
  });
  const leading = new Set(leaders.map(({ leader }) => leader));
  const hasSeed = (rule: Rule): boolean => growsSeed(rule) || leading.has(rule);
  const seeds = new Map(Array.from(new Set(leftCycles.values()), (cycle) => [cycle, cycle.filter(hasSeed)]));
  const seedsAround = (rule: Rule): readonly Rule[] => seeds.get(leftCycles.get(rule) ?? []) ?? [];
  const seeded = new Set(grammar.rules.filter((rule) => seedsAround(rule).some(growsSeed)));
  const memoizesAll = options.memoize === "all";
  const shared = options.optimize && !memoizesAll ? sharedPrefixesOf(facts, loops) : new Set<Rule>();
  const isWrapped = (rule: Rule): boolean =>
    rule.checks.length > 0 ||
    rule.body.kind === "extern" ||
    growsSeed(rule) ||
    shared.has(rule) ||
    (rule.memoize && !memoizesAll);
  const judgesValues = (expr: Expr): boolean => expr.kind === "test" || canRefuse(expr);
  const judging = new Set(
    grammar.rules.filter((rule) =>
      [rule.body, ...(loops.get(rule)?.tails ?? []).map(({ arm }) => arm)].some((it) =>
        descendantsOf(it).some(judgesValues),
      ),
    ),
  );
  const needsValue = (rule: Rule): boolean => isWrapped(rule) || judging.has(rule);
  const firstOf = firstSetsOf(facts);
  const guardedEntries = guardedEntriesOf(facts, firstOf);
  const plan: Decisions = {
    ...facts,
    firstOf,
    lookaheadOfRound: roundLookaheadsOf(facts),
    guardedEntries,
    trimmed,
    seeded,
    needsValue,
    isWrapped,
    plain: null,
  };
  const tables = precedenceTablesOf(loops, plan);

  function bodyOf(rule: Rule, mode: Mode): Step | null {
    const loop = loops.get(rule);
    if (rule.body.kind === "extern") return null;
    return loop && mode === "match"
      ? lowerLoopMatch(rule, loop, plan)
      : lowerArms(rule, loop?.early ?? armsOf(rule.body), mode, plan);
  }

  function procedureOf(rule: Rule, mode: Mode): Procedure {
    const remembersAll = growsSeed(rule) || (memoizesAll ? mode === "match" || needsValue(rule) : rule.memoize);
    const startsSkipped = facts.enteredSkipped.has(rule) || skipsOnEntry(rule, plan);
    return {
      rule,
      mode,
      body: bodyOf(rule, mode),
      precedence: (mode === "value" && tables.get(rule)) || null,
      skipsOnEntry: skipsOnEntry(rule, plan),
      firstUnit: guardedEntries.get(rule) ?? null,
      labels: rule === whitespace ? null : labelsOfRule(rule, grammar),
      startsPastSkip: rule.skipsWhitespace && !startsSkipped && rule.body.kind !== "extern",
      remembers: remembersAll ? "all" : shared.has(rule) ? "last" : "nothing",
      limitsRetries: false,
      growsSeed: growsSeed(rule),
      leadsEntry: leading.has(rule) && !growsSeed(rule),
      dependsOnSeeds: seedsAround(rule),
    };
  }

  const skips = facts.whitespaces.map((rule) => skipOf(rule, plan));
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
  const innerEntries = leaders.map(({ rule, leader }): InnerEntry => {
    const body = lowerArms(leader, armsOf(leader.body), "value", plan);
    wantCallees([body]);
    return { rule, leader: { ...procedureOf(leader, "value"), body, precedence: null } };
  });
  wantCallees(skips.map(({ whole }) => whole));
  const climbed = new Set<PrecedenceTable>();
  for (const { body, precedence } of wanted.values()) {
    wantCallees([body]);
    if (!precedence || climbed.has(precedence)) continue;
    climbed.add(precedence);
    wantCallees([precedence.base, ...precedence.levels.map(({ tails }) => tails)]);
  }
  const needed = grammar.rules.flatMap(({ name }) =>
    ["value", "match"].flatMap((mode) => wanted.get(`${mode} ${name}`) ?? []),
  );
  const retried = options.optimize ? retriedProceduresOf(needed, skips, predictableRulesOf(plan, loops)) : null;
  const procedures = needed.map((it) => (retried?.has(it) ? { ...it, limitsRetries: true } : it));
  return { procedures, innerEntries, skips, hasLayout: facts.hasLayout, stops: facts.stops, trimmed };
}
