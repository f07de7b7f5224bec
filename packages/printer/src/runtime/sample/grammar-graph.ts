import { remembered } from "@tbnf/runtime";
import type { Costs } from "../costs.ts";
import { exprsWithin, type RuntimeExpr, subexprsOf } from "../exprs.ts";
import { type RuntimeGrammar, ruleAt } from "../grammar.ts";

/** Where to steer a sample: to an arm, or with none, to any call of the rule. */
export interface CoverageTarget {
  readonly rule: number;
  readonly arm: RuntimeExpr | null;
}

/** Which parts of a grammar can grow, and how to get from one part to another. */
export class GrammarGraph {
  private readonly grammar: RuntimeGrammar;
  private readonly costs: Costs;
  private readonly isClosed: (rule: number) => boolean;
  /** The rules that lead to no recursion, and of those, the ones that lead to no loop outside a word. */
  private readonly bounded = new Set<number>();
  private readonly fixed = new Set<number>();
  private readonly words = new Set<number>();
  private readonly growth = new Map<RuntimeExpr, boolean>();
  private readonly nonAscii = new Map<RuntimeExpr, boolean>();
  private readonly callers = new Map<number, Set<number>>();
  private readonly distances = new Map<number, ReadonlyMap<number, number>>();

  /** A closed rule gets its text from elsewhere. */
  constructor(grammar: RuntimeGrammar, costs: Costs, isClosed: (rule: number) => boolean) {
    this.grammar = grammar;
    this.costs = costs;
    this.isClosed = isClosed;
    const hasGaps = grammar.chars !== null && grammar.rules.some(({ skips }) => skips);
    const parts = grammar.rules.map((_, rule) => this.usableIn(rule));
    const callees = parts.map((exprs) => new Set(exprs.flatMap((expr) => (expr.kind === "call" ? [expr.rule] : []))));
    for (const [rule, called] of callees.entries()) {
      for (const callee of called) remembered(this.callers, callee, () => new Set()).add(rule);
    }
    const waiting = callees.map(({ size }) => size);
    for (const [rule, count] of waiting.entries()) if (count === 0) this.bounded.add(rule);
    for (const rule of this.bounded) {
      const { skips, yields } = ruleAt(grammar, rule);
      if (yields !== "value" || (hasGaps && !skips)) this.words.add(rule);
      if (this.words.has(rule) || !parts[rule]?.some((expr) => this.growsByItself(expr))) this.fixed.add(rule);
      for (const caller of this.callers.get(rule) ?? []) {
        waiting[caller] = (waiting[caller] ?? 0) - 1;
        if (waiting[caller] === 0) this.bounded.add(caller);
      }
    }
  }

  /** Whether the rule is something like a name or a string, whose length has nothing to do with a sample's size. */
  isWord(rule: number): boolean {
    return this.words.has(rule);
  }

  grows(expr: RuntimeExpr): boolean {
    return remembered(this.growth, expr, () => exprsWithin([expr]).some((it) => this.growsByItself(it)));
  }

  /** Whether the expression needs a character beyond ASCII. Lexers list hundreds of such arms for one letter. */
  needsNonAscii(expr: RuntimeExpr): boolean {
    return remembered(this.nonAscii, expr, () => {
      if (expr.kind === "chars") return (expr.ranges[0] ?? 0) > 127;
      if (expr.kind === "literal") return expr.text.charCodeAt(0) > 127;
      if (expr.kind === "sequence") return expr.items.some((item) => this.needsNonAscii(item));
      const isBounded = expr.kind === "call" && this.bounded.has(expr.rule) && !this.isClosed(expr.rule);
      const arms = isBounded ? ruleAt(this.grammar, expr.rule).arms : expr.kind === "choice" ? expr.items : [];
      const usable = arms.filter((arm) => Number.isFinite(this.costs.of(arm)));
      return usable.length > 0 && usable.every((arm) => this.needsNonAscii(arm));
    });
  }

  /** The rules and arms that sentences of the rule can hold. */
  targetsFrom(root: number): CoverageTarget[] {
    const rules = new Set([root]);
    const targets: CoverageTarget[] = [];
    for (const rule of rules) {
      const exprs = this.usableIn(rule);
      const arms = [
        ...ruleAt(this.grammar, rule).arms,
        ...exprs.flatMap((it) => (it.kind === "choice" ? it.items : [])),
      ];
      const usable = new Set(exprs);
      for (const arm of arms) if (usable.has(arm)) targets.push({ rule, arm });
      // The arms of a pattern are not those that its author wrote.
      for (const expr of exprs)
        if (expr.kind === "call" && ruleAt(this.grammar, expr.rule).part !== "pattern") rules.add(expr.rule);
    }
    return targets;
  }

  /** How many calls lie between the expression and the target. */
  distance(expr: RuntimeExpr, target: CoverageTarget): number {
    if (!Number.isFinite(this.costs.of(expr))) return Number.POSITIVE_INFINITY;
    if (expr === target.arm) return 0;
    if (expr.kind === "call") return this.distancesTo(target.rule).get(expr.rule) ?? Number.POSITIVE_INFINITY;
    return subexprsOf(expr).reduce((least, it) => Math.min(least, this.distance(it, target)), Number.POSITIVE_INFINITY);
  }

  private growsByItself(expr: RuntimeExpr): boolean {
    return expr.kind === "call"
      ? !this.fixed.has(expr.rule)
      : expr.kind === "repeat" && expr.max > Math.max(expr.min, 1);
  }

  private distancesTo(target: number): ReadonlyMap<number, number> {
    return remembered(this.distances, target, () => {
      const found = new Map([[target, 1]]);
      for (const [rule, distance] of found) {
        for (const caller of this.callers.get(rule) ?? []) if (!found.has(caller)) found.set(caller, distance + 1);
      }
      return found;
    });
  }

  /** The expressions of a rule that some sentence can go through. */
  private usableIn(rule: number): RuntimeExpr[] {
    const exprs = this.isClosed(rule) ? [] : [...ruleAt(this.grammar, rule).arms];
    const usable: RuntimeExpr[] = [];
    for (const expr of exprs) {
      if (!Number.isFinite(this.costs.of(expr))) continue;
      usable.push(expr);
      for (const part of subexprsOf(expr)) exprs.push(part);
    }
    return usable;
  }
}
