import {
  type Analysis,
  armsOf,
  type Expr,
  flatArmsOf,
  getRule,
  namedRules,
  type Rule,
  reachableFrom,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { Effort } from "./effort.ts";
import { flatPartsOf } from "./ordered/sequences.ts";
import { quote, type Warning } from "./warning.ts";

const MOST_STEPS = 1_000_000;

/** Arms that have their own rule at both ends, unless precedence or an option settles how they group. */
export function twoSidedRecursion({ grammar }: Analysis): Warning[] {
  const aliases = new Map<Rule, Rule[]>();
  const calleeOf = (expr: Expr | undefined): Rule[] => (expr?.kind === "call" ? [getRule(grammar, expr.rule)] : []);
  const wholeArmsOf = (rule: Rule): Rule[] =>
    remembered(aliases, rule, () =>
      flatArmsOf(rule.body)
        .map(flatPartsOf)
        .flatMap((items) => (items.length === 1 ? calleeOf(items[0]) : [])),
    );
  const effort = new Effort(MOST_STEPS);
  const canBe = (operand: Rule, rule: Rule): boolean =>
    reachableFrom([operand], (it) => (effort.spend(1) ? wholeArmsOf(it) : [])).has(rule);
  // An operator table says how each of its operators groups.
  return namedRules(grammar).flatMap((rule) =>
    armsOf(rule.body)
      .filter((arm) => !(arm.kind === "arm" && arm.rightAssociative))
      .flatMap(flatArmsOf)
      .flatMap((arm): Warning[] => {
        const items = flatPartsOf(arm);
        const [left] = calleeOf(items[0]);
        const [right] = calleeOf(items.at(-1));
        if (!left || !right || items.length < 2 || (rule.armsHavePrecedence && left === rule && right === rule))
          return [];
        if (!canBe(right, rule) || !canBe(left, rule)) return [];
        const operator = items.length > 2 ? " op " : " ";
        const grouping = `a${operator}b${operator}c is read as a${operator}(b${operator}c)`;
        const message = `${quote(arm)} is both left- and right-recursive, and associates to the right: ${grouping}`;
        const hint = rule.armsHavePrecedence
          ? `to associate to the left, make it an arm of ${left.tag} that starts and ends with ${left.tag}`
          : "to associate to the left, end it with the rule that binds tighter; to keep it as it is, start it with that";
        return [{ code: "two-sided-recursion", span: arm.span, message, hint }];
      }),
  );
}
