import {
  type Blueprint,
  blueprintForms,
  type Form,
  formsWithin,
  numberOfRule,
  type RuleParser,
  remembered,
  ruleAt,
} from "../blueprint.ts";
import { Costs } from "../costs.ts";
import { type ArmTrail, Matcher } from "../matcher.ts";
import { type Dice, drawOne, seededDice } from "./dice.ts";
import { SketchRenderer } from "./render.ts";
import { isPlainerText, smallerSketches, suppliedWithin, withPart } from "./shrink.ts";
import { type Sketch, Sketcher, type SketchRun, type SuppliedText, startRun } from "./sketcher.ts";
import type { Aim } from "./terrain.ts";
import { TokenTexts } from "./token-texts.ts";

export interface SamplerOptions {
  readonly rule?: string | undefined;
  readonly size?: number | undefined;
  readonly depth?: number | undefined;
  readonly weights?: Readonly<Record<string, readonly number[] | undefined>> | undefined;
  /** The rules and kinds of token whose texts the caller supplies. */
  readonly supplied?: readonly string[] | undefined;
}

/** A text that parses, and what it was made from. */
export interface Sentence {
  readonly text: string;
  readonly sketch: Sketch;
  readonly isRoomy: boolean;
}

/** No sentence of the rule was found. */
export class SampleError extends Error {
  override name = "SampleError";
}

interface Rejection {
  readonly offset: number;
  readonly message: string;
}

const DEFAULT_SAMPLE_SIZE = 50;
/** What an extern rule is offered when nobody supplies its texts. */
const EXTERN_PROBES = `a abc A Ab a_1 0 1 42 -1 1.5 0x1F "" "a" 'a' \`a\` /a/ <a> (a) [a] {a} #a $a @a true +`.split(
  " ",
);

/** Makes random sentences of one rule, and smaller ones from them. */
export class Sampler {
  /** The arms that sentences can go through. */
  readonly aims: readonly Aim[];
  private readonly blueprint: Blueprint;
  private readonly parse: RuleParser | null;
  private readonly root: Form & { kind: "call" };
  private readonly size: number;
  private readonly costs: Costs;
  private readonly sketcher: Sketcher;
  private readonly renderer: SketchRenderer;
  private readonly guesses = new Map<string, readonly string[]>();
  private readonly isSteered: boolean;

  /** A grammar over characters can do without `parse`. Its checks are then passed over, and its externs avoided. */
  constructor(blueprint: Blueprint, parse: RuleParser | null, options: SamplerOptions) {
    const { lexer } = blueprint;
    const { size = DEFAULT_SAMPLE_SIZE, depth = Number.POSITIVE_INFINITY } = options;
    if (!(size >= 0 && size <= 1e6)) throw new RangeError("the size must be a number from 0 to 1,000,000");
    if (!(depth >= 0)) throw new RangeError("the depth must be a number from 0 up");
    this.blueprint = blueprint;
    this.parse = parse;
    this.size = size;
    this.root = { kind: "call", rule: numberOfRule(blueprint, options.rule ?? blueprint.start), side: null };
    const supplied = new Set(options.supplied);
    for (const name of supplied) if (!lexer?.kinds.includes(name)) numberOfRule(blueprint, name);
    for (const { name } of blueprint.rules.filter((rule) => rule.yields === "extern" && !supplied.has(rule.name))) {
      const texts = EXTERN_PROBES.filter((text) => parse && this.rejectionOf(name, text) === null);
      if (texts.length > 0) this.guesses.set(name, texts);
    }
    const isSupplied = (name: string): boolean => supplied.has(name) || this.guesses.has(name);
    const tokens = lexer && new TokenTexts(blueprint, lexer);
    const usableKinds = new Map<Form, readonly string[]>();
    const kindsOf = (form: Form & { kind: "token" }): readonly string[] =>
      remembered(usableKinds, form, () => {
        const kinds = form.negated ? (lexer?.kinds ?? []).filter((kind) => !form.kinds.includes(kind)) : form.kinds;
        return kinds.filter((kind) => supplied.has(kind) || tokens?.shortestOf(kind));
      });
    const weights = weightsOfArms(blueprint, options.weights ?? {});
    this.isSteered = weights.size === 0;
    this.costs = new Costs(blueprint, {
      ofRule: ({ name, yields }) => (isSupplied(name) ? 1 : yields === "extern" ? Number.POSITIVE_INFINITY : null),
      ofToken: (form) => (kindsOf(form).length > 0 ? 1 : Number.POSITIVE_INFINITY),
      allows: (arm) => weights.get(arm) !== 0,
    });
    this.renderer = new SketchRenderer(blueprint, tokens);
    this.sketcher = new Sketcher({
      blueprint,
      costs: this.costs,
      weights,
      depth,
      isSupplied,
      kindsOf,
      isSound: (call) => this.isSound(call),
      honour: (lookahead, rest, wish) => this.honour(lookahead, rest, wish),
    });
    if (!Number.isFinite(this.costs.of(this.root))) throw new SampleError(this.whyNone());
    this.aims = this.sketcher.terrain.aimsFrom(this.root.rule);
  }

