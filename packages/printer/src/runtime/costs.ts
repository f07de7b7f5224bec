import { inRanges } from "@tbnf/runtime";
import { isAssertion, type RuntimeExpr, type RuntimeExprOf } from "./exprs.ts";
import type { RuntimeGrammar, RuntimeRule } from "./grammar.ts";

/** Makes a call cost something, so that taking the cheapest way always ends. */
const CALL_COST = 1 / 256;

/** Counts within counts can ask for more text than a string holds. */
const DEAREST_COUNT = 2 ** 24;

/** What some parts of a grammar cost instead. Infinity rules one out. */
interface CostModel {
  /** Null leaves it to the rule's arms. */
  ofRule?(rule: RuntimeRule): number | null;
  ofToken?(expr: RuntimeExprOf<"token">): number;
  allows?(arm: RuntimeExpr): boolean;
}

/** The number of tokens and characters in the shortest match of each expression. */
export class Costs {
  private readonly model: CostModel;
  private readonly rules: number[];
  private readonly known = new Map<RuntimeExpr, number>();

  constructor(grammar: RuntimeGrammar, model: CostModel = {}) {
    this.model = model;
    this.rules = grammar.rules.map(() => Number.POSITIVE_INFINITY);
    // Rules mostly call later ones.
    const lastFirst = [...grammar.rules.entries()].reverse();
    for (let isSettled = false; !isSettled; ) {
      isSettled = true;
      this.known.clear();
      for (const [number, rule] of lastFirst) {
        const cost = CALL_COST + (model.ofRule?.(rule) ?? this.of(this.cheapest(rule.arms)));
        if (cost < this.ofRule(number)) [this.rules[number], isSettled] = [cost, false];
      }
    }
  }

  ofRule(rule: number): number {
    return this.rules[rule] ?? Number.POSITIVE_INFINITY;
  }

  of(expr: RuntimeExpr | undefined): number {
    if (!expr) return Number.POSITIVE_INFINITY;
    let cost = this.known.get(expr);
    cost ??= this.model.allows?.(expr) === false ? Number.POSITIVE_INFINITY : this.measure(expr);
    this.known.set(expr, cost);
    return cost;
  }

  cheapest(exprs: readonly RuntimeExpr[]): RuntimeExpr | undefined {
    return exprs.reduce((best, expr) => (this.of(expr) < this.of(best) ? expr : best), exprs[0]);
  }

  private measure(expr: RuntimeExpr): number {
    if (isAssertion(expr)) return 0;
    switch (expr.kind) {
      case "literal":
        return expr.text ? 1 : 0;
      case "chars":
        return expr.ranges.length > 0 ? 1 : Number.POSITIVE_INFINITY;
      case "token":
        return this.model.ofToken?.(expr) ?? 1;
      case "call":
        return this.ofRule(expr.rule);
      case "sequence":
        return expr.items.reduce((sum, item) => sum + this.of(item), 0);
      case "choice":
        return this.of(this.cheapest(expr.items));
      case "repeat": {
        if (expr.min < 2) return expr.min > 0 ? this.of(expr.body) : 0;
        const cost = expr.min * Math.max(this.of(expr.body), CALL_COST);
        return cost > DEAREST_COUNT ? Number.POSITIVE_INFINITY : cost;
      }
      case "field":
      case "scope":
        return this.of(expr.body);
      case "edge":
        return 0;
      case "same":
        return 1;
    }
  }
}

/** The character of a set that is easiest to read. */
export function plainestChar(ranges: readonly number[]): string {
  const liked = [..."aA0b1_x \n"].find((char) => inRanges(ranges, char.charCodeAt(0)));
  return liked ?? String.fromCodePoint(ranges.find((code) => code > 32) ?? ranges[0] ?? 32);
}
