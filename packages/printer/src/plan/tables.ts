import { armsOf, descendantsOf, type Expr, type Grammar, getRule, type Rule } from "@tbnf/core";
import type { RuntimeRule } from "../runtime/grammar.ts";

export type TableTraits = Partial<
  Pick<RuntimeRule, "name" | "part" | "table" | "level" | "postfixLevel" | "operators">
>;

/** The traits of each operator table, and of the rules that it was expanded to. */
export function tableTraitsOf(grammar: Grammar): Map<Rule, TableTraits> {
  const traits = new Map<Rule, TableTraits>();
  const calleesOf = (expr: Expr, part: Rule["part"]): Rule[] =>
    descendantsOf(expr)
      .flatMap((it) => (it.kind === "call" ? [getRule(grammar, it.rule)] : []))
      .filter((rule) => rule.part === part);
  const allLevels = grammar.rules.filter(({ part }) => part === "level").reverse();

  for (const name of new Set(allLevels.flatMap(({ typeRule }) => typeRule ?? []))) {
    const whole = getRule(grammar, name);
    const table = grammar.rules.indexOf(whole);
    const operators: { place: [rule: number, arm: number]; start: number }[] = [];
    let postfixLevel = 0;
    for (const [level, rule] of allLevels.filter(({ typeRule }) => typeRule === name).entries()) {
      const arms = armsOf(rule.body);
      // The last arm is the next level, or the atom.
      for (const [at, arm] of arms.slice(0, -1).entries()) {
        const [operator] = calleesOf(arm, "operator");
        const body = operator?.body ?? arm;
        if (level > 0 && calleesOf(body, "level").length === 1) postfixLevel = level;
        if (operator) traits.set(operator, { name: operator.tag, part: "operator", table, level, postfixLevel });
        operators.push({ place: [grammar.rules.indexOf(rule), at], start: body.span.start });
      }
      if (level === 0) operators.push({ place: [grammar.rules.indexOf(rule), arms.length - 1], start: Infinity });
      traits.set(rule, { name, part: "level", table, level, postfixLevel });
    }
    traits.set(whole, { table, operators: operators.sort((a, b) => a.start - b.start).map(({ place }) => place) });
  }
  return traits;
}
