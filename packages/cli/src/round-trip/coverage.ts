import { findAll, placeOf, reachableFrom, type Span, textOf } from "@tbnf/core";
import { exprsWithin, type PlannedGrammar, type RuntimeExpr } from "@tbnf/printer";
import type { OpenGrammar } from "../open-grammar.ts";

const MOST_SHOWN_GAPS = 40;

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
): void {
  const unsampled = unsampledRules(planned.grammar, start);
  // The arms of a rule that is only included count where they are pasted.
  const pasted = new Set(findAll("include", analysis.written.rules).map(({ rule }) => rule));
  for (const { rule } of findAll("call", analysis.grammar.rules)) pasted.delete(rule);
  pasted.delete(start);
  const gaps: string[] = [];
  let [armCount, reachedCount] = [0, 0];
  for (const [number, { name, nameSpan, part }] of analysis.grammar.rules.entries()) {
    if (part !== null || unsampled.has(number) || pasted.has(name)) continue;
    const arms = writtenArmsOf(planned, number);
    const missed = arms.filter(({ copies }) => !copies.some((copy) => reached.has(copy)));
    armCount += arms.length;
    reachedCount += arms.length - missed.length;
    if (missed.length > 0 && missed.length === arms.length) gaps.push(`${placeOf(nameSpan)}: the rule ${name}`);
    else for (const { span } of missed) gaps.push(`${placeOf(span)}: the arm ${excerptOf(span)} of ${name}`);
  }
  console.log(`coverage: ${reachedCount} of ${armCount} arms${gaps.length > 0 ? "; never reached:" : ""}`);
  const shown = process.stdout.isTTY ? gaps.slice(0, MOST_SHOWN_GAPS) : gaps;
  for (const gap of shown) console.log(`  ${gap}`);
  if (shown.length < gaps.length)
    console.log(`  and ${gaps.length - shown.length} more, which are listed when the output is not a terminal`);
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
