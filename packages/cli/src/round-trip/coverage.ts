import { factsOf, findAll, getRule, placeOf, reachableFrom, type Span, textOf } from "@tbnf/core";
import { EXIT_FAULT } from "@tbnf/files/faults";
import { exprsWithin, type PlannedGrammar, type RuntimeExpr } from "@tbnf/printer";
import type { OpenGrammar } from "../open-grammar.ts";

const MOST_SHOWN_GAPS = 40;
/** In percent. */
const LOW_COVERAGE = 80;

/** Numbers of arms. */
interface Coverage {
  readonly all: number;
  readonly reached: number;
  /** Those of rules that the start rule does not lead to. */
  readonly apart: number;
}

/** An arm as the grammar's author wrote it. Lists, counts and blocks hold several copies of what is within them. */
interface WrittenArm {
  readonly span: Span;
  readonly copies: RuntimeExpr[];
}

/** Lists the rules and arms that no sentence went through. */
export function showCoverage(
  { analysis, rule: start }: OpenGrammar,
  planned: PlannedGrammar,
  reached: ReadonlySet<RuntimeExpr>,
): Coverage {
  const unsampled = unsampledRules(planned.grammar, start);
  // The arms of a rule that is only included count where they are pasted.
  const pasted = new Set(findAll("include", analysis.written.rules).map(({ rule }) => rule));
  for (const { rule } of findAll("call", analysis.grammar.rules)) pasted.delete(rule);
  pasted.delete(start);
  const gaps: string[] = [];
  const within = factsOf(analysis.grammar).reachable([getRule(analysis.grammar, start)]);
  let [armCount, reachedCount, apart] = [0, 0, 0];
  for (const [number, rule] of analysis.grammar.rules.entries()) {
    const { name, nameSpan, part } = rule;
    if (part !== null || unsampled.has(number) || pasted.has(name)) continue;
    const arms = writtenArmsOf(planned, number);
    const missed = arms.filter(({ copies }) => !copies.some((copy) => reached.has(copy)));
    armCount += arms.length;
    if (!within.has(rule)) apart += arms.length;
    reachedCount += arms.length - missed.length;
    if (missed.length > 0 && missed.length === arms.length) gaps.push(`${placeOf(nameSpan)}: the rule ${name}`);
    else for (const { span } of missed) gaps.push(`${placeOf(span)}: the arm ${excerptOf(span)} of ${name}`);
  }
  console.log(`coverage: ${reachedCount} of ${armCount} arms${gaps.length > 0 ? "; never reached:" : ""}`);
  const shown = process.stdout.isTTY ? gaps.slice(0, MOST_SHOWN_GAPS) : gaps;
  for (const gap of shown) console.log(`  ${gap}`);
  if (shown.length < gaps.length)
    console.log(`  and ${gaps.length - shown.length} more, which are listed when the output is not a terminal`);
  return { all: armCount, reached: reachedCount, apart };
}

/** Fails below `least` percent, or without that, warns where a pass says little. */
export function judgeCoverage({ files, rule }: OpenGrammar, { all, reached, apart }: Coverage, least?: number): void {
  if (reached * 100 >= all * (least ?? LOW_COVERAGE)) return;
  const share = `the sentences reached only ${Math.floor((reached * 1000) / all) / 10}% of the arms`;
  const verdict =
    least === undefined ? `warning: ${share}, so much is untested` : `error: ${share}, and --min-coverage is ${least}`;
  const hint =
    apart * 2 >= all - reached
      ? `${rule} does not lead to ${apart} of them; --rule starts from another rule`
      : "try a larger -n or --size; `tbnf check` finds arms that can never match";
  console.error(`${files.main.path}: ${verdict}\n  hint: ${hint}`);
  if (least !== undefined) process.exitCode = EXIT_FAULT;
}

/** Those of an operator table are its operators and its atom. */
function writtenArmsOf({ grammar: { rules, chars }, origins }: PlannedGrammar, number: number): WrittenArm[] {
  const { arms = [], operators = [] } = rules[number] ?? {};
  const own = operators.length > 0 ? operators.flatMap(([rule, arm]) => rules[rule]?.arms[arm] ?? []) : arms;
  const nodes = rules.flatMap((it) => (it.part === "operator" && it.table === number ? it.arms : []));
  const choices = exprsWithin([...own, ...nodes]).flatMap((it) => (it.kind === "choice" ? [it.items] : []));
  const written = new Map<unknown, WrittenArm>();
  for (const items of [own, ...choices]) {
    for (const [at, arm] of items.entries()) {
      const origin = origins.get(arm);
      if (!origin) continue;
      const { span } = origin.kind === "field" ? origin.body : origin;
      const key = chars && items !== own ? `${span.file.path} ${span.start} ${span.end} ${at}` : arm;
      written.set(key, { span, copies: [...(written.get(key)?.copies ?? []), arm] });
    }
  }
  return [...written.values()];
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
  const used = reachableFrom(chars ? [root, chars.whitespace, ...chars.otherWhitespaces] : [root], callees(true));
  return new Set([...used].filter((rule) => !sampled.has(rule)));
}
