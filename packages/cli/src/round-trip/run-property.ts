import { placeOf, reachableFrom, type Span, textOf } from "@tbnf/core";
import { EXIT_FAULT, reasonOf } from "@tbnf/files/faults";
import {
  exprsWithin,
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
const MOST_SHOWN_GAPS = 40;

type Counterexample = { readonly sentence: Sentence; readonly reason: string };
type Property = (sentence: Sentence) => "passed" | "skipped" | Counterexample;

/** Parses, prints and parses random sentences, and shows the smallest that fails, or else what they never reached. */
export function runProperty(
  grammar: OpenGrammar,
  planned: PlannedGrammar,
  { parser, parsers }: BuiltParsers,
  flags: SamplingFlags & { seed: number },
): void {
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
    return;
  }
  console.log(`round trip: ${count - skipped} passed${skipped > 0 ? `, ${skipped} only parsed` : ""} (seed ${seed})`);
  for (const { rule, span, reason } of skipped > 0 ? planned.obstacles : []) {
    console.log(`  ${placeOf(span)}: ${rule} cannot be printed without a hook, as ${reason}`);
  }
  showCoverage(grammar, planned, series.reached);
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

function showCoverage(
  { analysis, rule: start }: OpenGrammar,
  { grammar, origins }: PlannedGrammar,
  reached: ReadonlySet<RuntimeExpr>,
): void {
  const unsampled = unsampledRules(grammar, start);
  const gaps: string[] = [];
  let [armCount, reachedCount] = [0, 0];
  for (const [number, { name, nameSpan }] of analysis.grammar.rules.entries()) {
    const own = grammar.rules[number]?.arms ?? [];
    if (unsampled.has(number)) continue;
    const arms = [...own, ...exprsWithin(own).flatMap((it) => (it.kind === "choice" ? it.items : []))];
    const missed = arms.filter((arm) => !reached.has(arm));
    armCount += arms.length;
    reachedCount += arms.length - missed.length;
    if (missed.length > 0 && missed.length === arms.length) gaps.push(`${placeOf(nameSpan)}: the rule ${name}`);
    else {
      for (const expr of missed.flatMap((arm) => origins.get(arm) ?? [])) {
        const { span } = expr.kind === "field" ? expr.body : expr;
        gaps.push(`${placeOf(span)}: the arm ${excerptOf(span)} of ${name}`);
      }
    }
  }
  console.log(`coverage: ${reachedCount} of ${armCount} arms${gaps.length > 0 ? "; never reached:" : ""}`);
  const shown = process.stdout.isTTY ? gaps.slice(0, MOST_SHOWN_GAPS) : gaps;
  for (const gap of shown) console.log(`  ${gap}`);
  if (shown.length < gaps.length)
    console.log(`  and ${gaps.length - shown.length} more, which are listed when the output is not a terminal`);
}

function excerptOf(span: Span): string {
  const text = textOf(span)
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  return text.length > 50 ? `${text.slice(0, 50)}…` : text || "that is empty";
}

/** The rules that only lookaheads and skipping use, which no sentence is made of. */
function unsampledRules({ rules, chars }: PlannedGrammar["grammar"], start: string): Set<number> {
  const within = (expr: RuntimeExpr, looksAhead: boolean): RuntimeExpr[] =>
    exprsWithin([expr]).flatMap((it) => (it.kind === "lookahead" && looksAhead ? within(it.body, true) : [it]));
  const callees = (looksAhead: boolean) => (rule: number) =>
    (rules[rule]?.arms ?? [])
      .flatMap((arm) => within(arm, looksAhead))
      .flatMap((it) => (it.kind === "call" ? [it.rule] : []));
  const root = rules.findIndex(({ name }) => name === start);
  const sampled = reachableFrom([root], callees(false));
  const used = reachableFrom(chars ? [root, chars.whitespace] : [root], callees(true));
  return new Set([...used].filter((rule) => !sampled.has(rule)));
}
