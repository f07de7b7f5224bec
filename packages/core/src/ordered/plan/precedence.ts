import { union } from "../../model/char-set.ts";
import type { Rule } from "../../model/grammar.ts";
import { labelsOfRule } from "../expectations.ts";
import { lowerArms, lowerTails } from "./bodies.ts";
import { type LeftLoop, passedOnBy } from "./left-loops.ts";
import type { Decisions } from "./place.ts";
import { choice, type Step, type StepOf, splitGuard } from "./steps.ts";
import { startsWithOwnSkip } from "./trimmed-spans.ts";

/**
 * Left loops, each with the next as its base: the levels of an expression language. They run as one loop,
 * by precedence climbing, so that an operand costs one call rather than one for each level.
 */
export interface PrecedenceTable {
  /** From the loosest to the tightest. */
  readonly levels: readonly Level[];
  /** The base of the tightest level. */
  readonly base: Step;
  /** Whitespace is skipped before the tails are tried. */
  readonly skips: boolean;
}

export interface Level {
  readonly rule: Rule;
  /** The rule itself, or, where a value is extended only once, the next tighter one. */
  readonly seed: Rule;
  /** What any of the tails must start with, where that is known. */
  readonly guard: StepOf<"guard"> | null;
  readonly tails: Step;
  /** The tails start where the value ends, and not past the whitespace after it. */
  readonly rewinds: boolean;
}

/** The table of each rule that has a loop. It may have only the one level. */
export function precedenceTablesOf(loops: ReadonlyMap<Rule, LeftLoop>, plan: Decisions): Map<Rule, PrecedenceTable> {
  const tighter = new Map<Rule, Rule>();
  const claimed = new Set<Rule>();
  for (const [rule, loop] of loops) {
    const next = loop.base.length === 1 ? passedOnBy(rule, loop.base[0], plan) : null;
    if (!next || claimed.has(next) || loop.early.length > 0 || loops.get(next)?.early.length !== 0) continue;
    if (plan.trimmed.has(next) !== plan.trimmed.has(rule)) continue;
    const isBare = !plan.isWrapped(next) && labelsOfRule(next, plan.grammar) === null;
    if (!isBare || next.skipsWhitespace !== rule.skipsWhitespace || plan.options.memoize === "all") continue;
    tighter.set(rule, next);
    claimed.add(next);
  }
  const tables = new Map<Rule, PrecedenceTable>();
  for (const loosest of [...loops.keys()].filter((rule) => !claimed.has(rule))) {
    const levels: Level[] = [];
    let base = choice([]);
    for (let rule: Rule | undefined = loosest; rule; rule = tighter.get(rule)) {
      const loop = loops.get(rule);
      if (!loop) break;
      const rewinds = rule.skipsWhitespace && loop.tails.some(({ rest }) => startsWithOwnSkip(rest, plan));
      const tails = lowerTails(rule, loop, rule.skipsWhitespace && !rewinds, plan);
      levels.push({ rule, seed: loop.seed, rewinds, ...guarded(tails) });
      if (!tighter.has(rule)) base = lowerArms(rule, loop.base, "value", plan);
    }
    const precedence: PrecedenceTable = { levels, base, skips: loosest.skipsWhitespace };
    for (const { rule } of levels) tables.set(rule, precedence);
  }
  return tables;
}

function guarded(tails: readonly Step[]): Pick<Level, "guard" | "tails"> {
  const guards = tails.map((tail) => splitGuard(tail)[0]);
  if (!guards.every((guard) => guard !== null)) return { guard: null, tails: choice(tails) };
  const expected = guards.flatMap((guard) => guard.expected ?? []);
  return {
    guard: { kind: "guard", units: union(guards.map(({ units }) => units)), expected },
    tails: choice(tails),
  };
}
