import { type Blueprint, type Form, ruleAt } from "../blueprint.ts";
import { type Costs, plainestChar } from "../costs.ts";
import { type Dice, drawChar, drawOne, drawWeighted } from "./dice.ts";
import { type Aim, Terrain } from "./terrain.ts";

/** A text that the user supplies for a rule or a kind of token. */
export interface SuppliedText {
  readonly text: string;
  smaller(): Iterable<SuppliedText>;
}

export const NO_SUPPLIED_TEXT: SuppliedText = { text: "", smaller: () => [] };

/** A derivation. A call or a choice has one part, its arm. A repetition has one for each round. */
export interface Sketch {
  readonly form: Form;
  /** Whether the rule that holds the form skips whitespace. */
  readonly skips: boolean;
  readonly parts: readonly Sketch[];
  /** Stands for the parts. For a token it is the kind, whose text depends on the lexer's mode and on `seed`. */
  readonly text?: string;
  readonly seed?: number;
  readonly supplied?: SuppliedText;
}

export interface SketchHost {
  readonly blueprint: Blueprint;
  readonly costs: Costs;
  readonly weights: ReadonlyMap<Form, number>;
  /** How often a rule may be nested within itself before it takes the shortest way. */
  readonly depth: number;
  isSupplied(name: string): boolean;
  kindsOf(form: Form & { kind: "token" }): readonly string[];
  /** Whether the text of a call is one that its rule takes. */
  isSound(call: Sketch): boolean;
  /** The items after a lookahead as it allows them, or null if it does not. `wish` is a match of its body. */
  honour(lookahead: Form & { kind: "lookahead" }, rest: Sketch, wish: () => Sketch): Sketch | null;
}

/** The luck and the allowances of one attempt. */
export interface SketchRun {
  readonly dice: Dice;
  supply(name: string): SuppliedText;
  /** Takes the shortest way everywhere, as long as that is sound. */
  isMinimal: boolean;
  /** Stands in for the call that is aimed at. */
  plug: Sketch | null;
  /** How many lists may get an item that the budget does not cover, so that few samples are empty. */
  overdrafts: number;
  retries: number;
  spent: number;
  calls: number;
  readonly nesting: number[];
}

const DEEPEST_SKETCH = 250;

export function startRun(dice: Dice, supply: SketchRun["supply"], isMinimal: boolean): SketchRun {
  return { dice, supply, isMinimal, plug: null, overdrafts: 2, retries: 600, spent: 0, calls: 0, nesting: [] };
}

/** Makes random derivations of about a given number of tokens. */
export class Sketcher {
  readonly terrain: Terrain;
  private readonly host: SketchHost;

  constructor(host: SketchHost) {
    this.host = host;
    this.terrain = new Terrain(host.blueprint, host.costs, (rule) =>
      host.isSupplied(ruleAt(host.blueprint, rule).name),
    );
  }

  make(form: Form, skips: boolean, budget: number, aim: Aim | null, run: SketchRun): Sketch {
    const { dice, isMinimal } = run;
    const onward = aim?.arm === form ? null : aim;
    const within = (part: Form): Sketch => ({ form, skips, parts: [this.make(part, skips, budget, onward, run)] });
    if (form.kind === "literal" || form.kind === "chars" || form.kind === "token") run.spent++;
    switch (form.kind) {
      case "literal": {
        const isShouted = form.ignoresCase && !isMinimal && dice() < 0.15;
        return {
          form,
          skips,
          parts: [],
          text: isShouted ? form.text.replace(/[a-z]/g, (it) => it.toUpperCase()) : form.text,
        };
      }
      case "chars":
        return { form, skips, parts: [], text: isMinimal ? plainestChar(form.ranges) : drawChar(dice, form.ranges) };
      case "token": {
        const kinds = this.host.kindsOf(form);
        const text = (isMinimal ? kinds[0] : drawOne(dice, kinds)) ?? "";
        if (this.host.isSupplied(text)) return { form, skips, parts: [], text, supplied: run.supply(text) };
        return { form, skips, parts: [], text, seed: isMinimal ? 0 : 1 + Math.floor(dice() * 2 ** 30) };
      }
      case "call":
        return this.call(form, skips, budget, onward, run);
      case "sequence":
        return { form, skips, parts: this.sequence(form.items, skips, budget, onward, run) };
      case "choice":
        return within(this.choose(form.items, budget, onward, run));
      case "repeat": {
        const rounds = new Array<Form>(this.countRounds(form, budget, onward, run)).fill(form.body);
        return { form, skips, parts: this.share(rounds, skips, budget, onward, run) };
      }
      case "field":
        return within(form.body);
      case "lookahead":
      case "end":
        return { form, skips, parts: [] };
    }
  }

