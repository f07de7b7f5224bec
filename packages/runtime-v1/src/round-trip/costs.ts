import { inRanges } from "../ordered/chars.ts";
import type { Blueprint, Form, RuleForm } from "./blueprint.ts";

/** Makes a detour through a rule cost something, so that taking the cheapest way always ends. */
const CALL_COST = 1 / 256;

/** What some parts of a grammar cost instead. Infinity rules one out. */
export interface Prices {
  /** Null leaves it to the rule's arms. */
  ofRule(rule: RuleForm): number | null;
  ofToken(form: Form & { kind: "token" }): number;
  allows(arm: Form): boolean;
}

export const PLAIN_PRICES: Prices = { ofRule: () => null, ofToken: () => 1, allows: () => true };

/** The number of tokens and characters in the shortest match of each form. */
export class Costs {
  private readonly prices: Prices;
  private readonly rules: number[];
  private readonly known = new Map<Form, number>();

  constructor(blueprint: Blueprint, prices: Prices = PLAIN_PRICES) {
    this.prices = prices;
    this.rules = blueprint.rules.map(() => Number.POSITIVE_INFINITY);
    // Rules mostly call later ones.
    const lastFirst = [...blueprint.rules.entries()].reverse();
    for (let isSettled = false; !isSettled; ) {
      isSettled = true;
      this.known.clear();
      for (const [number, rule] of lastFirst) {
        const cost = CALL_COST + (prices.ofRule(rule) ?? this.of(this.cheapest(rule.arms)));
        if (cost < this.ofRule(number)) [this.rules[number], isSettled] = [cost, false];
      }
    }
  }

  ofRule(rule: number): number {
    return this.rules[rule] ?? Number.POSITIVE_INFINITY;
  }

  of(form: Form | undefined): number {
    if (!form) return Number.POSITIVE_INFINITY;
    const cost = this.known.get(form) ?? (this.prices.allows(form) ? this.measure(form) : Number.POSITIVE_INFINITY);
    this.known.set(form, cost);
    return cost;
  }

  cheapest(forms: readonly Form[]): Form | undefined {
    return forms.reduce((best, form) => (this.of(form) < this.of(best) ? form : best), forms[0]);
  }

  private measure(form: Form): number {
    switch (form.kind) {
      case "literal":
        return form.text ? 1 : 0;
      case "chars":
        return form.ranges.length > 0 ? 1 : Number.POSITIVE_INFINITY;
      case "token":
        return this.prices.ofToken(form);
      case "call":
        return this.ofRule(form.rule);
      case "sequence":
        return form.items.reduce((sum, item) => sum + this.of(item), 0);
      case "choice":
        return this.of(this.cheapest(form.items));
      case "repeat":
        return form.min > 0 ? this.of(form.body) : 0;
      case "field":
        return this.of(form.body);
      case "lookahead":
      case "end":
        return 0;
    }
  }
}

/** The character of a set that is easiest to read. */
export function plainestChar(ranges: readonly number[]): string {
  const liked = [..."aA0b1_x \n"].find((char) => inRanges(ranges, char.charCodeAt(0)));
  return liked ?? String.fromCodePoint(ranges.find((code) => code > 32) ?? ranges[0] ?? 32);
}
