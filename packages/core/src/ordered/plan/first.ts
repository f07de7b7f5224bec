import { INDENTED_BLOCK } from "@tbnf/runtime";
import { edgeSetsOf, ownFirstCharsOf, type SetDomain } from "../../facts/edge-sets.ts";
import { factsOf } from "../../facts/facts.ts";
import { SizeBudget } from "../../limits.ts";
import { memoize } from "../../memoize.ts";
import { type CharSet, sizeOf, union } from "../../model/char-set.ts";
import type { Expr } from "../../model/expr.ts";
import type { Grammar, Rule } from "../../model/grammar.ts";
import { armsOf } from "../../model/traverse.ts";
import { labelsOfRule, ownLabelsOf } from "../expectations.ts";
import { canRefuse } from "../stops.ts";
import type { PlanContext } from "./context.ts";

/** How the matches of an expression begin, whitespace aside. */
export interface First {
  readonly chars: CharSet;
  readonly expected: readonly string[];
  /** A rule that it starts with skips whitespace. */
  readonly callsSkipping: boolean;
  /** It must be tried whatever the next character is: it may start with an extern, or with a final error. */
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

export function firstSetsOf({ grammar }: Pick<PlanContext, "grammar">): (expr: Expr) => First {
  return firstSetsOfGrammar(grammar);
}

function domainOf(grammar: Grammar): SetDomain<Rule, First> {
  const { isNullable, leadingChildrenOf } = factsOf(grammar, { nullableExterns: true });
  const budget = new SizeBudget();
  const counted = new Set<readonly string[]>();
  return {
    merge,
    ownSetOf(expr, firstOf) {
      if (expr.kind === "commit" || expr.kind === "skipping" || (expr.kind === "layout" && expr.margin !== "free")) {
        const first = firstOf(expr.body);
        const isBlock = expr.kind === "layout" && expr.margin === "indented";
        return { ...first, expected: isBlock ? [INDENTED_BLOCK] : first.expected, opaque: true };
      }
      // An error tells where a lookahead has failed, so no guard may pass over one that would get beyond its start.
      if (expr.kind === "lookahead" && !expr.negated) return firstOf(expr.body);
      if (expr.kind === "sequence") {
        const leading = leadingChildrenOf(expr);
        const demand = leading.findIndex((it) => it.kind === "lookahead" && !it.negated && !isNullable(it.body));
        return demand < 0 ? null : merge(leading.slice(0, demand + 1).map(firstOf));
      }
      const chars = ownFirstCharsOf(expr);
      const callsSkipping = expr.kind === "lookahead" && firstOf(expr.body).callsSkipping;
      return (
        chars && {
          chars,
          expected: ownLabelsOf(expr),
          callsSkipping,
          opaque: expr.kind === "extern" || expr.kind === "same",
        }
      );
    },
    ofRule(rule, body) {
      const expected = labelsOfRule(rule, grammar) ?? body.expected;
      const judgesNothing = isNullable(rule.body) && (rule.checks.length > 0 || armsOf(rule.body).some(canRefuse));
      const opaque = body.opaque || judgesNothing;
      return { ...body, expected, opaque, callsSkipping: body.callsSkipping || rule.skipsWhitespace };
    },
    sizeOf: (first) => sizeOf(first.chars) + first.expected.length + Number(first.callsSkipping) + Number(first.opaque),
    onSolved(rule, { expected }) {
      if (!counted.has(expected)) budget.spend(expected.length * SHORTEST_ENTRY, rule);
      counted.add(expected);
    },
  };
}
