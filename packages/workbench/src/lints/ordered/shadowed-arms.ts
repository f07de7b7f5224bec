import {
  armsOf,
  type CharSet,
  canRefuse,
  descendantsOf,
  type Expr,
  findAll,
  flatArmsOf,
  hasChar,
  type Rule,
} from "@tbnf/core";
import { Effort } from "../effort.ts";
import { quote, type Warning } from "../warning.ts";
import type { LintContext } from "./context.ts";
import { Coverage, type ExprInRule } from "./coverage.ts";
import { leadOf, partingOf } from "./leads.ts";
import { groupsIn } from "./sequences.ts";

const MOST_PAIRS = 20_000_000;

/** An arm that never matches, and the earlier ones that match in its place. */
export interface Shadow {
  readonly rule: Rule;
  readonly arm: Expr;
  readonly winners: readonly [Expr, ...Expr[]];
  /** The winner may end the parse rather than match. */
  readonly isCutOff?: true;
}

export function shadowedArms(context: LintContext): Warning[] {
  return shadowsOf(context).map((it) => ({ code: "shadowed-arm", span: it.arm.span, ...explain(it, context) }));
}

export function shadowsOf(context: LintContext): Shadow[] {
  const coverage = new Coverage(context);
  const effort = new Effort(MOST_PAIRS);
  return context.grammar.rules.flatMap((rule) => {
    const isLookedAt = context.lookedAt.has(rule);
    const inLookaheads = new Set(findAll("lookahead", [rule]).flatMap((it) => descendantsOf(it)));
    // Within a lookahead, an action that calls `fail` makes way for the next arm.
    const refusing = new Set(isLookedAt ? armsOf(rule.body).filter(canRefuse).flatMap(flatArmsOf) : []);
    return groupsIn(rule.body, flatArmsOf).flatMap((arms) => {
      const heads = arms.map((expr) => ({
        expr,
        first: context.firstChars(expr),
        isNullable: context.isNullable(expr),
        lead: leadOf(expr, context.grammar),
      }));
      return heads.flatMap((head, index): Shadow[] => {
        if (coverage.isExhausted || !effort.spend(index)) return [];
        const arm = head.expr;
        const inRule = (expr: Expr): ExprInRule => ({ expr, skips: rule.skipsWhitespace });
        const covers = (expr: Expr): boolean => coverage.covers(inRule(expr), [inRule(arm)], rule);
        const preempts = (expr: Expr): boolean =>
          context.stops.within(expr) && coverage.preempts(inRule(expr), [inRule(arm)], rule);
        const rivals = heads
          .slice(0, index)
          .filter(({ expr, lead }) => partingOf(lead, head.lead) < 0 && !refusing.has(expr))
          .filter(({ first, isNullable }) => isNullable || mayMeet(first, head.first) || mayMeet(head.first, first))
          .map(({ expr }) => expr);
        const winner = rivals.find(covers);
        if (winner) return [{ rule, arm, winners: [winner] }];
        const cutter = isLookedAt || inLookaheads.has(arm) ? undefined : rivals.find(preempts);
        if (cutter) return [{ rule, arm, winners: [cutter], isCutOff: true }];
        const [first, ...others] = rivals;
        const isCoveredJointly = first && others.length > 0 && covers({ kind: "choice", arms: rivals, span: arm.span });
        return isCoveredJointly ? [{ rule, arm, winners: [first, ...others] }] : [];
      });
    });
  });
}

/** Quicker than `overlaps`, as it looks only at where the first few ranges start. */
function mayMeet(sampled: CharSet, set: CharSet): boolean {
  return sampled.slice(0, 8).some(([code]) => hasChar(set, code));
}

function explain({ rule, arm, winners, isCutOff }: Shadow, context: LintContext): Pick<Warning, "message" | "hint"> {
  const [winner] = winners;
  if (isCutOff) {
    return {
      message: `${quote(arm)} never matches, because ${quote(winner)} before it matches or ends the parse wherever it would`,
      hint: "no other arm is tried after a ~ or a ^, so put this arm first, or move the mark past what the two share",
    };
  }
  const culprit = winners.length > 1 ? "the arms before it match" : `${quote(winner)} before it matches`;
  if (winners.length === 1 && context.cannotFail(winner)) {
    return {
      message: `${quote(arm)} is never tried, because ${quote(winner)} before it cannot fail`,
      hint: "an arm that cannot fail goes last",
    };
  }
  const cycle = context.leftCycles.get(rule) ?? [];
  const recurses = (expr: Expr): boolean =>
    context.leftCallsIn(expr).some((call) => cycle.some(({ name }) => name === call.rule));
  if (recurses(arm) && !winners.some(recurses)) {
    return {
      message: `the left-recursive arm ${quote(arm)} never matches, because ${culprit} first`,
      hint: "put the base case after the left-recursive arms",
    };
  }
  return {
    message: `${quote(arm)} never matches, because ${culprit} wherever it would`,
    hint: "the first arm that matches wins, so put the longer or more specific one first",
  };
}
