import { remembered } from "@tbnf/runtime";
import { Costs } from "../costs.ts";
import { exprsWithin, kindsOfToken, type RuntimeExpr, type RuntimeExprOf } from "../exprs.ts";
import { numberOfRule, type RuleParser, type RuntimeGrammar, ruleAt } from "../grammar.ts";
import {
  DerivationGenerator,
  type DerivationTree,
  type GeneratorRun,
  NO_SUPPLIED_TEXT,
  type SuppliedText,
  startRun,
} from "./generator.ts";
import type { CoverageTarget } from "./grammar-graph.ts";
import { drawOne, type RandomSource, seededRandom } from "./random.ts";
import { DerivationRenderer } from "./render.ts";
import { isPlainerText, smallerTrees, suppliedWithin, withPart } from "./shrink.ts";
import { TokenTexts } from "./token-texts.ts";
import { SentenceValidator } from "./validator.ts";
import { weightsOfArms } from "./weights.ts";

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
  readonly tree: DerivationTree;
  readonly isSpaced: boolean;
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
  readonly targets: readonly CoverageTarget[];
  private readonly grammar: RuntimeGrammar;
  private readonly validator: SentenceValidator;
  private readonly root: RuntimeExprOf<"call">;
  private readonly ruleName: string;
  private readonly size: number;
  private readonly costs: Costs;
  private readonly generator: DerivationGenerator;
  private readonly renderer: DerivationRenderer;
  private readonly guesses = new Map<string, readonly string[]>();
  private readonly isSteered: boolean;

  /** A grammar over characters can do without `parse`. Its checks are then passed over, and its externs avoided. */
  constructor(grammar: RuntimeGrammar, parse: RuleParser | null, options: SamplerOptions) {
    const { lexer } = grammar;
    const { size = DEFAULT_SAMPLE_SIZE, depth = Number.POSITIVE_INFINITY } = options;
    if (!(size >= 0 && size <= 1e6)) throw new RangeError("the size must be a number from 0 to 1,000,000");
    if (!(depth >= 0)) throw new RangeError("the depth must be a number from 0 up");
    this.grammar = grammar;
    this.size = size;
    this.ruleName = options.rule ?? grammar.start;
    this.root = { kind: "call", rule: numberOfRule(grammar, this.ruleName), side: null };
    const tokens = lexer && new TokenTexts(grammar, lexer);
    this.renderer = new DerivationRenderer(grammar, tokens);
    this.validator = new SentenceValidator(grammar, parse, this.renderer);
    const supplied = new Set(options.supplied);
    for (const name of supplied) if (!lexer?.kinds.includes(name)) numberOfRule(grammar, name);
    for (const [rule, { name, yields }] of grammar.rules.entries()) {
      if (yields !== "extern" || supplied.has(name)) continue;
      const texts = EXTERN_PROBES.filter((text) => parse && this.validator.rejectionOf(rule, text) === null);
      if (texts.length > 0) this.guesses.set(name, texts);
    }
    const isSupplied = (name: string): boolean => supplied.has(name) || this.guesses.has(name);
    const usableKinds = new Map<RuntimeExpr, readonly string[]>();
    const kindsOf = (expr: RuntimeExprOf<"token">): readonly string[] =>
      remembered(usableKinds, expr, () =>
        kindsOfToken(expr, lexer?.kinds ?? []).filter((kind) => supplied.has(kind) || tokens?.shortestOf(kind)),
      );
    const weights = weightsOfArms(grammar, options.weights ?? {});
    this.isSteered = weights.size === 0;
    this.costs = new Costs(grammar, {
      ofRule: ({ name, part, yields }) =>
        part === null && isSupplied(name) ? 1 : yields === "extern" ? Number.POSITIVE_INFINITY : null,
      ofToken: (expr) => (kindsOf(expr).length > 0 ? 1 : Number.POSITIVE_INFINITY),
      allows: (arm) => weights.get(arm) !== 0,
    });
    this.generator = new DerivationGenerator({
      grammar,
      costs: this.costs,
      weights,
      depth,
      isSupplied,
      kindsOf,
      isValid: (rule, call) => this.validator.isValid(rule, call, this.generator.graph),
      satisfy: (lookahead, rest, witness) =>
        this.validator.satisfy(lookahead, rest, Number.isFinite(this.costs.of(lookahead.body)) ? witness : null),
    });
    if (!Number.isFinite(this.costs.of(this.root))) throw new SampleError(this.whyNone());
    this.targets = this.generator.graph.targetsFrom(this.root.rule);
  }

  /** Without a target, some sentences are steered to an arm picked at random, so that remote arms are reached too. */
  sample(
    random: RandomSource,
    supply: GeneratorRun["supply"] | null = null,
    target: CoverageTarget | null = null,
  ): Sentence {
    const source = (name: string): SuppliedText => this.guessed(name, random) ?? supply?.(name) ?? NO_SUPPLIED_TEXT;
    let steering = target ?? (this.isSteered && random() < 0.35 ? (drawOne(random, this.targets) ?? null) : null);
    let budget = 1 + random() ** 1.5 * this.size;
    let last = "";
    for (let attempt = 0; attempt < 60; attempt++) {
      const run = { ...startRun(random, source, false), retries: attempt < 4 ? 600 : 60 };
      let tree = this.generator.make(this.root, this.costs.of(this.root) + budget, steering, run);
      for (let repairs = 0, stalled = 0, reached = -1; stalled < 7 && repairs < 10 + budget; repairs++) {
        const ends = new Map<DerivationTree, number>();
        const text = this.renderer.render(tree, false, ends);
        const rejection = this.validator.rejectionOf(this.root.rule, text);
        if (!rejection) return { text, tree, isSpaced: false };
        const spaced = this.renderer.render(tree, true);
        if (spaced !== text && !this.validator.rejectionOf(this.root.rule, spaced))
          return { text: spaced, tree, isSpaced: true };
        last = `${JSON.stringify(text.slice(0, 80))} (${rejection.message})`;
        stalled = rejection.offset > reached ? 0 : stalled + 1;
        reached = Math.max(reached, rejection.offset);
        tree = this.regenerate(tree, ends, rejection.offset - (repairs % 2), stalled, startRun(random, source, false));
      }
      budget = attempt % 6 === 5 ? random() * this.size : budget / 2;
      if (attempt > 1)
        steering = attempt > 8 && this.isSteered && random() < 0.5 ? (drawOne(random, this.targets) ?? null) : null;
    }
    const advice = "Its checks or lookaheads may allow too little to find by chance: supply texts for such rules";
    throw new SampleError(`found no sentence of ${this.ruleName} that parses; the last attempt was ${last}. ${advice}`);
  }

  /** Sentences that are smaller than this one, the boldest cuts first. */
  *shrink({ text, tree, isSpaced }: Sentence): Generator<Sentence> {
    const random = seededRandom(1);
    const known = new Map<string, SuppliedText>();
    const given = new Set<SuppliedText | undefined>();
    for (const { expr, text, supplied } of suppliedWithin(tree)) {
      if (supplied) known.set(expr.kind === "call" ? ruleAt(this.grammar, expr.rule).name : (text ?? ""), supplied);
      given.add(supplied);
    }
    const least = ({ expr }: DerivationTree, subtree: DerivationTree | null): DerivationTree | null => {
      let lacksText = false;
      const supply = (name: string): SuppliedText => {
        const found = known.get(name);
        lacksText ||= !found;
        return found ?? NO_SUPPLIED_TEXT;
      };
      const target = subtree?.expr.kind === "call" ? { rule: subtree.expr.rule, arm: null } : null;
      const made = this.generator.make(expr, 0, target, { ...startRun(random, supply, true), subtree, calls: 1 });
      return lacksText ? null : made;
    };
    const seen = new Set<string>();
    for (const smaller of smallerTrees(tree, least)) {
      const shorter = this.renderer.render(smaller, isSpaced);
      // The user's arbitrary has its own idea of what is smaller.
      const isTheirs = given.size > 0 && suppliedWithin(smaller).some(({ supplied }) => !given.has(supplied));
      if (!(isTheirs || isPlainerText(shorter, text)) || seen.size === seen.add(shorter).size) continue;
      if (!this.validator.rejectionOf(this.root.rule, shorter)) yield { text: shorter, tree: smaller, isSpaced };
    }
  }

  /** Adds the arms that the sentence goes through. With ordered choice, those that the parser takes. */
  cover({ text, tree }: Sentence, reached: Set<RuntimeExpr>): void {
    if (this.grammar.chars) {
      this.validator.addArmsTaken(this.root, text, reached);
      return;
    }
    const trees = [tree];
    for (const { expr, parts } of trees) {
      reached.add(expr);
      for (const part of parts) trees.push(part);
    }
  }

  /** Draws a part around the offset afresh: the wider, the further up. */
  private regenerate(
    root: DerivationTree,
    ends: ReadonlyMap<DerivationTree, number>,
    offset: number,
    width: number,
    run: GeneratorRun,
  ): DerivationTree {
    const line: { tree: DerivationTree; at: number; length: number }[] = [];
    for (let tree: DerivationTree | undefined = root, start = 0; tree; ) {
      const parts: readonly DerivationTree[] = tree.parts.filter((part) => ends.has(part));
      const past = parts.findIndex((part) => (ends.get(part) ?? 0) > offset);
      const at: number = past < 0 ? parts.length - 1 : past;
      line.push({ tree, at, length: (ends.get(tree) ?? 0) - start });
      start = at > 0 ? (ends.get(parts[at - 1] ?? tree) ?? start) : start;
      tree = parts[at];
    }
    const widening = line.filter(({ length }, depth) => length !== line[depth - 1]?.length);
    const chosen = widening[Math.max(widening.length - 1 - Math.floor(width * run.random() + width / 3), 0)];
    const above = line.slice(0, chosen ? line.indexOf(chosen) : 0);
    const { expr } = chosen?.tree ?? root;
    const budget = this.costs.of(expr) + ((chosen?.length ?? 0) / 4) * run.random();
    const limits = { extraItems: 0, retries: 30, calls: above.length > 0 ? 1 : 0 };
    const fresh = this.generator.make(expr, budget, null, { ...run, ...limits });
    return above.reduceRight((part, { tree, at }) => withPart(tree, at, part), fresh);
  }

  private guessed(name: string, random: RandomSource): SuppliedText | null {
    const texts = this.guesses.get(name) ?? [];
    const of = (text: string): SuppliedText => ({ text, smaller: () => texts.slice(0, texts.indexOf(text)).map(of) });
    return texts.length > 0 ? of(drawOne(random, texts) ?? "") : null;
  }

  private whyNone(): string {
    const { rules } = this.grammar;
    const used = new Set([this.root.rule]);
    for (const rule of used) {
      for (const expr of exprsWithin(rules[rule]?.arms ?? [])) if (expr.kind === "call") used.add(expr.rule);
    }
    const externs = rules.filter(
      ({ yields }, rule) => yields === "extern" && used.has(rule) && !Number.isFinite(this.costs.ofRule(rule)),
    );
    const names = externs.map(({ name }) => name).join(", ");
    const reason = names
      ? `texts must be supplied for the extern rules (${names})`
      : "each way through it never ends, has the weight 0, or needs a token that the lexer never makes";
    return `found no sentence of ${this.ruleName}: ${reason}`;
  }
}