  private call(form: Form & { kind: "call" }, skips: boolean, given: number, aim: Aim | null, run: SketchRun): Sketch {
    const { host, terrain } = this;
    const rule = ruleAt(host.blueprint, form.rule);
    if (run.plug && aim?.rule === form.rule) return { ...run.plug, form, skips };
    const { spent, isMinimal, overdrafts } = run;
    if (host.isSupplied(rule.name)) {
      run.spent++;
      return { form, skips, parts: [], supplied: run.supply(rule.name) };
    }
    const isWord = terrain.isWord(form.rule) && run.calls > 0;
    const nesting = (run.nesting[form.rule] ?? 0) + 1;
    const isTooDeep = nesting > host.depth || run.calls > DEEPEST_SKETCH;
    run.nesting[form.rule] = nesting;
    run.calls++;
    if (isTooDeep || isWord) run.overdrafts = 0;
    let sketch: Sketch;
    for (let tries = 0; ; tries++) {
      const wordLength = run.isMinimal
        ? 0
        : Math.floor(run.dice() ** 2 * (skips || rule.yields !== "value" ? 9 : 3) + run.dice() * 2);
      // Each call costs a little, so that rules which match nothing cannot go on for ever.
      const budget = isWord ? host.costs.of(form) + wordLength : isTooDeep ? Number.NEGATIVE_INFINITY : given - 0.1;
      const arm = this.choose(rule.arms, budget, aim, run);
      sketch = { form, skips, parts: [this.make(arm, rule.skips, budget, aim, run)] };
      const needsCheck = rule.isChecked || (isWord && (skips || rule.yields !== "value"));
      if (!needsCheck || tries > (rule.isChecked ? 150 : 20) || run.retries <= 0 || host.isSound(sketch)) break;
      run.retries--;
      run.spent = spent;
      run.isMinimal = false;
    }
    if (isTooDeep || isWord) run.overdrafts = overdrafts;
    if (isWord) run.spent = spent + 1;
    run.isMinimal = isMinimal;
    run.nesting[form.rule] = nesting - 1;
    run.calls--;
    return sketch;
  }

  private choose(arms: readonly Form[], budget: number, aim: Aim | null, run: SketchRun): Form {
    const { costs, weights } = this.host;
    const cheapest = costs.cheapest(arms) ?? { kind: "end" };
    if (arms.length < 2) return cheapest;
    if (aim) return arms[this.nearest(arms, aim, run)] ?? cheapest;
    if (run.isMinimal) return cheapest;
    const least = costs.of(cheapest);
    const chances = arms.map((arm) => {
      const grows = this.terrain.grows(arm);
      if (costs.of(arm) > Math.max(budget, least) + (grows ? 0 : 8)) return 0;
      if (!weights.has(arm) && this.terrain.isForeign(arm)) return 0.2 / arms.length;
      return weights.get(arm) ?? (grows ? 1 + Math.max(budget - least, 0) / 3 : 1);
    });
    return drawWeighted(run.dice, arms, chances) ?? cheapest;
  }

  private nearest(forms: readonly Form[], aim: Aim, run: SketchRun): number {
    const distances = forms.map((form) => this.terrain.distance(form, aim));
    const least = distances.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
    const best = [...forms.keys()].filter((at) => Number.isFinite(least) && distances[at] === least);
    if (!run.isMinimal) return drawOne(run.dice, best) ?? -1;
    return best.sort((a, b) => this.host.costs.of(forms[a]) - this.host.costs.of(forms[b]))[0] ?? -1;
  }

  private countRounds(
    { body, min, max }: Form & { kind: "repeat" },
    budget: number,
    aim: Aim | null,
    run: SketchRun,
  ): number {
    const { dice } = run;
    const cost = this.host.costs.of(body);
    const least = aim ? 1 : min;
    if (run.isMinimal || !Number.isFinite(cost)) return least;
    const grows = this.terrain.grows(body);
    const affordable = Math.floor(budget / Math.max(Math.floor(cost), 1) + 0.2);
    if (affordable < 1) {
      if (least > 0) return least;
      if (max === 1 && !grows) return dice() < 0.3 ? 1 : 0;
      return run.overdrafts > 0 && run.overdrafts-- > 0 && dice() < 0.9 ? 1 : 0;
    }
    if (least === 0 && dice() < (max === 1 && !grows ? 0.5 : 0.07)) return 0;
    return Math.min(
      max,
      1 + Math.floor(dice() * (grows ? Math.min(affordable, 1.5 * Math.sqrt(affordable)) : affordable)),
    );
  }

  private sequence(items: readonly Form[], skips: boolean, budget: number, aim: Aim | null, run: SketchRun): Sketch[] {
    const { spent, isMinimal } = run;
    for (let tries = 0; ; tries++) {
      const drafted = this.share(items, skips, budget, aim, run);
      let parts: Sketch[] | null = drafted;
      for (let at = items.length - 1; at >= 0 && parts; at--) {
        const item = items[at];
        if (item?.kind !== "lookahead") continue;
        const rest: Sketch = {
          form: { kind: "sequence", items: items.slice(at + 1) },
          skips,
          parts: parts.slice(at + 1),
        };
        const allowed = this.host.honour(item, rest, () => this.make(item.body, skips, 2, null, run));
        parts = allowed === rest ? parts : allowed && [...parts.slice(0, at + 1), allowed];
      }
      run.isMinimal = isMinimal;
      if (parts || tries > 12 || run.retries-- <= 0) return parts ?? drafted;
      run.spent = spent;
      run.isMinimal = false;
    }
  }

  /** Deals the budget out unevenly, and passes on what a part leaves over. */
  private share(forms: readonly Form[], skips: boolean, budget: number, aim: Aim | null, run: SketchRun): Sketch[] {
    const { costs } = this.host;
    const aimed = aim ? this.nearest(forms, aim, run) : -1;
    const claims = forms.map((form) => (this.terrain.grows(form) ? run.dice() ** 3 + 0.01 : 0));
    let unclaimed = claims.reduce((sum, claim) => sum + claim, 0);
    let spare = forms.reduce((rest, form) => rest - costs.of(form), budget);
    return forms.map((form, at) => {
      const claim = claims[at] ?? 0;
      const before = run.spent;
      const extra = spare <= 0 ? spare : claim > 0 ? (spare * claim) / unclaimed : Math.min(spare, 4);
      const sketch = this.make(form, skips, costs.of(form) + extra, at === aimed ? aim : null, run);
      unclaimed = Math.max(unclaimed - claim, 0.01);
      spare -= Math.max(run.spent - before - costs.of(form), run.spent === before ? extra : 0, 0);
      return sketch;
    });
  }
}
