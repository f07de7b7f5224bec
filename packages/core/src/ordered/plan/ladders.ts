import { union } from "../../model/char-set.ts";
import { getRule, OWN_VALUE, type Rule } from "../../model/grammar.ts";
import { getShape, wrapperTagOf } from "../../shapes/unions.ts";
import { labelOfRule } from "../expectations.ts";
import { lowerArms, lowerTails } from "./bodies.ts";
import type { LeftLoop } from "./left-loops.ts";
import type { Decisions } from "./lower.ts";
import { choice, type Step, type StepOf, splitGuard } from "./steps.ts";

/**
 * Left-recursive loops, each with the next as its base: the levels of an expression language. They run as one loop,
 * by precedence climbing, so that an operand costs one call rather than one for each level.
 */
export interface Ladder {
  /** From the loosest to the tightest. */
  readonly levels: readonly Level[];
  /** The base of the tightest level. */
  readonly base: Step;
  /** Whitespace is skipped before the tails are tried. */
  readonly skips: boolean;
}

export interface Level {
  readonly rule: Rule;
  /** What any of the tails must start with, where that is known. */
  readonly guard: StepOf<"guard"> | null;
  readonly tails: Step;
}

/** The ladder of each rule that has a loop. It may have only the one level. */
export function laddersOf(loops: ReadonlyMap<Rule, LeftLoop>, plan: Decisions): Map<Rule, Ladder> {
  const tighter = new Map<Rule, Rule>();
  const claimed = new Set<Rule>();
  for (const [rule, loop] of loops) {
    const next = passedOnBy(rule, loop, plan);
    if (!next || claimed.has(next) || loop.early.length > 0 || loops.get(next)?.early.length !== 0) continue;
    const isBare = !plan.needsValue(next) && labelOfRule(next, plan.grammar) === null;
    if (!isBare || next.skipsWhitespace !== rule.skipsWhitespace || plan.options.memoize === "all") continue;
    tighter.set(rule, next);
    claimed.add(next);
  }
  const ladders = new Map<Rule, Ladder>();
  for (const loosest of [...loops.keys()].filter((rule) => !claimed.has(rule))) {
    const levels: Level[] = [];
    let base = choice([]);
    for (let rule: Rule | undefined = loosest; rule; rule = tighter.get(rule)) {
      const loop = loops.get(rule);
      if (!loop) break;
      levels.push(levelOf(rule, lowerTails(rule, loop, plan)));
      if (!tighter.has(rule)) base = lowerArms(rule, loop.base, "value", plan);
    }
    const ladder: Ladder = { levels, base, skips: loosest.skipsWhitespace };
    for (const { rule } of levels) ladders.set(rule, ladder);
  }
  return ladders;
}

function levelOf(rule: Rule, tails: readonly Step[]): Level {
  const guards = tails.map((tail) => splitGuard(tail)[0]);
  if (!guards.every((guard) => guard !== null)) return { rule, guard: null, tails: choice(tails) };
  const expected = guards.flatMap((guard) => guard.expected ?? []);
  return {
    rule,
    guard: { kind: "guard", units: union(guards.map(({ units }) => units)), expected },
    tails: choice(tails),
  };
}

/** The rule whose value the loop's only base arm passes on as it is. */
function passedOnBy(rule: Rule, { base: [arm, other] }: LeftLoop, { analysis, grammar }: Decisions): Rule | null {
  const field = arm?.kind === "action" ? arm.body : arm;
  if (other || field?.kind !== "field" || field.body.kind !== "call") return null;
  const shape = getShape(analysis, rule.name);
  const member = { kind: "rule", rule: field.body.rule } as const;
  const isAliased =
    shape.kind === "alias" &&
    field.name === OWN_VALUE &&
    shape.slot.arity !== "many" &&
    wrapperTagOf(shape.slot, member, analysis) === null;
  const isReturned = arm?.kind === "action" && arm.term.kind === "variable" && arm.term.name === field.name;
  return isAliased || isReturned ? getRule(grammar, member.rule) : null;
}