  /** Without an aim, some sentences are steered to an arm picked at random, so that remote arms are reached too. */
  sample(dice: Dice, supply: SketchRun["supply"] | null = null, aim: Aim | null = null): Sentence {
    const source = (name: string): SuppliedText =>
      this.guessed(name, dice) ?? supply?.(name) ?? { text: "", smaller: () => [] };
    let steering = aim ?? (this.isSteered && dice() < 0.35 ? (drawOne(dice, this.aims) ?? null) : null);
    let budget = 1 + dice() ** 1.5 * this.size;
    let last = "";
    for (let attempt = 0; attempt < 60; attempt++) {
      const run = { ...startRun(dice, source, false), retries: attempt < 4 ? 600 : 60 };
      let sketch = this.sketcher.make(this.root, false, this.costs.of(this.root) + budget, steering, run);
      for (let mends = 0, stalled = 0, reached = -1; stalled < 7 && mends < 10 + budget; mends++) {
        const ends = new Map<Sketch, number>();
        const text = this.renderer.render(sketch, false, ends);
        const rejection = this.rejectionOf(this.ruleName(), text);
        if (!rejection) return { text, sketch, isRoomy: false };
        const roomy = this.renderer.render(sketch, true);
        if (roomy !== text && !this.rejectionOf(this.ruleName(), roomy)) return { text: roomy, sketch, isRoomy: true };
        last = `${JSON.stringify(text.slice(0, 80))} (${rejection.message})`;
        stalled = rejection.offset > reached ? 0 : stalled + 1;
        reached = Math.max(reached, rejection.offset);
        sketch = this.redrawn(sketch, ends, rejection.offset - (mends % 2), stalled, startRun(dice, source, false));
      }
      budget = attempt % 6 === 5 ? dice() * this.size : budget / 2;
      if (attempt > 1)
        steering = attempt > 8 && this.isSteered && dice() < 0.5 ? (drawOne(dice, this.aims) ?? null) : null;
    }
    const advice = "Its checks or lookaheads may allow too little to find by chance: supply texts for such rules";
    throw new SampleError(
      `found no sentence of ${this.ruleName()} that parses; the last attempt was ${last}. ${advice}`,
    );
  }

