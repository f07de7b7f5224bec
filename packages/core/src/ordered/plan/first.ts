import { componentsOf } from "../../graph.ts";
import { SizeBudget } from "../../limits.ts";
import { ANY_CHAR, type CharSet, charsOf, sizeOf, union } from "../../model/char-set.ts";
import { type Expr, getRule, type Rule } from "../../model/grammar.ts";
import { childrenOf } from "../../model/traverse.ts";
import { foldCase } from "../../model/unicode.ts";
import { END_OF_INPUT, labelOfRule, labelOfTerminal } from "../expectations.ts";
import type { Facts } from "./facts.ts";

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

const NOTHING: First = { chars: [], expected: [], callsSkipping: false, opaque: false };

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

export function firstSetsOf({ grammar, canBeEmpty, leftCallees, leftCycles }: Facts): (expr: Expr) => First {
  const ofRules = new Map<Rule, First>();

  function firstOf(expr: Expr): First {
    if (expr.kind === "call") return ofRules.get(getRule(grammar, expr.rule)) ?? NOTHING;
    if (expr.kind === "chars") return { ...NOTHING, chars: expr.set, expected: [labelOfTerminal(expr)] };
    if (expr.kind === "end") return { ...NOTHING, expected: [END_OF_INPUT] };
    if (expr.kind === "extern") return { ...NOTHING, chars: ANY_CHAR, opaque: true };
    if (expr.kind === "lookahead") return { ...NOTHING, callsSkipping: firstOf(expr.body).callsSkipping };
    if (expr.kind === "literal") {
      const [char] = expr.text;
      if (char === undefined) return NOTHING;
      return {
        ...NOTHING,
        chars: expr.ignoreCase ? foldCase(charsOf(char)) : charsOf(char),
        expected: [labelOfTerminal(expr)],
      };
    }
    const solid = expr.kind === "sequence" ? expr.items.findIndex((item) => !canBeEmpty(item)) : -1;
    const leading = solid < 0 ? childrenOf(expr) : childrenOf(expr).slice(0, solid + 1);
    return merge(leading.map(firstOf));
  }

  const weigh = (first: First): number =>
    sizeOf(first.chars) + first.expected.length + Number(first.callsSkipping) + Number(first.opaque);
  const budget = new SizeBudget();
  const counted = new Set<readonly string[]>();
  for (const component of componentsOf(grammar.rules, leftCallees)) {
    const isCycle = component.some((rule) => leftCycles.has(rule));
    for (let changed = true; changed; ) {
      changed = false;
      for (const rule of component) {
        const inner = firstOf(rule.body);
        const label = labelOfRule(rule, grammar);
        const first: First = {
          chars: inner.chars,
          expected: label === null ? inner.expected : [label],
          callsSkipping: inner.callsSkipping || rule.skipsWhitespace,
          opaque: inner.opaque,
        };
        changed ||= isCycle && weigh(first) > weigh(ofRules.get(rule) ?? NOTHING);
        ofRules.set(rule, first);
      }
    }
    for (const rule of component) {
      const { expected } = ofRules.get(rule) ?? NOTHING;
      if (!counted.has(expected)) budget.spend(expected.length * SHORTEST_ENTRY, rule);
      counted.add(expected);
    }
  }
  return firstOf;
}
