import { remembered } from "@tbnf/runtime";
import { componentsOf, isCycle, reachableFrom } from "../graph.ts";
import type { Expr } from "../model/expr.ts";
import { descendantsOf, referencesOf } from "../model/traverse.ts";

/** What a rule of a grammar and a lexer rule have in common. */
export interface NamedExpr {
  readonly name: string;
  readonly body: Expr;
}

/** Which rules call which. A call of a rule that is not among them leads nowhere. */
export interface CallGraph<Rule extends NamedExpr> {
  readonly rules: readonly Rule[];
  ruleNamed(name: string): Rule | undefined;
  /** Each once, in the order of the body. */
  callees(rule: Rule): readonly Rule[];
  /** The groups of rules that lead to each other, each after those that it calls. */
  readonly components: readonly (readonly Rule[])[];
  /** The rules that lead to themselves. */
  readonly recursive: ReadonlySet<Rule>;
  /** The roots and all that they lead to, nearest first. */
  reachable(roots: Iterable<Rule>): Set<Rule>;
  /** The rules that hold such an expression, or lead to one that does. */
  rulesReaching(test: (expr: Expr) => boolean): Set<Rule>;
}

export function callGraphOf<Rule extends NamedExpr>(rules: readonly Rule[]): CallGraph<Rule> {
  const named = new Map(rules.toReversed().map((rule) => [rule.name, rule]));
  const known = new Map<Rule, readonly Rule[]>();
  const callees = (rule: Rule): readonly Rule[] =>
    remembered(known, rule, () => referencesOf(rule.body).flatMap((name) => named.get(name) ?? []));
  const components = componentsOf(rules, callees);
  return {
    rules,
    ruleNamed: (name) => named.get(name),
    callees,
    components,
    recursive: new Set(components.filter((component) => isCycle(component, callees)).flat()),
    reachable: (roots) => reachableFrom(roots, callees),
    rulesReaching(test) {
      const found = new Set<Rule>();
      const reaches = (rule: Rule): boolean =>
        callees(rule).some((callee) => found.has(callee)) || descendantsOf(rule.body).some(test);
      for (const component of components) if (component.some(reaches)) for (const rule of component) found.add(rule);
      return found;
    },
  };
}
