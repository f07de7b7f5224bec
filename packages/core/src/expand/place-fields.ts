import { type Expr, type ExprOf, OWN_VALUE } from "../model/expr.ts";
import type { Grammar, Rule } from "../model/grammar.ts";
import { armsOf, childrenOf, findAll, mapChildren } from "../model/traverse.ts";

/** Moves each field onto the calls, tokens and literals that it stores, and drops those of rules that yield text. */
export function placeFields(grammar: Grammar): Grammar {
  const rules = grammar.rules.map((rule) => ({
    ...rule,
    body: withoutGroups(placeInRule(rule)),
    recovery: rule.recovery && withoutGroups(withoutFields(rule.recovery)),
  }));
  return { ...grammar, rules };
}

/** The body, with a `remember` around each field that a `@same` names. */
export function rememberingFields(rule: Rule): Expr {
  const reused = new Set(findAll("same", [rule]).map(({ field }) => field));
  return reused.size > 0 ? remembering(reused, rule.body) : rule.body;
}

function placeInRule(rule: Rule): Expr {
  const body = rememberingFields(rule);
  if (rule.yields !== "structure") return withoutFields(body);
  const placed = place(body, rule.isUntagged);
  if (rule.declaredType === null && !armsOf(placed).some((arm) => arm.kind === "action")) return placed;
  return placed.kind === "choice" ? mapChildren(placed, passingOn) : passingOn(placed);
}

/** Beside arms with actions, `@:` passes its value on. */
export function passingOn(arm: Expr): Expr {
  const { span } = arm;
  return arm.kind === "action"
    ? arm
    : { kind: "action", body: arm, term: { kind: "variable", name: OWN_VALUE, span }, span };
}

/** The text that `@same` needs is kept apart from the field, since a rule that is only matched has no fields. */
function remembering(names: ReadonlySet<string>, expr: Expr): Expr {
  const body = mapChildren(expr, (child) => remembering(names, child));
  return expr.kind === "field" && names.has(expr.name)
    ? { kind: "remember", field: expr.name, body, span: expr.span }
    : body;
}

export function withoutFields(expr: Expr): Expr {
  return expr.kind === "field" ? withoutFields(expr.body) : mapChildren(expr, withoutFields);
}

/** A field over a sequence stores its text, whatever is within. */
function withoutGroups(expr: Expr): Expr {
  if (expr.kind !== "group") return mapChildren(expr, withoutGroups);
  const body = withoutGroups(expr.body);
  return expr.role === "text" && body.kind !== "sequence" ? { kind: "sequence", items: [body], span: expr.span } : body;
}

function place(expr: Expr, isUntagged: boolean): Expr {
  const placed = mapChildren(expr, (child) => place(child, isUntagged));
  return placed.kind === "field" ? distribute(isUntagged ? { ...placed, isUntagged } : placed, placed.body) : placed;
}

function distribute(field: ExprOf<"field">, expr: Expr): Expr {
  const attach = (body: Expr): Expr => ({ ...field, body });
  if (isLeaf(expr)) return attach(expr);
  if (!storesValues(expr)) {
    const literals = literalArms(expr);
    return literals ? { kind: "choice", arms: literals.map(attach), span: expr.span } : attach(expr);
  }
  return mapChildren(expr, (child) => {
    // Punctuation around a rule is not stored, but a whole arm without rules is, or it would be lost.
    const isWholeArm = expr.kind === "choice" && !(child.kind === "sequence" && child.items.length === 0);
    return storesValues(child) || isWholeArm ? distribute(field, child) : child;
  });
}

function isLeaf(expr: Expr): boolean {
  return ["call", "token", "literal", "pattern", "field", "group"].includes(expr.kind);
}

/** Whether a field over the expression stores parts of it, rather than its text. */
export function storesValues(expr: Expr): boolean {
  switch (expr.kind) {
    case "call":
    case "token":
    case "pattern":
    case "field":
      return true;
    case "group":
      return expr.role === "text";
    case "sequence":
    case "choice":
    case "optional":
    case "repeat":
    case "count":
    case "action":
    case "arm":
    case "commit":
    case "layout":
    case "skipping":
    case "remember":
      return childrenOf(expr).some(storesValues);
    case "literal":
    case "chars":
    case "end":
    case "include":
    case "lookahead":
    case "extern":
    case "predicate":
    case "same":
    case "test":
      return false;
  }
}

/** Null unless it is a literal or a choice of nothing else. */
export function literalArms(expr: Expr): ExprOf<"literal">[] | null {
  const flatten = (part: Expr): Expr[] => (part.kind === "choice" ? armsOf(part).flatMap(flatten) : [part]);
  const arms = flatten(expr);
  return arms.every((arm) => arm.kind === "literal") ? arms : null;
}
