import type { RuntimeExpr } from "../exprs.ts";
import { numberOfRule, type RuntimeGrammar, type RuntimeRule, ruleAt } from "../grammar.ts";

type ArmWeight = [arm: RuntimeExpr, weight: number];

export function weightsOfArms(
  grammar: RuntimeGrammar,
  given: Readonly<Record<string, readonly number[] | undefined>>,
): Map<RuntimeExpr, number> {
  const weights = Object.entries(given).flatMap(([name, list]): ArmWeight[] => {
    const rule = ruleAt(grammar, numberOfRule(grammar, name));
    if (!list) return [];
    const isTable = rule.operators.length > 0;
    const { length } = isTable ? rule.operators : rule.arms;
    if (list.length !== length || !list.every((weight) => Number.isFinite(weight) && weight >= 0)) {
      const each = isTable ? "each operator and the last for the atom" : "each arm";
      throw new RangeError(`the weights of ${name} must be ${length} numbers from 0 up, one for ${each}`);
    }
    return isTable ? weightsInTable(grammar, rule, list) : rule.arms.map((arm, at) => [arm, list[at] ?? 1]);
  });
  return new Map(weights);
}

/**
 * For the arms of a table's levels, given a weight for each operator and the atom, by default 1. The way on to tighter
 * levels weighs as much as all that it leads to, so that an operator's chance does not depend on its level.
 */
export function weightsInTable(grammar: RuntimeGrammar, table: RuntimeRule, given: readonly number[]): ArmWeight[] {
  const own = table.operators.map(([rule, arm], at) => ({ rule: ruleAt(grammar, rule), arm, weight: given[at] ?? 1 }));
  return [...new Set(own.map(({ rule }) => rule))].flatMap((rule) => {
    const tighter = own.reduce((sum, it) => sum + (it.rule.level < rule.level ? it.weight : 0), 0);
    return rule.arms.map(
      (arm, at): ArmWeight => [arm, own.find((it) => it.rule === rule && it.arm === at)?.weight ?? tighter],
    );
  });
}
