import { type Expr, type ExprOf, OWN_VALUE } from "../model/expr.ts";
import type { Grammar, Rule } from "../model/grammar.ts";
import { armsOf, childrenOf, mapChildren } from "../model/traverse.ts";

/** Moves each field onto the calls, tokens and literals that it stores, and drops those of rules that yield text. */
export function placeFields(grammar: Grammar): Grammar {
  return { ...grammar, rules: grammar.rules.map((rule) => ({ ...rule, body: placeInRule(rule) })) };
}

function placeInRule({ body, yields }: Rule): Expr {
  if (yields !== "structure") return withoutFields(body);
  const placed = place(body);
  return placed.kind === "choice" && placed.arms.some((arm) => arm.kind === "action")
    ? mapChildren(placed, asAction)
    : placed;
}

/** Beside arms with actions, `@:` passes its value on. */
function asAction(arm: Expr): Expr {
  const { span } = arm;
  return arm.kind === "action"
    ? arm
    : { kind: "action", body: arm, term: { kind: "variable", name: OWN_VALUE, span }, span };
}

function withoutFields(expr: Expr): Expr {
  return expr.kind === "field" ? withoutFields(expr.body) : mapChildren(expr, withoutFields);
}

function place(expr: Expr): Expr {
  const placed = mapChildren(expr, place);
  return placed.kind === "field" ? distribute(placed, placed.body) : placed;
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
  return expr.kind === "call" || expr.kind === "token" || expr.kind === "literal" || expr.kind === "field";
}

function storesValues(expr: Expr): boolean {
  switch (expr.kind) {
    case "call":
    case "token":
    case "field":
      return true;
    case "sequence":
    case "choice":
    case "optional":
    case "repeat":
    case "action":
    case "arm":
      return childrenOf(expr).some(storesValues);
    case "literal":
    case "chars":
    case "end":
    case "include":
    case "lookahead":
    case "extern":
    case "predicate":
      return false;
  }
}

function literalArms(expr: Expr): Expr[] | null {
  const flatten = (part: Expr): Expr[] => (part.kind === "choice" ? armsOf(part).flatMap(flatten) : [part]);
  const arms = flatten(expr);
  return arms.every((arm) => arm.kind === "literal") ? arms : null;
}
