import { type Analysis, assumedExternsOf, createSyntaxParser } from "@tbnf/core";
import type { RuntimeExpr } from "../runtime/exprs.ts";
import type { RuleParser } from "../runtime/grammar.ts";
import { seededRandom } from "../runtime/sample/random.ts";
import { Sampler, type SamplerOptions, type Sentence } from "../runtime/sample/sampler.ts";
import { type PlannedGrammar, planRuntimeGrammar } from "./grammar.ts";

interface SampleOptions extends Omit<SamplerOptions, "supplied"> {
  readonly seed: number;
  /** The real parser. Without it, checks and predicates are taken to hold, and extern rules are avoided. */
  readonly parse?: RuleParser | undefined;
}

/** An endless series of sentences, which steers towards the arms that it has not been through yet. */
export class SentenceSeries {
  readonly sampler: Sampler;
  /** The arms that the sentences so far went through. */
  readonly reached = new Set<RuntimeExpr>();
  readonly #random: () => number;
  /** How often each arm has been the target. */
  readonly #attempts = new Map<unknown, number>();
  readonly #isSteered: boolean;

  constructor(analysis: Analysis, options: SampleOptions, { grammar }: PlannedGrammar = planRuntimeGrammar(analysis)) {
    this.sampler = new Sampler(grammar, options.parse ?? plainParserOf(analysis), options);
    this.#random = seededRandom(options.seed);
    this.#isSteered = options.weights === undefined;
  }

  /** Throws a SampleError if it finds none. */
  next(): Sentence {
    const attemptsAt = (target: unknown): number => this.#attempts.get(target) ?? 0;
    const missing = this.sampler.targets.filter(
      (target) => target.arm && !this.reached.has(target.arm) && attemptsAt(target) < 6,
    );
    const isSteered = this.#isSteered && this.#random() < 0.75;
    const target = (isSteered && missing[Math.floor(this.#random() * missing.length)]) || null;
    this.#attempts.set(target, attemptsAt(target) + 1);
    const sentence = this.sampler.sample(this.#random, null, target);
    if (this.sampler.targets.some(({ arm }) => arm && !this.reached.has(arm))) {
      this.sampler.cover(sentence, this.reached);
    }
    return sentence;
  }
}

/** Random sentences of a grammar. It generates no code. Throws a SampleError if it finds none. */
export function sampleSentences(analysis: Analysis, count: number, options: SampleOptions): string[] {
  const series = new SentenceSeries(analysis, options);
  return Array.from({ length: count }, () => series.next().text);
}

/** For a token grammar. The sampler can match a grammar over characters by itself. */
function plainParserOf(analysis: Analysis): RuleParser | null {
  const { grammar } = analysis;
  if (!grammar.lexer) return null;
  const parser = createSyntaxParser(analysis, { externs: assumedExternsOf(grammar) });
  return (rule, text, partial) => parser.parse(rule, text, { partial });
}
