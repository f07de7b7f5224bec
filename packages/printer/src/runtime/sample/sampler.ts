import { remembered } from "@tbnf/runtime";
import { type Blueprint, type Form, formsWithin, numberOfRule, type RuleParser, ruleAt } from "../blueprint.ts";
import { Costs } from "../costs.ts";
import { type Dice, drawOne, seededDice } from "./dice.ts";
import { SketchJudge } from "./judge.ts";
import { redrawn } from "./redraw.ts";
import { SketchRenderer } from "./render.ts";
import { isPlainerText, smallerSketches, suppliedWithin } from "./shrink.ts";
import { NO_SUPPLIED_TEXT, type Sketch, Sketcher, type SketchRun, type SuppliedText, startRun } from "./sketcher.ts";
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
  private readonly judge: SketchJudge;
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
    this.size = size;
    this.root = { kind: "call", rule: numberOfRule(blueprint, options.rule ?? blueprint.start), side: null };
    const tokens = lexer && new TokenTexts(blueprint, lexer);
    this.renderer = new SketchRenderer(blueprint, tokens);
    this.judge = new SketchJudge(blueprint, parse, this.renderer);
    const supplied = new Set(options.supplied);
    for (const name of supplied) if (!lexer?.kinds.includes(name)) numberOfRule(blueprint, name);
    for (const [rule, { name, yields }] of blueprint.rules.entries()) {
      if (yields !== "extern" || supplied.has(name)) continue;
      const texts = EXTERN_PROBES.filter((text) => parse && this.judge.rejectionOf(rule, text) === null);
      if (texts.length > 0) this.guesses.set(name, texts);
    }
    const isSupplied = (name: string): boolean => supplied.has(name) || this.guesses.has(name);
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
    this.sketcher = new Sketcher({
      blueprint,
      costs: this.costs,
      weights,
      depth,
      isSupplied,
      kindsOf,
      isSound: (call) => this.judge.isSound(call, this.sketcher.terrain),
      honour: (lookahead, rest, wish) =>
        this.judge.honour(lookahead, rest, Number.isFinite(this.costs.of(lookahead.body)) ? wish : null),
    });
    if (!Number.isFinite(this.costs.of(this.root))) throw new SampleError(this.whyNone());
    this.aims = this.sketcher.terrain.aimsFrom(this.root.rule);
  }

  /** Without an aim, some sentences are steered to an arm picked at random, so that remote arms are reached too. */
  sample(dice: Dice, supply: SketchRun["supply"] | null = null, aim: Aim | null = null): Sentence {
    const source = (name: string): SuppliedText => this.guessed(name, dice) ?? supply?.(name) ?? NO_SUPPLIED_TEXT;
    let steering = aim ?? (this.isSteered && dice() < 0.35 ? (drawOne(dice, this.aims) ?? null) : null);
    let budget = 1 + dice() ** 1.5 * this.size;
    let last = "";
    for (let attempt = 0; attempt < 60; attempt++) {
      const run = { ...startRun(dice, source, false), retries: attempt < 4 ? 600 : 60 };
      let sketch = this.sketcher.make(this.root, false, this.costs.of(this.root) + budget, steering, run);
      for (let mends = 0, stalled = 0, reached = -1; stalled < 7 && mends < 10 + budget; mends++) {
        const ends = new Map<Sketch, number>();
        const text = this.renderer.render(sketch, false, ends);
        const rejection = this.judge.rejectionOf(this.root.rule, text);
        if (!rejection) return { text, sketch, isRoomy: false };
        const roomy = this.renderer.render(sketch, true);
        if (roomy !== text && !this.judge.rejectionOf(this.root.rule, roomy))
          return { text: roomy, sketch, isRoomy: true };
        last = `${JSON.stringify(text.slice(0, 80))} (${rejection.message})`;
        stalled = rejection.offset > reached ? 0 : stalled + 1;
        reached = Math.max(reached, rejection.offset);
        sketch = redrawn(
          this.sketcher,
          this.costs,
          sketch,
          ends,
          rejection.offset - (mends % 2),
          stalled,
          startRun(dice, source, false),
        );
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
        return found ?? NO_SUPPLIED_TEXT;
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
      if (!this.judge.rejectionOf(this.root.rule, shorter)) yield { text: shorter, sketch: smaller, isRoomy };
    }
  }

  /** Adds the arms that the sentence goes through. With ordered choice, those that the parser takes. */
  cover({ text, sketch }: Sentence, reached: Set<Form>): void {
    if (this.blueprint.chars) {
      this.judge.addArmsTaken(this.root, text, reached);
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
