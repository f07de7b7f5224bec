import { edgeSetsOf, ownFirstCharsOf, type SetDomain } from "../../facts/edge-sets.ts";
import { factsOf } from "../../facts/facts.ts";
import { SizeBudget } from "../../limits.ts";
import { memoize } from "../../memoize.ts";
import { type CharSet, sizeOf, union } from "../../model/char-set.ts";
import type { Expr } from "../../model/expr.ts";
import type { Grammar, Rule } from "../../model/grammar.ts";
import { labelOfRule, ownLabelsOf } from "../expectations.ts";
import type { PlanContext } from "./context.ts";

/** How the matches of an expression begin, whitespace aside. */
export interface First {
  readonly chars: CharSet;
  readonly expected: readonly string[];
  /** A rule that it starts with skips whitespace. */
  readonly callsSkipping: boolean;
  /** An extern may be first, so nothing is known. */
  readonly opaque: boolean;
}

/** What a label takes at least in the parser's table of expectations. */
const SHORTEST_ENTRY = 5;

function merge(parts: readonly First[]): First {
  if (parts.length === 1 && parts[0]) return parts[0];
  const expected = new Set<string>();
  for (const part of parts) for (const label of part.expected) expected.add(label);
  return {
    chars: union(parts.map((part) => part.chars)),
    expected: [...expected],
    callsSkipping: parts.some((part) => part.callsSkipping),
    opaque: parts.some((part) => part.opaque),
  };
}

const firstSetsOfGrammar = memoize((grammar: Grammar) =>
  edgeSetsOf(factsOf(grammar, { nullableExterns: true }), "first", domainOf(grammar)),
);

export function firstSetsOf({ grammar }: PlanContext): (expr: Expr) => First {
  return firstSetsOfGrammar(grammar);
}

function domainOf(grammar: Grammar): SetDomain<Rule, First> {
  const budget = new SizeBudget();
  const counted = new Set<readonly string[]>();
  return {
    merge,
    ownSetOf(expr, firstOf) {
      const chars = ownFirstCharsOf(expr);
      const callsSkipping = expr.kind === "lookahead" && firstOf(expr.body).callsSkipping;
      return chars && { chars, expected: ownLabelsOf(expr), callsSkipping, opaque: expr.kind === "extern" };
    },
    ofRule(rule, body) {
      const label = labelOfRule(rule, grammar);
      const expected = label === null ? body.expected : [label];
      return { ...body, expected, callsSkipping: body.callsSkipping || rule.skipsWhitespace };
    },
    sizeOf: (first) => sizeOf(first.chars) + first.expected.length + Number(first.callsSkipping) + Number(first.opaque),
    onSolved(rule, { expected }) {
      if (!counted.has(expected)) budget.spend(expected.length * SHORTEST_ENTRY, rule);
      counted.add(expected);
    },
  };
}
