import { type Expr, type ExprOf, getRule, OWN_VALUE, type Rule } from "../../model/grammar.ts";
import { armsOf, itemsOf } from "../../model/traverse.ts";
import { getShape } from "../../shapes/unions.ts";
import { labelOfRule } from "../expectations.ts";
import { leftCallsIn } from "../left-calls.ts";
import type { Facts } from "./facts.ts";

/** Left recursion that means the same as `early | base {tails}`. */
export interface LeftLoop {
  /** Arms before the recursive ones. Growing would only match them again, so they are final. */
  readonly early: readonly Expr[];
  readonly tails: readonly Tail[];
  readonly base: readonly Expr[];
}

/** An arm that starts with the recursive call, in the rule itself or in one that it reaches through `@:`. */
export interface Tail {
  readonly owner: Rule;
  readonly arm: Expr;
  readonly seed: Expr;
  readonly rest: Expr;
  /** The `@:` fields that lead from the owner back out to the rule. */
  readonly via: readonly { readonly rule: Rule; readonly field: ExprOf<"field"> }[];
}

export function leftLoopOf(rule: Rule, facts: Facts, ragged: ReadonlySet<Rule>): LeftLoop | null {
  const cycle = facts.leftCycles.get(rule);
  if (!cycle || !facts.rewrites || !rule.allowsLeftRecursion) return null;
  const isPlain = (member: Rule): boolean =>
    member.checks.length === 0 &&
    !ragged.has(member) &&
    member.skipsWhitespace === rule.skipsWhitespace &&
    (member === rule || (!member.allowsLeftRecursion && labelOfRule(member, facts.grammar) === null));
  if (!cycle.every(isPlain) || (rule.skipsWhitespace && !facts.dropsSkips)) return null;

  const entersCycle = (arm: Expr): boolean =>
    leftCallsIn(arm, facts.canBeEmpty).some((call) => cycle.includes(getRule(facts.grammar, call.rule)));
  const arms = armsOf(rule.body);
  const first = arms.findIndex(entersCycle);
  const afterLast = arms.findLastIndex(entersCycle) + 1;

  function tailsOf(owner: Rule, arm: Expr, via: Tail["via"]): (Tail | null)[] {
    const [seed, ...items] = itemsOf(arm.kind === "action" ? arm.body : arm);
    const rest: Expr = { kind: "sequence", items, span: arm.span };
    if (seed && calleeOf(seed) === rule.name) return [facts.canBeEmpty(rest) ? null : { owner, arm, seed, rest, via }];
    if (arm.kind !== "field" || arm.name !== OWN_VALUE || arm.body.kind !== "call") return [null];
    const helper = getRule(facts.grammar, arm.body.rule);
    const shape = getShape(facts.analysis, owner.name);
    const isSingle = shape.kind === "alias" && shape.slot.arity !== "many";
    if (!isSingle || !cycle?.includes(helper) || via.some((step) => step.rule === helper) || helper === owner)
      return [null];
    return armsOf(helper.body).flatMap((inner) => tailsOf(helper, inner, [{ rule: owner, field: arm }, ...via]));
  }

  const tails = arms.slice(first, afterLast).flatMap((arm) => tailsOf(rule, arm, []));
  const base = arms.slice(afterLast);
  return base.length > 0 && tails.every((tail) => tail !== null) ? { early: arms.slice(0, first), tails, base } : null;
}

function calleeOf(expr: Expr): string | null {
  return expr.kind === "field" ? calleeOf(expr.body) : expr.kind === "call" ? expr.rule : null;
}
