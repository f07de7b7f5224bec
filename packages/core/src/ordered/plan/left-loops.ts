import { type Expr, type ExprOf, OWN_VALUE } from "../../model/expr.ts";
import { getRule, type Rule } from "../../model/grammar.ts";
import { armsOf, itemsOf } from "../../model/traverse.ts";
import { memberOf } from "../../shapes/infer.ts";
import { getShape, wrapperTagOf } from "../../shapes/unions.ts";
import { labelsOfRule } from "../expectations.ts";
import type { PlanContext } from "./context.ts";

/**
 * A rule that means the same as `early | base {tails}`, which is the usual form of left recursion, or as
 * `early | base [tails]`, as `Atom '^' Power | Atom` does.
 */
export interface LeftLoop {
  /** What the tails start with: the rule itself if they repeat, and otherwise its base. */
  readonly seed: Rule;
  /** Arms before the tails. Growing would only match them again, so they are final. */
  readonly early: readonly Expr[];
  readonly tails: readonly Tail[];
  readonly base: readonly Expr[];
}

/** An arm that starts with the seed, in the rule itself or in one that it reaches through `@:`. */
export interface Tail {
  readonly owner: Rule;
  readonly arm: Expr;
  readonly seed: Expr;
  readonly rest: Expr;
  /** The `@:` fields that lead from the owner back out to the rule. */
  readonly via: readonly { readonly rule: Rule; readonly field: ExprOf<"field"> }[];
}

const DEEPEST_HELPER = 4;

export function leftLoopOf(rule: Rule, facts: PlanContext, trimmed: ReadonlySet<Rule>): LeftLoop | null {
  // A trace shows no level of an operator table, so those are loops in any case.
  const mayLoop = facts.rewrites || (facts.options.optimize && rule.part === "level");
  if (!mayLoop || (rule.skipsWhitespace && !facts.dropsSkips)) return null;
  const canMerge = (helper: Rule): boolean =>
    helper.checks.length === 0 &&
    (trimmed.has(rule) || !trimmed.has(helper)) &&
    helper.skipsWhitespace === rule.skipsWhitespace &&
    labelsOfRule(helper, facts.grammar) === null;
  const cycle = facts.leftCycles.get(rule);
  return cycle
    ? repeatingLoop(rule, cycle, facts, canMerge)
    : singleLoop(
        rule,
        facts,
        (helper) =>
          canMerge(helper) && !helper.memoize && !(helper.allowsLeftRecursion && facts.leftCycles.has(helper)),
      );
}

function repeatingLoop(
  rule: Rule,
  cycle: readonly Rule[],
  facts: PlanContext,
  canMerge: (helper: Rule) => boolean,
): LeftLoop | null {
  if (rule.checks.length > 0 || !growsAlone(rule, cycle, facts)) return null;
  if (!cycle.every((member) => member === rule || canMerge(member))) return null;
  const entersCycle = (arm: Expr): boolean =>
    facts.leftCallsIn(arm).some((call) => cycle.includes(getRule(facts.grammar, call.rule)));
  const arms = armsOf(rule.body);
  const first = arms.findIndex(entersCycle);
  const afterLast = arms.findLastIndex(entersCycle) + 1;
  const tails = arms.slice(first, afterLast).flatMap((arm) => tailsOf(rule, arm, [], rule, facts, canMerge));
  const base = arms.slice(afterLast);
  if (base.length === 0 || !tails.every((tail) => tail !== null)) return null;
  // After an empty seed, a tail could call the rule again where it started, which only a seed can answer.
  if (facts.isNullable(rule.body) && tails.some(({ rest }) => entersCycle(rest))) return null;
  return { seed: rule, early: arms.slice(0, first), tails, base };
}

/**
 * Whether the cycle grows as it would with `@leftrec` on this rule and no other. A mark on a rule that is only reached
 * from here adds nothing. Where that is the cycle's one other rule, it does the growing for this one.
 */
function growsAlone(rule: Rule, cycle: readonly Rule[], { calledOnce, enteredSkipped }: PlanContext): boolean {
  const isPrivate = (member: Rule): boolean => member === rule || calledOnce.has(member);
  if (!rule.allowsLeftRecursion)
    return cycle.length === 2 && cycle.every(isPrivate) && (!rule.skipsWhitespace || enteredSkipped.has(rule));
  return cycle.every((member) => member === rule || !member.allowsLeftRecursion) || cycle.every(isPrivate);
}

function singleLoop(rule: Rule, facts: PlanContext, canMerge: (helper: Rule) => boolean): LeftLoop | null {
  const early = armsOf(rule.body).slice(0, -1);
  const base = armsOf(rule.body).slice(-1);
  const seed = passedOnBy(rule, base[0], facts);
  if (!seed || (rule.skipsWhitespace && !facts.enteredSkipped.has(rule))) return null;
  const tails: Tail[] = [];
  for (let arm = early.at(-1); arm; arm = early.at(-1)) {
    const found = tailsOf(rule, arm, [], seed, facts, canMerge);
    if (!found.every((tail) => tail !== null)) break;
    tails.unshift(...found);
    early.pop();
  }
  return tails.length > 0 ? { seed, early, tails, base } : null;
}

/** With a null for each part of the arm that is not a tail. */
function tailsOf(
  owner: Rule,
  arm: Expr,
  via: Tail["via"],
  seedRule: Rule,
  facts: PlanContext,
  canMerge: (helper: Rule) => boolean,
): (Tail | null)[] {
  const [seed, ...items] = itemsOf(arm.kind === "action" ? arm.body : arm);
  const rest: Expr = { kind: "sequence", items, span: arm.span };
  if (seed && calleeOf(seed) === seedRule.name)
    return [facts.isNullable(rest) ? null : { owner, arm, seed, rest, via }];
  if (arm.kind !== "field" || arm.name !== OWN_VALUE || arm.body.kind !== "call") return [null];
  const helper = getRule(facts.grammar, arm.body.rule);
  const shape = getShape(facts.analysis, owner.name);
  const isSingle = shape.kind === "alias" && shape.slot.arity !== "many";
  if (!isSingle || !canMerge(helper) || via.length >= DEEPEST_HELPER) return [null];
  return armsOf(helper.body).flatMap((inner) =>
    tailsOf(helper, inner, [{ rule: owner, field: arm }, ...via], seedRule, facts, canMerge),
  );
}

function calleeOf(expr: Expr): string | null {
  return expr.kind === "field" ? calleeOf(expr.body) : expr.kind === "call" ? expr.rule : null;
}

/** The rule whose value the arm passes on as it is, if that is all that it does. */
export function passedOnBy(rule: Rule, arm: Expr | undefined, { analysis, grammar }: PlanContext): Rule | null {
  const field = arm?.kind === "action" ? arm.body : arm;
  if (field?.kind !== "field" || field.body.kind !== "call") return null;
  const shape = getShape(analysis, rule.name);
  const isAliased =
    shape.kind === "alias" &&
    shape.slot.arity !== "many" &&
    wrapperTagOf(shape.slot, memberOf(field), analysis) === null;
  const isReturned = arm?.kind === "action" && arm.term.kind === "variable" && arm.term.name === field.name;
  return isAliased || isReturned ? getRule(grammar, field.body.rule) : null;
}
