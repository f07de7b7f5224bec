import { leastFixedPoint, reachableFrom } from "../../graph.ts";
import { type Expr, LITERALS_FIELD } from "../../model/expr.ts";
import { findRule, type Grammar, type Rule } from "../../model/grammar.ts";
import { armsOf, descendantsOf, mapChildren } from "../../model/traverse.ts";
import { lostPartOf } from "../../shapes/ambiguity.ts";
import { ArmPoint, armsByNode, type Transition } from "../../shapes/automaton.ts";
import { interleavedPartsOf } from "../../shapes/reordering.ts";

/** After so many searches of one node, all its literals are stored. */
const MOST_SEARCHES = 40;

/** What it takes for the values of a rule to have a token, and so an offset. */
interface Anchoring {
  readonly body: Expr;
  /** Whether that body stores more than the rule did. */
  readonly isChanged: boolean;
  /** The rules that may have the only tokens of a value. */
  readonly callees: readonly Rule[];
}

/** Stores the literals without which the tree, with the offsets of its tokens, would stand for several texts. */
export function storePlacingLiterals(written: Grammar): Grammar {
  const rules = written.rules.map((rule) => ({ ...rule, body: storing(lostLiteralsOf(rule.body), rule.body) }));
  const grammar = { ...written, rules };
  const anchorings = new Map<Rule, Anchoring>(rules.map((rule) => [rule, anchoringOf(rule, grammar)]));
  const calleesOf = (rule: Rule): readonly Rule[] => anchorings.get(rule)?.callees ?? [];
  const adrift = leastFixedPoint<Rule>(
    rules,
    calleesOf,
    (rule, known) => anchorings.get(rule)?.isChanged || calleesOf(rule).some((it) => known.has(it)),
  );
  // Only a node whose place among others matters needs an offset.
  const isAdrift = (part: Transition): boolean => rulesCalledBy([part], grammar).some((it) => adrift.has(it));
  const parts = rules
    .flatMap(({ body }) => armsByNode(body))
    .flatMap((arms) => [...interleavedPartsOf(arms, true, isAdrift)]);
  const placed = reachableFrom(rulesCalledBy(parts, grammar), calleesOf);
  const anchored = (rule: Rule): Rule => ({ ...rule, body: anchorings.get(rule)?.body ?? rule.body });
  return { ...written, rules: rules.map((rule) => (placed.has(rule) ? anchored(rule) : rule)) };
}

/** An alternative that has nothing but literals stores its first. */
function anchoringOf(rule: Rule, grammar: Grammar): Anchoring {
  const bare = armsOf(rule.body).filter((arm) => descendantsOf(arm).every(({ kind }) => kind !== "field"));
  const firsts = ArmPoint.before(bare, isInput).transitions.filter(isLiteral);
  const body = storing(new Set(firsts.map(({ expr }) => expr)), rule.body);
  const tokenless = onWaysWithout(ArmPoint.before([body], isInput), isStoredToken);
  return { body, isChanged: firsts.length > 0, callees: rulesCalledBy(tokenless, grammar) };
}

function rulesCalledBy(parts: Iterable<Transition>, grammar: Grammar): Rule[] {
  return [...parts].flatMap(({ expr }) => (expr.kind === "call" && findRule(grammar, expr.rule)) || []);
}

/** Those in which two matches of a node can differ, as in `'[' n? ':' n? ']'`, when its items are in the same order. */
function lostLiteralsOf(body: Expr): Set<Expr> {
  return new Set(
    armsByNode(body).flatMap((arms) => {
      const kept = new Set<Expr>();
      for (let search = 0; ; search++) {
        const start = ArmPoint.before(
          arms.map((arm) => storing(kept, arm)),
          isInput,
        );
        const literals = [...start.onward()].flatMap(({ transitions }) => transitions.filter(isLiteral));
        const lost = literals.length === 0 ? null : search < MOST_SEARCHES ? lostPartOf(start) : undefined;
        if (lost === null) return [...kept];
        if (lost === undefined) return [...kept, ...literals.map(({ expr }) => expr)];
        kept.add(lost.expr);
      }
    }),
  );
}

/** The transitions of the ways from the point to the end that avoid some. */
function onWaysWithout(start: ArmPoint, isAvoided: (transition: Transition) => boolean): Set<Transition> {
  const open = ({ transitions }: ArmPoint): Transition[] => transitions.filter((it) => !isAvoided(it));
  const next = (point: ArmPoint): ArmPoint[] => open(point).map(({ to }) => to);
  const points = reachableFrom([start], next);
  const ending = leastFixedPoint(points, next, (it, known) => it.canEnd || next(it).some((to) => known.has(to)));
  return new Set([...points].flatMap(open).filter(({ to }) => ending.has(to)));
}

function isInput({ kind }: Expr): boolean {
  return kind === "token" || kind === "call";
}

function isLiteral({ expr, field }: Transition): boolean {
  return expr.kind === "token" && field === null;
}

function isStoredToken({ expr, field }: Transition): boolean {
  return expr.kind === "token" && field !== null;
}

function storing(literals: ReadonlySet<Expr>, expr: Expr): Expr {
  if (literals.size === 0) return expr;
  if (!literals.has(expr)) return mapChildren(expr, (child) => storing(literals, child));
  return { kind: "field", name: LITERALS_FIELD, body: expr, collects: true, span: expr.span };
}
