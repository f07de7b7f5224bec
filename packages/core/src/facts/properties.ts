import { remembered } from "@tbnf/runtime";
import type { Expr } from "../model/expr.ts";
import type { CallGraph, NamedExpr } from "./call-graph.ts";

// Properties of the form "there is a way to match such that…". A sequence has one if all its items do, a choice if any
// arm does, and whatever can be left out always does. So they differ only in what they say of the other kinds.

type Primitive = Extract<Expr, { kind: "literal" | "chars" | "token" | "extern" | "end" | "predicate" | "lookahead" }>;
type Test = (expr: Expr) => boolean;
export type Property = (expr: Primitive, holds: Test) => boolean;

/** Where users of the facts differ on purpose. Each is false unless it is given. */
export interface Assumptions {
  /** An extern may match nothing. Code must allow for that, but a diagnostic must not blame it. */
  readonly nullableExterns?: boolean;
  /** The end of the input and predicates count as symbols, as they do in a grammar that is exported. */
  readonly assertionsAreSymbols?: boolean;
  /** What can never match makes no left calls. The token engine leaves it out, whereas ordered choice runs it. */
  readonly dropsUnproductive?: boolean;
}

export function nullable({ nullableExterns = false, assertionsAreSymbols = false }: Assumptions): Property {
  return (expr) => {
    switch (expr.kind) {
      case "literal":
        return expr.text === "";
      case "chars":
      case "token":
        return false;
      case "extern":
        return nullableExterns;
      case "end":
      case "predicate":
        return !assertionsAreSymbols;
      case "lookahead":
        return true;
    }
  };
}

export const productive: Property = (expr, holds) => {
  switch (expr.kind) {
    case "lookahead":
      return expr.negated || holds(expr.body);
    case "literal":
    case "chars":
    case "token":
    case "extern":
    case "end":
    case "predicate":
      return true;
  }
};

export const infallible: Property = (expr, holds) => {
  switch (expr.kind) {
    case "literal":
      return expr.text === "";
    case "lookahead":
      return !expr.negated && holds(expr.body);
    case "chars":
    case "token":
    case "extern":
    case "end":
    case "predicate":
      return false;
  }
};

export interface Solution {
  /** The names of the rules that have the property. Each has it by way of earlier ones alone. */
  readonly rules: ReadonlySet<string>;
  readonly holds: Test;
}

/** The least solution, in which only the rules that `admits` lets through can have the property. */
export function solve<Rule extends NamedExpr>(
  { components }: CallGraph<Rule>,
  property: Property,
  admits: (rule: Rule) => boolean = () => true,
): Solution {
  const rules = new Set<string>();
  const holdsSoFar: Test = (expr) => derive(expr, property, rules, holdsSoFar);
  for (const component of components) {
    for (let before = -1; before !== rules.size; ) {
      before = rules.size;
      for (const rule of component.toReversed()) {
        if (!rules.has(rule.name) && admits(rule) && holdsSoFar(rule.body)) rules.add(rule.name);
      }
    }
  }
  const answers = new Map<Expr, boolean>();
  const holds: Test = (expr) => remembered(answers, expr, () => derive(expr, property, rules, holds));
  return { rules, holds };
}

function derive(expr: Expr, property: Property, rules: ReadonlySet<string>, holds: Test): boolean {
  switch (expr.kind) {
    case "call":
    case "include":
      return rules.has(expr.rule);
    case "sequence":
      return expr.items.every(holds);
    case "choice":
      return expr.arms.some(holds);
    case "optional":
      return true;
    case "repeat":
      return expr.min === 0 || holds(expr.body);
    case "field":
    case "action":
    case "arm":
      return holds(expr.body);
    case "literal":
    case "chars":
    case "token":
    case "extern":
    case "end":
    case "predicate":
    case "lookahead":
      return property(expr, holds);
  }
}
