import type { CharSet, PlanContext } from "@tbnf/core";
import {
  charClassOf,
  type Expr,
  type Grammar,
  getRule,
  type LeftLoop,
  leftLoopOf,
  type Rule,
  reachableFrom,
  trimmedRulesOf,
} from "@tbnf/core";

/** How an editor treats the rules of a grammar over characters. */
export interface RuleClasses {
  /** Words, strings and comments: what another grammar would have for tokens. Recovery does not look into them. */
  readonly words: ReadonlySet<Rule>;
  /** Words that are one leaf, whatever they call. */
  readonly quiet: ReadonlySet<Rule>;
  /** The rules whose values a check may see. */
  readonly valued: ReadonlySet<Rule>;
  /** The left-recursive rules that run as loops. */
  readonly loops: ReadonlyMap<Rule, LeftLoop>;
}

export function classifyRules(facts: PlanContext, start: string): RuleClasses {
  const { grammar, callees, whitespace } = facts;
  const rules = [...new Set([...grammar.rules, whitespace])];
  const isText = (rule: Rule): boolean => rule.yields !== "structure" || rule.body.kind === "extern";
  const skips = (rule: Rule): boolean => rule.skipsWhitespace && rule.body.kind !== "extern";
  const callers = new Map<Rule, Rule[]>(rules.map((rule) => [rule, []]));
  for (const rule of rules) for (const callee of callees(rule)) callers.get(callee)?.push(rule);
  const leadingTo = (test: (rule: Rule) => boolean): Set<Rule> =>
    reachableFrom(rules.filter(test), (rule) => callers.get(rule) ?? []);
  const skipping = leadingTo(skips);
  const needingCells = leadingTo((rule) => skips(rule) || (rule.checks.length > 0 && !isText(rule)));
  // Where the start rule does not skip, rules that do not skip are the syntax.
  const tight = reachableFrom([getRule(grammar, start)], (rule) => (skips(rule) || isText(rule) ? [] : callees(rule)));
  const words = rules.filter(
    (rule) => isText(rule) || rule === whitespace || (!skipping.has(rule) && !tight.has(rule) && !rule.recovery),
  );
  const trimmed = trimmedRulesOf(facts);
  const loops = grammar.rules.flatMap((rule) => {
    // After an empty seed, a tail could call the rule where it has just been entered.
    const isSoleMark = facts.leftCycles.get(rule)?.every((member) => member.allowsLeftRecursion === (member === rule));
    const loop =
      facts.isNullable(rule.body) || trimmed.has(rule) || !isSoleMark ? null : leftLoopOf(rule, facts, trimmed);
    return loop?.seed === rule && loop.tails.every(({ owner }) => owner === rule || !owner.recovery)
      ? [[rule, loop] as const]
      : [];
  });
  return {
    loops: new Map(loops),
    words: new Set(words),
    quiet: new Set(rules.filter((rule) => isText(rule) && !needingCells.has(rule))),
    valued: reachableFrom(
      rules.filter((rule) => rule.checks.length > 0),
      (rule) => (isText(rule) ? [] : callees(rule)),
    ),
  };
}

/** The characters of which the expression matches one, where that can be a single step that leaves no node. */
export function plainClassOf(expr: Expr, grammar: Grammar, inWord: boolean): CharSet | null {
  const isLost = (part: Expr): boolean =>
    part.kind === "field" ||
    (part.kind === "call" && getRule(grammar, part.rule).yields !== "char") ||
    (part.kind === "literal" && !inWord);
  const consumed = (part: Expr): Expr[] =>
    (part.kind === "sequence" ? part.items.slice(-1) : part.kind === "choice" ? [...part.arms] : [])
      .flatMap(consumed)
      .concat(part);
  return consumed(expr).some(isLost) ? null : charClassOf(expr, grammar, "refuse-checks");
}