  /** Sentences that are smaller than this one, the boldest cuts first. */
  *shrink({ text, sketch, isRoomy }: Sentence): Generator<Sentence> {
    const dice = seededDice(1);
    const known = new Map<string, SuppliedText>();
    const given = new Set<SuppliedText | undefined>();
    for (const { form, text, supplied } of suppliedWithin(sketch)) {
      if (supplied) known.set(form.kind === "call" ? ruleAt(this.blueprint, form.rule).name : (text ?? ""), supplied);
      given.add(supplied);
    }
    const least = ({ form, skips }: Sketch, plug: Sketch | null): Sketch | null => {
      let lacksText = false;
      const supply = (name: string): SuppliedText => {
        const found = known.get(name);
        lacksText ||= !found;
        return found ?? { text: "", smaller: () => [] };
      };
      const aim = plug?.form.kind === "call" ? { rule: plug.form.rule, arm: null } : null;
      const made = this.sketcher.make(form, skips, 0, aim, { ...startRun(dice, supply, true), plug, calls: 1 });
      return lacksText ? null : made;
    };
    const seen = new Set<string>();
    for (const smaller of smallerSketches(sketch, least)) {
      const shorter = this.renderer.render(smaller, isRoomy);
      // The user's arbitrary has its own idea of what is smaller.
      const isTheirs = given.size > 0 && suppliedWithin(smaller).some(({ supplied }) => !given.has(supplied));
      if (!(isTheirs || isPlainerText(shorter, text)) || seen.size === seen.add(shorter).size) continue;
      if (!this.rejectionOf(this.ruleName(), shorter)) yield { text: shorter, sketch: smaller, isRoomy };
    }
  }

  /** Adds the arms that the sentence goes through. With ordered choice, those that the parser takes. */
  cover({ text, sketch }: Sentence, reached: Set<Form>): void {
    if (this.blueprint.chars) {
      const matcher = new Matcher(this.blueprint, text, this.parse, false);
      try {
        matcher.match(this.root, 0, ruleAt(this.blueprint, this.root.rule).skips);
      } catch {
        // A function of the externs threw, which whoever parses the sentence finds out too.
        return;
      }
      const trails = new Set<ArmTrail>([matcher.trail]);
      for (const trail of trails) {
        for (const entry of trail) {
          if (Array.isArray(entry)) trails.add(entry);
          else reached.add(entry);
        }
      }
      return;
    }
    const sketches = [sketch];
    for (const { form, parts } of sketches) {
      reached.add(form);
      for (const part of parts) sketches.push(part);
    }
  }

  private ruleName(): string {
    return ruleAt(this.blueprint, this.root.rule).name;
  }

  private guessed(name: string, dice: Dice): SuppliedText | null {
    const texts = this.guesses.get(name) ?? [];
    const of = (text: string): SuppliedText => ({ text, smaller: () => texts.slice(0, texts.indexOf(text)).map(of) });
    return texts.length > 0 ? of(drawOne(dice, texts) ?? "") : null;
  }

  private rejectionOf(rule: string, text: string): Rejection | null {
    if (this.parse) {
      try {
        const result = this.parse(rule, text, false);
        return result.ok ? null : result.error;
      } catch (error) {
        return { offset: 0, message: `a function of the externs threw: ${String(error)}` };
      }
    }
    const { skips } = ruleAt(this.blueprint, this.root.rule);
    const matcher = new Matcher(this.blueprint, text, null, false);
    const whole = blueprintForms.seq(this.root, blueprintForms.end());
    return matcher.match(whole, 0, skips) < 0 ? { offset: matcher.farthest, message: "it does not parse" } : null;
  }

  private isSound(call: Sketch): boolean {
    const { form } = call;
    const text = this.renderer.render(call, false);
    // A word may end in a lookahead, which only the matcher can leave open.
    const isPhrase = form.kind === "call" && !this.sketcher.terrain.isWord(form.rule) && this.parse !== null;
    return isPhrase
      ? this.rejectionOf(ruleAt(this.blueprint, form.rule).name, text) === null
      : this.matchesWhole(form, text, false);
  }

  private matchesWhole(form: Form, text: string, skips: boolean): boolean {
    try {
      return (
        this.blueprint.lexer !== null ||
        new Matcher(this.blueprint, text, this.parse, true).match(form, 0, skips) === text.length
      );
    } catch {
      // A check that throws has not passed.
      return false;
    }
  }

