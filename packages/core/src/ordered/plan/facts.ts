import type { Analysis } from "../../analysis.ts";
import { cyclesOf, leastFixedPoint, reachableFrom } from "../../graph.ts";
import type { CharSet } from "../../model/char-set.ts";
import { type Expr, entryRules, type Grammar, getRule, type Rule } from "../../model/grammar.ts";
import { descendantsOf } from "../../model/traverse.ts";
import { wordCharsOf } from "../char-classes.ts";
import type { Encoding } from "../encoding.ts";
import { leftCallsOf } from "../left-calls.ts";
import { calleesOf, nullabilityOf } from "../nullability.ts";
import { skipsAllAtOnce } from "../settled-skips.ts";
import { whitespaceRuleOf } from "../whitespace.ts";

export interface PlanOptions {
  readonly encoding: Encoding;
  readonly optimize: boolean;
  readonly memoize: "marked" | "all";
  /** Every rule that the grammar calls is really called, so that a trace shows it. */
  readonly trace: boolean;
}

/** What planning needs to know about the grammar as a whole. */
export interface Facts {
  readonly analysis: Analysis;
  readonly grammar: Grammar;
  readonly options: PlanOptions;
  /** Rules may be merged into their callers, or not called where they cannot match. */
  readonly rewrites: boolean;
  readonly whitespace: Rule;
  /** A skip at a place that is known to be past whitespace can be left out. */
  readonly dropsSkips: boolean;
  readonly wordChars: CharSet;
  readonly canBeEmpty: (expr: Expr) => boolean;
  readonly callees: (rule: Rule) => readonly Rule[];
  readonly leftCallees: (rule: Rule) => readonly Rule[];
  /** For each left-recursive rule, all the rules of its cycles. */
  readonly leftCycles: ReadonlyMap<Rule, readonly Rule[]>;
  readonly recursive: ReadonlySet<Rule>;
  /** Rules that are only ever entered past whitespace. */
  readonly enteredSkipped: ReadonlySet<Rule>;
  /** Rules that are called from one place, and are not entry points. */
  readonly calledOnce: ReadonlySet<Rule>;
  /** Rules that run an action, themselves or through others. */
  readonly withActions: ReadonlySet<Rule>;
}

export function factsOf(analysis: Analysis, options: PlanOptions): Facts {
  const { grammar } = analysis;
  const whitespace = whitespaceRuleOf(grammar);
  const canBeEmpty = nullabilityOf(grammar, true);
  const leftCalls = leftCallsOf(grammar, canBeEmpty);
  const callees = tabulate(grammar, (rule) => calleesOf(rule, grammar));
  const leftCallees = tabulate(grammar, (rule) => leftCalls(rule.name).map((call) => getRule(grammar, call.rule)));
  const dropsSkips = options.optimize && skipsAllAtOnce(grammar);
  const used = [...reachableFrom([...entryRules(grammar), whitespace], callees)];
  const tight = used.filter((rule) => !rule.skipsWhitespace);
  const enteredAnywhere = new Set([
    whitespace,
    ...tight.flatMap(callees),
    ...entryRules(grammar).filter((rule) => !rule.skipsWhitespace),
  ]);
  return {
    analysis,
    grammar,
    options,
    rewrites: options.optimize && !options.trace,
    whitespace,
    dropsSkips,
    wordChars: wordCharsOf(grammar),
    canBeEmpty,
    callees,
    leftCallees,
    leftCycles: new Map(cyclesOf(grammar.rules, leftCallees).flatMap((cycle) => cycle.map((rule) => [rule, cycle]))),
    recursive: new Set(cyclesOf(grammar.rules, callees).flat()),
    enteredSkipped: new Set(dropsSkips ? used.filter((rule) => !enteredAnywhere.has(rule)) : []),
    calledOnce: rulesCalledOnce(grammar, whitespace),
    withActions: leastFixedPoint(grammar.rules, callees, (rule, known) => {
      return (
        descendantsOf(rule.body).some(({ kind }) => kind === "action") || callees(rule).some((it) => known.has(it))
      );
    }),
  };
}

function rulesCalledOnce(grammar: Grammar, whitespace: Rule): Set<Rule> {
  const called = new Set([whitespace, ...entryRules(grammar)]);
  const once = new Set<Rule>();
  for (const expr of grammar.rules.flatMap(({ body }) => descendantsOf(body))) {
    if (expr.kind !== "call") continue;
    const rule = getRule(grammar, expr.rule);
    if (called.has(rule)) once.delete(rule);
    else once.add(rule);
    called.add(rule);
  }
  return once;
}

function tabulate(grammar: Grammar, compute: (rule: Rule) => readonly Rule[]): (rule: Rule) => readonly Rule[] {
  const table = new Map(grammar.rules.map((rule) => [rule, [...new Set(compute(rule))]]));
  return (rule) => table.get(rule) ?? [];
}
