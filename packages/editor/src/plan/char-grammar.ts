import {
  type Analysis,
  armsOf,
  type CharSet,
  canRefuse,
  childrenOf,
  type Expr,
  type ExprOf,
  type First,
  findAll,
  firstSetsOf,
  type Grammar,
  getRule,
  isFreeText,
  itemsOf,
  type LeftLoop,
  labelsOfRule,
  leftLoopOf,
  namesIn,
  type PlanContext,
  plainLoweringOf,
  planContextOf,
  type Rule,
  reachableFrom,
  type Step,
  splitGuard,
  trimmedRulesOf,
  UTF16,
} from "@tbnf/core";
import { MODE_QUIET, MODE_SYNTAX, MODE_WORD } from "../runtime/tables.ts";

/** How an editor treats the rules of a grammar over characters. */
export interface CharGrammar extends PlanContext {
  /** With the whitespace rule, which the grammar may lack. */
  readonly allRules: readonly Rule[];
  /** The rules whose values a check or such code may see. */
  readonly valued: ReadonlySet<Rule>;
  /** The rules with code that reads their fields to decide whether they match. */
  readonly readers: ReadonlySet<Rule>;
  /** The left-recursive rules that run as loops, and the other levels of operator tables, whose tails do not repeat. */
  readonly loops: ReadonlyMap<Rule, LeftLoop>;
  /** The first literals of strings that hold syntax, as those with substitutions do. */
  readonly openingQuotes: ReadonlySet<Expr>;
  numberOf(rule: Rule): number;
  modeOf(rule: Rule): number;
  /** Empty for a hidden rule. */
  labelOf(rule: Rule): string | null;
  firstOf(expr: Expr): First;
  stepsOf(owner: Rule, expr: Expr, inWord: boolean): Step;
  skipsOnEntry(rule: Rule): boolean;
}

export function charGrammarOf(analysis: Analysis, start: Rule): CharGrammar {
  const context = planContextOf(analysis, { encoding: UTF16, optimize: true, memoize: "marked", trace: false });
  const { grammar, callees, whitespace } = context;
  const plain = plainLoweringOf(analysis);
  const allRules = [...new Set([...grammar.rules, whitespace])];
  const numbers = new Map(allRules.map((rule, number) => [rule, number]));
  const checked = allRules.filter((rule) => rule.checks.length > 0);
  const read = new Map(allRules.map((rule) => [rule, fieldsReadIn(rule, context)]));
  const readers = new Set(allRules.filter((rule) => read.get(rule)?.length || armsOf(rule.body).some(canRefuse)));
  const seen = findAll("call", [...read.values()].flat()).map(({ rule }) => getRule(grammar, rule));
  const modeOf = modesOf(context, start, readers);
  return {
    ...context,
    readers,
    allRules,
    valued: reachableFrom([...checked, ...seen], (rule) => (isText(rule) ? [] : callees(rule))),
    loops: leftLoopsOf(context),
    openingQuotes: new Set(
      start.skipsWhitespace
        ? allRules.filter((rule) => modeOf(rule) === MODE_SYNTAX).flatMap((rule) => openingQuotesOf(rule, context))
        : [],
    ),
    numberOf: (rule) => numbers.get(rule) ?? 0,
    modeOf,
    labelOf: (rule) => (rule === whitespace ? null : rule.isHidden ? "" : (labelsOfRule(rule, grammar)?.[0] ?? null)),
    firstOf: firstSetsOf(context),
    stepsOf: (owner, expr, inWord) =>
      plain.stepsOf(owner, expr, (part) => {
        return !owner.skipsWhitespace && (inWord || part.kind !== "call") && !needsNodes(part, grammar, inWord);
      }),
    skipsOnEntry: plain.skipsOnEntry,
  };
}

/** The fields that a test reads, or an action that can fail. */
function fieldsReadIn({ body }: Rule, { testInputs }: PlanContext): ExprOf<"field">[] {
  return armsOf(body).flatMap((arm) => {
    const tested = findAll("test", [{ body: arm }]).flatMap((test) => testInputs.get(test) ?? []);
    const refusing = arm.kind === "action" && arm.term.kind === "code" && canRefuse(arm) ? arm.term.code : null;
    const names = new Set([...tested.map(({ name }) => name), ...(refusing ? namesIn(refusing) : [])]);
    return findAll("field", [{ body: arm }]).filter(({ name }) => names.has(name));
  });
}

