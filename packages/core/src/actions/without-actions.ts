import { type Expr, type ExprOf, OWN_VALUE } from "../model/expr.ts";
import type { Grammar, Rule } from "../model/grammar.ts";
import { variablesOf } from "../model/terms.ts";
import { descendantsOf, findAll, mapChildren } from "../model/traverse.ts";

/** The externs that the grammar's actions use, without which they cannot run. */
export function externsOfActions({ rules, declarations }: Grammar): string[] {
  const used = new Set<string>();
  for (const action of findAll("action", rules).filter(({ term }) => term.kind !== "code")) {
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

export function hasCode({ rules, preludes = [] }: Grammar): boolean {
  return preludes.length > 0 || rules.some((rule) => rule.declaredType?.kind === "code" || codeIn(rule).length > 0);
}

/** The rule's tests, and its actions that are TypeScript. */
export function codeIn({ body }: Rule): (ExprOf<"test"> | ExprOf<"action">)[] {
  return descendantsOf(body).flatMap((expr) =>
    expr.kind === "test" || (expr.kind === "action" && expr.term.kind === "code") ? [expr] : [],
  );
}

/** As `withoutActions`, and with no TypeScript left to run. Every test holds. */
export function withoutCode(grammar: Grammar): Grammar {
  const strip = (expr: Expr): Expr =>
    expr.kind === "test" ? { kind: "sequence", items: [], span: expr.span } : mapChildren(expr, strip);
  const { rules, ...rest } = withoutActions(grammar);
  const stripped = rules.map((rule) => ({
    ...rule,
    body: strip(rule.body),
    recovery: rule.recovery && strip(rule.recovery),
  }));
  return { ...rest, rules: stripped, preludes: [] };
}

function asNode(rule: Rule): Rule {
  if (findAll("action", [rule]).length === 0) return { ...rule, declaredType: null };
  const strip = (expr: Expr): Expr => {
    if (expr.kind === "action") return strip(expr.body);
    if (expr.kind !== "field") return mapChildren(expr, strip);
    if (expr.name.startsWith("$")) return { ...expr, name: "children", collects: true };
    return expr.name === OWN_VALUE ? { ...expr, name: "value" } : expr;
  };
  return { ...rule, body: strip(rule.body), checks: [], declaredType: null };
}
