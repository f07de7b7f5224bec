import { placeOf } from "@tbnf/core";
import { EXIT_FAULT, reasonOf } from "@tbnf/files/faults";
import {
  type PlannedGrammar,
  PrintError,
  Printer,
  type RuleParser,
  type RuntimeExpr,
  ruleParserOf,
  type Sentence,
  SentenceSeries,
} from "@tbnf/printer";
import type { BuiltParsers, OpenGrammar } from "../open-grammar.ts";
import type { SamplingFlags } from "./sampling.ts";

const LONGEST_SHRINKING_MS = 10_000;

type Counterexample = { readonly sentence: Sentence; readonly reason: string };
type Property = (sentence: Sentence) => "passed" | "skipped" | Counterexample;

/** Parses, prints and parses random sentences. Returns the arms that they reached, or shows the smallest that fails. */
export function runProperty(
  grammar: OpenGrammar,
  planned: PlannedGrammar,
  { parser, parsers }: BuiltParsers,
  flags: SamplingFlags & { seed: number },
): ReadonlySet<RuntimeExpr> | null {
  const { rule, analysis } = grammar;
  const { count, seed, size, depth } = flags;
  const parseStrictly = ruleParserOf(parsers, undefined);
  // A sentence on which a function of the externs throws is a counterexample, not one to draw again.
  const parse: RuleParser = (name, text, partial) => {
    try {
      return parseStrictly(name, text, partial);
    } catch (error) {
      if (name !== rule || partial) throw error;
      return { ok: true, value: null, end: text.length };
    }
  };
  const printer = new Printer(() => planned.grammar, parsers);
  const property: Property = (sentence) => {
    try {
      // Printing parses its text again, and throws unless that gives the same tree.
      printer.print(parser.parse(sentence.text), { rule });
      return "passed";
    } catch (error) {
      return error instanceof PrintError && error.code === "needs-hook"
        ? "skipped"
        : { sentence, reason: reasonOf(error) };
    }
  };

  const series = new SentenceSeries(analysis, { rule, seed, size, depth, parse }, planned);
  let skipped = 0;
  for (let run = 1; run <= count; run++) {
    const outcome = property(series.next());
    if (outcome === "skipped") skipped++;
    if (typeof outcome === "string") continue;
    const { sentence, reason } = shrunk(series, outcome, property);
    console.log(`round trip: sample ${run} fails (seed ${seed})`);
    console.log(`  counterexample: ${JSON.stringify(sentence.text)}\n  ${reason}`);
    process.exitCode = EXIT_FAULT;
    return null;
  }
  console.log(`round trip: ${count - skipped} passed${skipped > 0 ? `, ${skipped} only parsed` : ""} (seed ${seed})`);
  for (const { rule, span, reason } of skipped > 0 ? planned.obstacles : []) {
    console.log(`  ${placeOf(span)}: ${rule} cannot be printed without a hook, as ${reason}`);
  }
  return series.reached;
}

function shrunk({ sampler }: SentenceSeries, first: Counterexample, property: Property): Counterexample {
  const deadline = Date.now() + LONGEST_SHRINKING_MS;
  const smallerThan = ({ sentence }: Counterexample): Counterexample | null => {
    for (const candidate of sampler.shrink(sentence)) {
      if (Date.now() > deadline) break;
      const outcome = property(candidate);
      if (typeof outcome !== "string") return outcome;
    }
    return null;
  };
  let best = first;
  for (let next = smallerThan(best); next; next = smallerThan(best)) best = next;
  return best;
}
