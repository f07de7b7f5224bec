import { remembered } from "@tbnf/runtime";
import { leastFixedPoint, reachableFrom } from "../../graph.ts";
import { type CharSet, isSubset, overlaps, union } from "../../model/char-set.ts";
import type { Expr } from "../../model/expr.ts";
import { entryRules, getRule, type Rule } from "../../model/grammar.ts";
import { childrenOf, descendantsOf, referencesOf } from "../../model/traverse.ts";
import type { LeftLoop } from "./left-loops.ts";
import type { Decisions } from "./place.ts";

/**
 * The recursive rules that are shown never to parse nested text twice: whenever an attempt that holds the recursion is
 * given up, nothing else within the recursion can start with the same character. That is LL(1), where it matters.
 */
export function predictableRulesOf(plan: Decisions, loops: ReadonlyMap<Rule, LeftLoop>): Set<Rule> {
  const { grammar, components, recursive, whitespaces } = plan;
  const bodies = new Map<Rule, Expr>();
  const bodyOf = (rule: Rule): Expr => remembered(bodies, rule, () => bodyAsRun(rule, loops.get(rule)));
  // The other rules of a left loop are run only if something else calls them.
  const run = reachableFrom([...entryRules(grammar), ...whitespaces], (rule) =>
    referencesOf(bodyOf(rule)).map((name) => getRule(grammar, name)),
  );
  const skipping = leastFixedPoint<Rule>(
    grammar.rules,
    plan.callees,
    (rule, known) => rule.skipsWhitespace || plan.callees(rule).some((callee) => known.has(callee)),
  );
  /** First sets leave whitespace aside, so they compare only attempts that all skip it or all do not. */
  const skipsAlike = (rule: Rule): boolean =>
    rule.skipsWhitespace
      ? plan.dropsSkips && descendantsOf(rule.body).every(({ kind }) => kind !== "skipping")
      : !skipping.has(rule);
  const isPredictable = (component: readonly Rule[]): boolean => {
    const members = component.filter((rule) => run.has(rule));
    const isPlain = (rule: Rule): boolean => recursive.has(rule) && !plan.seeded.has(rule) && skipsAlike(rule);
    return component.every(isPlain) && !hasConflict(new Map(members.map((rule) => [rule.name, bodyOf(rule)])), plan);
  };
  return new Set(components.filter(isPredictable).flat());
}

function bodyAsRun(rule: Rule, loop: LeftLoop | undefined): Expr {
  if (!loop) return rule.body;
  const { span } = rule.body;
  const body: Expr = { kind: "choice", arms: loop.tails.map(({ rest }) => rest), span };
  const tails: Expr =
    loop.seed === rule
      ? { kind: "repeat", body, min: 0, greedy: true, span }
      : { kind: "optional", body, greedy: true, span };
  const grown: Expr = { kind: "sequence", items: [{ kind: "choice", arms: loop.base, span }, tails], span };
  return { kind: "choice", arms: [...loop.early, grown], span };
}

function hasConflict(bodies: ReadonlyMap<string, Expr>, { firstOf, isNullable }: Decisions): boolean {
  /** What can come after each rule, within the recursion. */
  const follows = new Map<string, CharSet>(Array.from(bodies.keys(), (name) => [name, []]));
  const pending = new Set(bodies.keys());
  const known = new Map<Expr, boolean>();
  const nests = (expr: Expr): boolean =>
    remembered(known, expr, () => (expr.kind === "call" ? bodies.has(expr.rule) : childrenOf(expr).some(nests)));
  const before = (expr: Expr, follow: CharSet): CharSet =>
    isNullable(expr) ? union([firstOf(expr).chars, follow]) : firstOf(expr).chars;

  function conflicts(expr: Expr, follow: CharSet): boolean {
    if (!nests(expr)) return false;
    if (expr.kind === "lookahead") return true;
    if (expr.kind === "call") {
      const old = follows.get(expr.rule) ?? [];
      if (!isSubset(follow, old)) pending.add(expr.rule);
      follows.set(expr.rule, union([old, follow]));
      return false;
    }
    if (expr.kind === "optional" || expr.kind === "repeat" || expr.kind === "count") {
      const { chars } = firstOf(expr.body);
      return (
        overlaps(chars, follow) || conflicts(expr.body, expr.kind === "optional" ? follow : union([chars, follow]))
      );
    }
    let later: CharSet = expr.kind === "choice" ? [] : follow;
    for (const child of childrenOf(expr).toReversed()) {
      const isArm = expr.kind === "choice";
      if (isArm && nests(child) && overlaps(firstOf(child).chars, later)) return true;
      if (conflicts(child, isArm ? follow : later)) return true;
      later = isArm ? union([later, before(child, follow)]) : before(child, later);
    }
    return false;
  }

  for (const name of pending) {
    pending.delete(name);
    const body = bodies.get(name);
    if (body && conflicts(body, follows.get(name) ?? [])) return true;
  }
  return false;
}
