import { memoize } from "../memoize.ts";
import { ANY_CHAR, type CharSet, sizeOf, union } from "../model/char-set.ts";
import type { Expr, ExprOf } from "../model/expr.ts";
import { casesOf } from "../model/unicode.ts";
import type { NamedExpr } from "./call-graph.ts";
import { type Facts, factsOfRules } from "./facts.ts";

/** What first or last sets are made of: characters, or whatever else a user wants to know of the edge of a match. */
export interface SetDomain<Rule, Value> {
  /** What the expression gives by itself. Null leaves it to the children at its edge, or to the rule that it calls. */
  ownSetOf(expr: Expr, setOf: (expr: Expr) => Value): Value | null;
  merge(parts: readonly Value[]): Value;
  /** Grows whenever the set does. */
  sizeOf(set: Value): number | bigint;
  /** What a call of the rule gives, if that is not simply what its body does. */
  ofRule?(rule: Rule, body: Value): Value;
  /** Told of each rule's final set. It may throw, to bound the work. */
  onSolved?(rule: Rule, set: Value): void;
}

/** Tells how the matches of an expression begin or end. The rules are solved at once, callees first. */
export function edgeSetsOf<Rule extends NamedExpr, Value>(
  facts: Facts<Rule>,
  edge: "first" | "last",
  domain: SetDomain<Rule, Value>,
): (expr: Expr) => Value {
  const [components, onCycles, childrenAtEdge] =
    edge === "first"
      ? [facts.leftComponents, facts.leftCycles, facts.leadingChildrenOf]
      : [facts.components, facts.recursive, facts.trailingChildrenOf];
  const empty = domain.merge([]);
  const sets = new Map<string, Value>();

  function setOf(expr: Expr): Value {
    const own = domain.ownSetOf(expr, setOf);
    if (own !== null) return own;
    return expr.kind === "call" ? (sets.get(expr.rule) ?? empty) : domain.merge(childrenAtEdge(expr).map(setOf));
  }

  for (const component of components) {
    for (let hasGrown = true; hasGrown; ) {
      hasGrown = false;
      for (const rule of component) {
        const body = setOf(rule.body);
        const set = domain.ofRule?.(rule, body) ?? body;
        hasGrown ||= onCycles.has(rule) && domain.sizeOf(set) > domain.sizeOf(sets.get(rule.name) ?? empty);
        sets.set(rule.name, set);
      }
    }
    for (const rule of component) domain.onSolved?.(rule, sets.get(rule.name) ?? empty);
  }
  return setOf;
}

/** Tells which characters a match can start with, whitespace aside. */
export function firstCharsOf<Rule extends NamedExpr>(facts: Facts<Rule>): (expr: Expr) => CharSet {
  return edgeSetsOf(facts, "first", { ownSetOf: ownFirstCharsOf, merge: union, sizeOf });
}

const firstCharsOfPattern = memoize(({ expansion }: ExprOf<"pattern">) =>
  firstCharsOf(factsOfRules([], {}))(expansion),
);

/** Null if the expression starts as its children do, or the rule that it calls. */
export function ownFirstCharsOf(expr: Expr): CharSet | null {
  switch (expr.kind) {
    case "literal": {
      const [char] = expr.text;
      if (char === undefined) return [];
      return casesOf(char, expr.ignoreCase);
    }
    case "chars":
      return expr.set;
    case "pattern":
      return firstCharsOfPattern(expr);
    case "same":
    case "token":
    case "extern":
    case "include":
      return ANY_CHAR;
    case "end":
    case "predicate":
    case "test":
    case "lookahead":
      return [];
    case "call":
    case "sequence":
    case "choice":
    case "optional":
    case "repeat":
    case "field":
    case "action":
    case "arm":
    case "count":
    case "commit":
    case "layout":
    case "skipping":
    case "remember":
    case "group":
      return null;
  }
}
