import type { Analysis } from "@tbnf/core";
import { createSyntaxParser, externsOfTokens } from "@tbnf/core";
import type { Form, RuleParser } from "../runtime/blueprint.ts";
import { seededDice } from "../runtime/sample/dice.ts";
import { Sampler, type SamplerOptions, type Sentence } from "../runtime/sample/sampler.ts";
import { type Drawing, drawBlueprint } from "./blueprint.ts";

export interface SampleOptions extends Omit<SamplerOptions, "supplied"> {
  readonly seed: number;
  /** The real parser. Without it, checks and predicates are taken to hold, and extern rules are avoided. */
  readonly parse?: RuleParser | undefined;
}

/** An endless series of sentences, which steers towards the arms that it has not been through yet. */
export class SentenceSeries {
  readonly sampler: Sampler;
  /** The arms that the sentences so far went through. */
  readonly reached = new Set<Form>();
  readonly #dice: () => number;
  /** How often each arm has been aimed at. */
  readonly #attempts = new Map<unknown, number>();
  readonly #isSteered: boolean;

  constructor(analysis: Analysis, options: SampleOptions, { blueprint }: Drawing = drawBlueprint(analysis)) {
    this.sampler = new Sampler(blueprint, options.parse ?? plainParserOf(analysis), options);
    this.#dice = seededDice(options.seed);
    this.#isSteered = options.weights === undefined;
  }

  /** Throws a SampleError if it finds none. */
  next(): Sentence {
    const attemptsAt = (aim: unknown): number => this.#attempts.get(aim) ?? 0;
    const missing = this.sampler.aims.filter((aim) => aim.arm && !this.reached.has(aim.arm) && attemptsAt(aim) < 6);
    const isSteered = this.#isSteered && this.#dice() < 0.75;
    const aim = (isSteered && missing[Math.floor(this.#dice() * missing.length)]) || null;
    this.#attempts.set(aim, attemptsAt(aim) + 1);
    const sentence = this.sampler.sample(this.#dice, null, aim);
    if (missing.length > 0 || this.sampler.aims.some(({ arm }) => arm && !this.reached.has(arm))) {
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
  const externs: Record<string, unknown> = Object.create(null);
  for (const name of externsOfTokens(grammar)) {
    const stub = name === grammar.lexer.rewriter ? (tokens: unknown) => tokens : () => true;
    const owner = name.path.slice(0, -1).reduce((outer, key) => {
      const inner: Record<string, unknown> = Object.assign(Object.create(null), outer[key]);
      outer[key] = inner;
      return inner;
    }, externs);
    owner[name.path.at(-1) ?? ""] = stub;
  }
  const parser = createSyntaxParser(analysis, { externs });
  return (rule, text, partial) => parser.parse(rule, text, { partial });
}