function openingQuotesOf(rule: Rule, context: PlanContext): Expr[] {
  return (rule.skipsWhitespace ? [] : armsOf(rule.body)).flatMap((arm) => {
    const [first, ...items] = itemsOf(arm.kind === "action" ? arm.body : arm);
    const { chars } = firstSetsOf(context)({ kind: "sequence", items, span: arm.span });
    return first?.kind === "literal" && isFreeText(chars) ? [first] : [];
  });
}

function isText(rule: Rule): boolean {
  return rule.yields !== "structure" || rule.body.kind === "extern";
}

/** Words, strings and comments are what another grammar would have for tokens. Recovery does not look into them. */
function modesOf(
  { rules, callees, whitespaces }: PlanContext,
  start: Rule,
  readers: ReadonlySet<Rule>,
): (rule: Rule) => number {
  const skips = (rule: Rule): boolean => rule.skipsWhitespace && rule.body.kind !== "extern";
  const callers = new Map<Rule, Rule[]>(rules.map((rule) => [rule, []]));
  for (const rule of rules) for (const callee of callees(rule)) callers.get(callee)?.push(rule);
  const leadingTo = (test: (rule: Rule) => boolean): Set<Rule> =>
    reachableFrom(rules.filter(test), (rule) => callers.get(rule) ?? []);
  const skipping = leadingTo(skips);
  const needingCells = leadingTo(
    (rule) => skips(rule) || readers.has(rule) || (rule.checks.length > 0 && !isText(rule)),
  );
  // Where the start rule does not skip, rules that do not skip are the syntax.
  const tight = reachableFrom([start], (rule) => (skips(rule) || isText(rule) ? [] : callees(rule)));
  return (rule) => {
    if (isText(rule)) return needingCells.has(rule) ? MODE_WORD : MODE_QUIET;
    const isSyntax = !whitespaces.includes(rule) && (skipping.has(rule) || tight.has(rule) || rule.recovery !== null);
    return isSyntax ? MODE_SYNTAX : MODE_WORD;
  };
}

function leftLoopsOf(context: PlanContext): Map<Rule, LeftLoop> {
  const trimmed = trimmedRulesOf(context);
  const loops = new Map<Rule, LeftLoop>();
  for (const [rule, cycle] of context.leftCycles) {
    const isSoleMark = cycle.every((member) => member.allowsLeftRecursion === (member === rule));
    // After an empty seed, a tail could call the rule where it has just been entered.
    if (!isSoleMark || context.isNullable(rule.body) || trimmed.has(rule)) continue;
    const loop = leftLoopOf(rule, context, trimmed);
    if (loop?.tails.every(({ owner }) => owner === rule || !owner.recovery)) loops.set(rule, loop);
  }
  for (const rule of context.rules) {
    if (rule.part !== "level" || context.leftCycles.has(rule) || trimmed.has(rule)) continue;
    const loop = leftLoopOf(rule, context, trimmed);
    if (loop && !context.isNullable(rule.body)) loops.set(rule, loop);
  }
  return loops;
}

/** Whether the tree would lose by reading the expression as one set of characters. A lookahead leaves nothing there. */
function needsNodes(expr: Expr, grammar: Grammar, inWord: boolean): boolean {
  if (expr.kind === "call") return getRule(grammar, expr.rule).yields !== "char";
  if (expr.kind === "literal") return !inWord;
  return expr.kind !== "lookahead" && childrenOf(expr).some((child) => needsNodes(child, grammar, inWord));
}

/** The characters of which the steps match one, where they do nothing else and leave no node of their own. */
export function classOf(steps: Step, inWord: boolean): CharSet | null {
  const [, only] = splitGuard(steps);
  if (only.kind !== "chars" || (only.source.kind === "literal" && !inWord)) return null;
  const [set = null, second] = only.sets;
  return second ? null : set;
}
