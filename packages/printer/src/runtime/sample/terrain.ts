import { remembered } from "@tbnf/runtime";
import { type Blueprint, type Form, formsWithin, ruleAt } from "../blueprint.ts";
import type { Costs } from "../costs.ts";

/** Where to steer a sample: to an arm, or with none, to any call of the rule. */
export interface Aim {
  readonly rule: number;
  readonly arm: Form | null;
}

/** Which parts of a grammar can grow, and how to get from one part to another. */
export class Terrain {
  private readonly blueprint: Blueprint;
  private readonly costs: Costs;
  private readonly isClosed: (rule: number) => boolean;
  /** The rules that lead to no recursion, and of those, the ones that lead to no loop outside a word. */
  private readonly bounded = new Set<number>();
  private readonly fixed = new Set<number>();
  private readonly words = new Set<number>();
  private readonly growth = new Map<Form, boolean>();
  private readonly foreign = new Map<Form, boolean>();
  private readonly callers = new Map<number, Set<number>>();
  private readonly distances = new Map<number, ReadonlyMap<number, number>>();

  /** A closed rule gets its text from elsewhere. */
  constructor(blueprint: Blueprint, costs: Costs, isClosed: (rule: number) => boolean) {
    this.blueprint = blueprint;
    this.costs = costs;
    this.isClosed = isClosed;
    const hasGaps = blueprint.chars !== null && blueprint.rules.some(({ skips }) => skips);
    const parts = blueprint.rules.map((_, rule) => this.usableIn(rule));
    const callees = parts.map((forms) => new Set(forms.flatMap((form) => (form.kind === "call" ? [form.rule] : []))));
    for (const [rule, called] of callees.entries()) {
      for (const callee of called) remembered(this.callers, callee, () => new Set()).add(rule);
    }
    const waiting = callees.map(({ size }) => size);
    for (const [rule, count] of waiting.entries()) if (count === 0) this.bounded.add(rule);
    for (const rule of this.bounded) {
      const { skips, yields } = ruleAt(blueprint, rule);
      if (yields !== "value" || (hasGaps && !skips)) this.words.add(rule);
      if (this.words.has(rule) || !parts[rule]?.some((form) => this.growsByItself(form))) this.fixed.add(rule);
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

  grows(form: Form): boolean {
    return remembered(this.growth, form, () => formsWithin(form).some((it) => this.growsByItself(it)));
  }

  /** Whether the form needs a character beyond ASCII. Lexers list hundreds of such arms for one letter. */
  isForeign(form: Form): boolean {
    return remembered(this.foreign, form, () => {
      if (form.kind === "chars") return (form.ranges[0] ?? 0) > 127;
      if (form.kind === "literal") return form.text.charCodeAt(0) > 127;
      if (form.kind === "sequence") return form.items.some((item) => this.isForeign(item));
      const isBounded = form.kind === "call" && this.bounded.has(form.rule) && !this.isClosed(form.rule);
      const arms = isBounded ? ruleAt(this.blueprint, form.rule).arms : form.kind === "choice" ? form.items : [];
      const usable = arms.filter((arm) => Number.isFinite(this.costs.of(arm)));
      return usable.length > 0 && usable.every((arm) => this.isForeign(arm));
    });
  }

  /** The rules and arms that sentences of the rule can hold. */
  aimsFrom(root: number): Aim[] {
    const rules = new Set([root]);
    const aims: Aim[] = [];
    for (const rule of rules) {
      const forms = this.usableIn(rule);
      const arms = [
        ...ruleAt(this.blueprint, rule).arms,
        ...forms.flatMap((it) => (it.kind === "choice" ? it.items : [])),
      ];
      const usable = new Set(forms);
      for (const arm of arms) if (usable.has(arm)) aims.push({ rule, arm });
      for (const form of forms) if (form.kind === "call") rules.add(form.rule);
    }
    return aims;
  }

  /** How many calls lie between the form and the aim. */
  distance(form: Form, aim: Aim): number {
    if (!Number.isFinite(this.costs.of(form))) return Number.POSITIVE_INFINITY;
    if (form === aim.arm) return 0;
    if (form.kind === "call") return this.distancesTo(aim.rule).get(form.rule) ?? Number.POSITIVE_INFINITY;
    if ("items" in form)
      return form.items.reduce((least, it) => Math.min(least, this.distance(it, aim)), Number.POSITIVE_INFINITY);
    return form.kind === "repeat" || form.kind === "field" ? this.distance(form.body, aim) : Number.POSITIVE_INFINITY;
  }

  private growsByItself(form: Form): boolean {
    return form.kind === "call" ? !this.fixed.has(form.rule) : form.kind === "repeat" && form.max > 1;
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

  /** The forms of a rule that some sentence can go through. */
  private usableIn(rule: number): Form[] {
    const forms = this.isClosed(rule) ? [] : [...ruleAt(this.blueprint, rule).arms];
    const usable: Form[] = [];
    for (const form of forms) {
      if (!Number.isFinite(this.costs.of(form))) continue;
      usable.push(form);
      if ("items" in form) forms.push(...form.items);
      else if (form.kind === "repeat" || form.kind === "field") forms.push(form.body);
    }
    return usable;
  }
}
