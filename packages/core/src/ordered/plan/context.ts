import type { Analysis } from "../../analysis.ts";
import { type Facts, factsOf } from "../../facts/facts.ts";
import type { CharSet } from "../../model/char-set.ts";
import type { ExprOf } from "../../model/expr.ts";
import { entryRules, type Grammar, getRule, type Rule } from "../../model/grammar.ts";
import { findAll } from "../../model/traverse.ts";
import { testInputsOf } from "../../shapes/earlier-fields.ts";
import type { Slot } from "../../shapes/shape.ts";
import { wordCharsOf } from "../char-classes.ts";
import type { Encoding } from "../encoding.ts";
import { skipsAllAtOnce } from "../settled-skips.ts";
import { type Stops, stopsOf } from "../stops.ts";
import { whitespaceRuleOf, whitespaceRulesOf } from "../whitespace.ts";

export interface PlanOptions {
  readonly encoding: Encoding;
  readonly optimize: boolean;
  readonly memoize: "marked" | "all";
  /** Every rule that the grammar calls is really called, so that a trace shows it. */
  readonly trace: boolean;
}

/** What planning needs to know about the grammar as a whole. */
export interface PlanContext extends Facts {
  readonly analysis: Analysis;
  readonly grammar: Grammar;
  readonly options: PlanOptions;
  /** Rules may be merged into their callers, or not called where they cannot match. */
  readonly rewrites: boolean;
  readonly whitespace: Rule;
  /** That, and then the rules that a `@skip` names. */
  readonly whitespaces: readonly Rule[];
  readonly hasLayout: boolean;
  readonly stops: Stops;
  readonly testInputs: ReadonlyMap<ExprOf<"test">, readonly Slot[]>;
  /** A skip at a place that is known to be past whitespace can be left out. */
  readonly dropsSkips: boolean;
  readonly wordChars: CharSet;
  /** Rules that are only ever entered past whitespace. */
  readonly enteredSkipped: ReadonlySet<Rule>;
  /** Rules that are called from one place, and are not entry points. */
  readonly calledOnce: ReadonlySet<Rule>;
  /** Rules that run an action, themselves or through others. */
  readonly withActions: ReadonlySet<Rule>;
}

export function planContextOf(analysis: Analysis, options: PlanOptions): PlanContext {
  const { grammar } = analysis;
  const whitespace = whitespaceRuleOf(grammar);
  const whitespaces = whitespaceRulesOf(grammar);
  const facts = factsOf(grammar, { nullableExterns: true });
  const dropsSkips = options.optimize && skipsAllAtOnce(grammar);
  const used = [...facts.reachable([...entryRules(grammar), whitespace])];
  const tight = used.filter((rule) => !rule.skipsWhitespace);
  const enteredAnywhere = new Set([
    ...whitespaces,
    ...tight.flatMap(facts.callees),
    ...entryRules(grammar).filter((rule) => !rule.skipsWhitespace),
  ]);
  return {
    ...facts,
    analysis,
    grammar,
    options,
    rewrites: options.optimize && !options.trace,
    whitespace,
    whitespaces,
    hasLayout: findAll("layout", grammar.rules).some(({ margin }) => margin === "indented"),
    stops: stopsOf(grammar),
    testInputs: testInputsOf(grammar, analysis.shapes),
    dropsSkips,
    wordChars: wordCharsOf(grammar),
    enteredSkipped: new Set(dropsSkips ? used.filter((rule) => !enteredAnywhere.has(rule)) : []),
    calledOnce: rulesCalledOnce(grammar),
    withActions: facts.rulesReaching(({ kind }) => kind === "action"),
  };
}

function rulesCalledOnce(grammar: Grammar): Set<Rule> {
  const called = new Set([...whitespaceRulesOf(grammar), ...entryRules(grammar)]);
  const once = new Set<Rule>();
  for (const expr of findAll("call", grammar.rules)) {
    const rule = getRule(grammar, expr.rule);
    if (called.has(rule)) once.delete(rule);
    else once.add(rule);
    called.add(rule);
  }
  return once;
}
