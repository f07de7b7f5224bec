import { remembered } from "@tbnf/runtime";
import type { Expr } from "../model/expr.ts";
import type { CallGraph, NamedExpr } from "./call-graph.ts";

/**
 * Whether there is a match that is empty, one that is finite, or one wherever it is tried. A sequence has each of these
 * if all its items do, a choice if any arm does, and whatever can be left out always does.
 */
type Property = "nullable" | "productive" | "infallible";

/** Where users of the facts differ on purpose. Each is false unless it is given. */
export interface Assumptions {
  /** An extern may match nothing. Code must allow for that, but a diagnostic must not blame it. */
  readonly nullableExterns?: boolean;
  /** The end of the input and predicates count as symbols, as they do in a grammar that is exported. */
  readonly assertionsAreSymbols?: boolean;
  /** What can never match makes no left calls. The token engine leaves it out, whereas ordered choice runs it. */
  readonly dropsUnproductive?: boolean;
}

export interface Solution {
  /** The names of the rules that have the property. Each has it by way of earlier ones alone. */
  readonly rules: ReadonlySet<string>;
  holds(expr: Expr): boolean;
}

/** The least solution, in which only the rules that `admits` lets through can have the property. */
export function solve<Rule extends NamedExpr>(
  property: Property,
  { components }: CallGraph<Rule>,
  { nullableExterns = false, assertionsAreSymbols = false }: Assumptions = {},
  admits: (rule: Rule) => boolean = () => true,
): Solution {
  const rules = new Set<string>();

  function derive(expr: Expr, holds: Solution["holds"]): boolean {
    switch (expr.kind) {
      case "literal":
        return property === "productive" || expr.text === "";
      case "chars":
      case "token":
        return property === "productive";
      case "pattern":
        return holds(expr.expansion);
      // Like an extern's, its text is not known, and may be empty.
      case "same":
      case "extern":
        return property === "nullable" ? nullableExterns : property === "productive";
      case "end":
      case "predicate":
      case "test":
        return property === "nullable" ? !assertionsAreSymbols : property === "productive";
      case "lookahead":
        return property === "nullable" || (expr.negated ? property === "productive" : holds(expr.body));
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
      case "count":
        return expr.min === 0 || holds(expr.body);
      case "layout":
        return (property !== "infallible" || expr.margin === "free") && holds(expr.body);
      case "commit":
      case "skipping":
      case "remember":
      case "group":
      case "field":
      case "action":
      case "arm":
        return holds(expr.body);
    }
  }

  const holdsSoFar = (expr: Expr): boolean => derive(expr, holdsSoFar);
  for (const component of components) {
    for (let before = -1; before !== rules.size; ) {
      before = rules.size;
      for (const rule of component.toReversed()) {
        if (!rules.has(rule.name) && admits(rule) && holdsSoFar(rule.body)) rules.add(rule.name);
      }
    }
  }
  const answers = new Map<Expr, boolean>();
  const holds = (expr: Expr): boolean => remembered(answers, expr, () => derive(expr, holds));
  return { rules, holds };
}