  private honour(lookahead: Form & { kind: "lookahead" }, rest: Sketch, wish: () => Sketch): Sketch | null {
    const { form, skips } = rest;
    const fits = (text: string): boolean =>
      this.matchesWhole(blueprintForms.seq(lookahead, blueprintForms.many(ANY_CHAR_FORM)), text, skips);
    const drafted = this.renderer.render(rest, false);
    if (fits(drafted)) return rest;
    if (lookahead.negated || !Number.isFinite(this.costs.of(lookahead.body))) return null;
    const wished = this.renderer.render(wish(), false);
    const texts = [wished, wished + drafted.slice(wished.length), wished + drafted];
    const text = texts.find((it) => this.matchesWhole(form, it, skips) && fits(it));
    return text === undefined ? null : { form, skips, parts: [], text };
  }

  /** Draws a part around the offset afresh: the wider, the further up. */
  private redrawn(
    root: Sketch,
    ends: ReadonlyMap<Sketch, number>,
    offset: number,
    width: number,
    run: SketchRun,
  ): Sketch {
    const line: { sketch: Sketch; at: number; length: number }[] = [];
    for (let sketch: Sketch | undefined = root, start = 0; sketch; ) {
      const parts: readonly Sketch[] = sketch.parts.filter((part) => ends.has(part));
      const past = parts.findIndex((part) => (ends.get(part) ?? 0) > offset);
      const at: number = past < 0 ? parts.length - 1 : past;
      line.push({ sketch, at, length: (ends.get(sketch) ?? 0) - start });
      start = at > 0 ? (ends.get(parts[at - 1] ?? sketch) ?? start) : start;
      sketch = parts[at];
    }
    const widening = line.filter(({ length }, depth) => length !== line[depth - 1]?.length);
    const chosen = widening[Math.max(widening.length - 1 - Math.floor(width * run.dice() + width / 3), 0)];
    const above = line.slice(0, chosen ? line.indexOf(chosen) : 0);
    const { form, skips } = chosen?.sketch ?? root;
    const budget = this.costs.of(form) + ((chosen?.length ?? 0) / 4) * run.dice();
    const fresh = this.sketcher.make(form, skips, budget, null, {
      ...run,
      overdrafts: 0,
      retries: 30,
      calls: above.length > 0 ? 1 : 0,
    });
    return above.reduceRight((part, { sketch, at }) => withPart(sketch, at, part), fresh);
  }

  private whyNone(): string {
    const { rules } = this.blueprint;
    const used = new Set([this.root.rule]);
    for (const rule of used) {
      const forms = rules[rule]?.arms.flatMap((arm) => formsWithin(arm)) ?? [];
      for (const form of forms) if (form.kind === "call") used.add(form.rule);
    }
    const externs = rules.filter(
      ({ yields }, rule) => yields === "extern" && used.has(rule) && !Number.isFinite(this.costs.ofRule(rule)),
    );
    const names = externs.map(({ name }) => name).join(", ");
    const reason = names
      ? `texts must be supplied for the extern rules (${names})`
      : "each way through it never ends, has the weight 0, or needs a token that the lexer never makes";
    return `found no sentence of ${this.ruleName()}: ${reason}`;
  }
}

const ANY_CHAR_FORM: Form = { kind: "chars", ranges: [0, 0x10ffff] };

function weightsOfArms(blueprint: Blueprint, given: NonNullable<SamplerOptions["weights"]>): Map<Form, number> {
  const weights = new Map<Form, number>();
  for (const [name, list] of Object.entries(given)) {
    const { arms } = ruleAt(blueprint, numberOfRule(blueprint, name));
    if (list && (list.length !== arms.length || !list.every((weight) => Number.isFinite(weight) && weight >= 0))) {
      throw new RangeError(`the weights of ${name} must be ${arms.length} numbers from 0 up, one for each arm`);
    }
    for (const [at, arm] of list ? arms.entries() : []) weights.set(arm, list?.[at] ?? 1);
  }
  return weights;
}
