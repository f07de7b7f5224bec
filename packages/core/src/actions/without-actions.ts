import { type Expr, OWN_VALUE } from "../model/expr.ts";
import type { Grammar, Rule } from "../model/grammar.ts";
import { variablesOf } from "../model/terms.ts";
import { armsOf, descendantsOf, mapChildren } from "../model/traverse.ts";

/** The externs that the grammar's actions use, without which they cannot run. */
export function externsOfActions({ rules, declarations }: Grammar): string[] {
  const used = new Set<string>();
  for (const action of rules.flatMap(({ body }) => armsOf(body))) {
    if (action.kind !== "action") continue;
    const fields = descendantsOf(action.body).flatMap((expr) => (expr.kind === "field" ? [expr.name] : []));
    for (const name of variablesOf(action.term)) if (!fields.includes(name)) used.add(name);
  }
  return declarations.filter(({ kind, name }) => kind === "variable" && used.has(name)).map(({ name }) => name);
}

/**
 * The same language, with a syntax tree for a value. A rule with actions gives a node of its variables instead, and
 * numbered slots become its `children`.
 */
export function withoutActions(grammar: Grammar): Grammar {
  return { ...grammar, rules: grammar.rules.map(asNode), declarations: [] };
}

function asNode(rule: Rule): Rule {
  if (!armsOf(rule.body).some(({ kind }) => kind === "action")) return rule;
  const strip = (expr: Expr): Expr => {
    if (expr.kind === "action") return strip(expr.body);
    if (expr.kind !== "field") return mapChildren(expr, strip);
    if (expr.name.startsWith("$")) return { ...expr, name: "children", collects: true };
    return expr.name === OWN_VALUE ? { ...expr, name: "value" } : expr;
  };
  return { ...rule, body: strip(rule.body), checks: [] };
}
