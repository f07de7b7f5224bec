import {
  childrenOf,
  descendantsOf,
  type Expr,
  flatItemsOf,
  getRule,
  overlaps,
  planParser,
  type Rule,
  reachableFrom,
  referencesOf,
  sharedPrefixesOf,
  spell,
  unwrap,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { Effort } from "../effort.ts";
import { addingDirective, quote, type Warning } from "../warning.ts";
import type { LintContext } from "./context.ts";
import { leadOf, partingOf } from "./leads.ts";
import { followersOf, sequencesIn } from "./sequences.ts";

/** The comparison of two attempts stops after so many steps. */
const MOST_STEPS = 200;
const MOST_STEPS_IN_ALL = 500_000;
const MOST_PAIRS = 20_000_000;

/** Two things that are tried at one place: the second after the first has failed or, as a lookahead, in any case. */
interface Retry {
  readonly first: Expr;
  readonly second: readonly Expr[];
  readonly isLookahead: boolean;
}

/** Attempts that start alike and hold the rule itself. The planner bounds what that costs, but only after many retries. */
export function exponentialTime(context: LintContext): Warning[] {
  const { grammar, recursive, callees } = context;
  if (recursive.size === 0) return [];
  const { procedures } = planParser(context.analysis, context.options);
  const memory = new Map(procedures.map(({ rule, remembers }) => [rule, remembers]));
  // The planner sees to it that these are parsed once at the start of several arms, with a cache or without.
  let sharedStarts: ReadonlySet<Rule> | undefined;
  const isSharedStart = (rule: Rule): boolean => {
    sharedStarts ??= sharedPrefixesOf(context);
    return sharedStarts.has(rule);
  };
  const components = new Map(context.components.flatMap((all) => all.map((rule) => [rule, all])));
  const [steps, pairs] = [new Effort(MOST_STEPS_IN_ALL), new Effort(MOST_PAIRS)];

  /** The rule in the prefix that leads back to `owner` with no cache on the way. */
  function culpritIn(prefix: readonly Expr[], owner: Rule): Rule | undefined {
    const answers = new Map<Rule, boolean>();
    const isUncached = (rule: Rule): boolean =>
      remembered(answers, rule, () => {
        if (components.get(rule) !== components.get(owner) || memory.get(rule) === "all") return false;
        const startsPrefix = prefix[0]?.kind === "call" && prefix[0].rule === rule.name;
        const isParsedOnce = memory.get(rule) === "last" || (startsPrefix && isSharedStart(rule));
        return !isParsedOnce || callsTwice(prefix, rule, context);
      });
    // The levels of an operator table take no directive, and are loops that parse each operand once.
    const called = prefix
      .flatMap(referencesOf)
      .map((name) => getRule(grammar, name))
      .filter(({ part }) => part === null);
    const onward = (rule: Rule): Rule[] => (steps.spend(1) ? callees(rule).filter(isUncached) : []);
    return called.filter(isUncached).find((rule) => reachableFrom([rule], onward).has(owner));
  }

  return [...recursive].flatMap((owner) => {
    const warnings = new Map<Rule, Warning>();
    for (const retry of memory.has(owner) ? retriesIn(owner.body, context, pairs) : []) {
      if (steps.isSpent) break;
      for (const prefix of commonPrefixesOf(retry, owner, context, steps)) {
        const culprit = culpritIn(prefix, owner);
        if (!culprit || warnings.has(culprit)) continue;
        // A field over a choice has the span of the whole choice on each arm.
        const stored = (expr: Expr): Expr => (expr.kind === "field" ? expr.body : expr);
        const [first, second] = [stored(retry.first), stored(retry.second[0] ?? retry.first)];
        warnings.set(culprit, {
          code: "exponential-time",
          span: second.span,
          message: `${culprit.tag} is parsed again here after ${quote(first)} has parsed it, so each level of nesting doubles the work until the parser starts to remember results`,
          hint: `write @memoize before ${culprit.tag}, or write the shared start once`,
          fix: addingDirective("@memoize", culprit.nameSpan),
        });
      }
    }
    return [...warnings.values()];
  });
}

function* retriesIn(body: Expr, { grammar, recursive }: LintContext, pairs: Effort): Generator<Retry> {
  const nests = (expr: Expr): boolean => referencesOf(expr).some((name) => recursive.has(getRule(grammar, name)));
  for (const { arms } of descendantsOf(body).filter((expr) => expr.kind === "choice")) {
    const heads = arms.filter(nests).map((arm) => ({ arm, lead: leadOf(arm, grammar) }));
    for (const [index, { arm, lead }] of heads.entries()) {
      if (!pairs.spend(index)) break;
      const firstNesting = lead.findIndex((item) => typeof item !== "string" && nests(item));
      for (const earlier of heads.slice(0, index)) {
        const parting = partingOf(earlier.lead, lead);
        const partsBeforeNesting = parting >= 0 && (firstNesting < 0 || parting <= firstNesting);
        if (!partsBeforeNesting) yield { first: earlier.arm, second: [arm], isLookahead: false };
      }
    }
  }
  for (const items of sequencesIn(body)) {
    for (const [index, item] of items.slice(0, -1).entries()) {
      const givesUp = mayGiveUp(item) || item.kind === "lookahead";
      const isLookahead = item.kind === "lookahead" && !item.negated;
      if (givesUp && "body" in item) yield { first: item.body, second: followersOf(items, index), isLookahead };
    }
  }
}

function mayGiveUp(expr: Expr): boolean {
  return expr.kind === "optional" || expr.kind === "repeat" || (expr.kind === "count" && expr.max > expr.min);
}

/** The runs of items that both attempts can start with, and after which the first can be given up. */
function commonPrefixesOf(
  { first, second, isLookahead }: Retry,
  owner: Rule,
  context: LintContext,
  effort: Effort,
): Expr[][] {
  const { grammar, firstChars, isNullable, cannotFail, leftCycles, leftReach } = context;
  const prefixes: Expr[][] = [];
  let stepsLeft = MOST_STEPS;

  const isSeed = (expr: Expr): boolean =>
    expr.kind === "call" &&
    getRule(grammar, expr.rule).allowsLeftRecursion &&
    (leftCycles.get(owner) ?? []).some(({ name }) => name === expr.rule);

  function waysOf(head: Expr): Expr[][] {
    if (head.kind === "call") return isSeed(head) ? [] : [flatItemsOf(getRule(grammar, head.rule).body)];
    if (head.kind === "choice") return head.arms.map(flatItemsOf);
    if (head.kind === "lookahead" || head.kind === "test") return [[]];
    if (!("body" in head)) return [];
    return mayGiveUp(head) ? [flatItemsOf(head.body), []] : [flatItemsOf(head.body)];
  }

  // Nothing else is tried after a final error.
  const isSettled = (item: Expr): boolean =>
    cannotFail(item) || (item.kind === "commit" && !context.lookedAt.has(owner));

  function compare(ours: readonly Expr[], theirs: readonly Expr[], prefix: Expr[], isAtStart: boolean): void {
    const [a, b] = [ours[0], theirs[0]];
    if (!a || !b || stepsLeft-- < 0 || !effort.spend(1)) return;
    if (!isNullable(a) && !isNullable(b) && !overlaps(firstChars(a), firstChars(b))) return;
    if (a.kind === b.kind && spell(a) === spell(b)) {
      const longer = isAtStart && isSeed(a) ? prefix : [...prefix, a];
      if (longer.length > 0 && (isLookahead || !ours.slice(1).every(isSettled))) prefixes.push(longer);
      compare(ours.slice(1), theirs.slice(1), longer, false);
      return;
    }
    const isTheirsDeeper =
      a.kind === "call" &&
      b.kind === "call" &&
      !isSeed(b) &&
      leftReach(getRule(grammar, b.rule)).has(getRule(grammar, a.rule));
    const ways = isTheirsDeeper || (a.kind === "call" && b.kind !== "call" && waysOf(b).length > 0) ? [] : waysOf(a);
    for (const way of ways) compare([...way, ...ours.slice(1)], theirs, prefix, isAtStart);
    if (ways.length === 0) for (const way of waysOf(b)) compare(ours, [...way, ...theirs.slice(1)], prefix, isAtStart);
  }

  compare(flatItemsOf(first), second.flatMap(flatItemsOf), [], true);
  return prefixes;
}

/** Whether one match of the items can call the rule twice, not counting calls within the rule. */
function callsTwice(items: readonly Expr[], target: Rule, { grammar, reachable }: LintContext): boolean {
  const counts = new Map<Rule, number | "under way">([[target, 1]]);

  function count(part: Expr): number {
    const expr = unwrap(part);
    if (expr.kind !== "call") {
      const inner = childrenOf(expr).map(count);
      const once = inner.reduce((total, calls) => (expr.kind === "choice" ? Math.max(total, calls) : total + calls), 0);
      return Math.min(expr.kind === "repeat" || (expr.kind === "count" && expr.max > 1) ? once * 2 : once, 2);
    }
    const rule = getRule(grammar, expr.rule);
    const known = counts.get(rule);
    if (known === "under way") return reachable([rule]).has(target) ? 2 : 0;
    if (known !== undefined) return known;
    counts.set(rule, "under way");
    const calls = count(rule.body);
    counts.set(rule, calls);
    return calls;
  }

  return items.reduce((total, item) => total + count(item), 0) > 1;
}
