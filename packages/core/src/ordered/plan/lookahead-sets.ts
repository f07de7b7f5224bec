import { ANY_CHAR, type CharSet, complement, intersect, isSubset, union } from "../../model/char-set.ts";
import type { Expr } from "../../model/expr.ts";
import { getRule, type Rule } from "../../model/grammar.ts";
import { armsOf } from "../../model/traverse.ts";
import { casesOf } from "../../model/unicode.ts";
import type { PlanContext } from "./context.ts";

/** The characters that decide on their own what an expression does, where nothing is skipped. */
export interface LookaheadSets {
  /** It matches the one character. */
  readonly takes: CharSet;
  /** It matches nothing. */
  readonly passes: CharSet;
  readonly refuses: CharSet;
}

const UNDECIDED: LookaheadSets = { takes: [], passes: [], refuses: [] };

/** Gives the sets of one round of a loop, in which `{a}+` may count as `a`, since the next round takes the rest. */
export function roundLookaheadsOf({ grammar, withActions, leftCycles }: PlanContext): (round: Expr) => LookaheadSets {
  const ofRules = new Map<Rule, LookaheadSets>();
  const isPlain = (rule: Rule): boolean =>
    !rule.skipsWhitespace && rule.checks.length === 0 && !withActions.has(rule) && !leftCycles.has(rule);

  function setsOf(expr: Expr): LookaheadSets {
    switch (expr.kind) {
      case "chars":
        return { takes: expr.set, passes: [], refuses: complement(expr.set) };
      case "literal": {
        const [char, second] = expr.text;
        if (char === undefined) return { ...UNDECIDED, passes: ANY_CHAR };
        const set = casesOf(char, expr.ignoreCase);
        return { takes: second === undefined ? set : [], passes: [], refuses: complement(set) };
      }
      case "end":
        return { ...UNDECIDED, refuses: ANY_CHAR };
      case "lookahead": {
        const { takes, passes, refuses } = setsOf(expr.body);
        const matches = union([takes, passes]);
        return { takes: [], passes: expr.negated ? refuses : matches, refuses: expr.negated ? matches : refuses };
      }
      case "optional": {
        const { takes, passes, refuses } = setsOf(expr.body);
        return { takes, passes: union([passes, refuses]), refuses: [] };
      }
      case "pattern":
        return setsOf(expr.expansion);
      case "count":
      case "repeat":
        return { ...UNDECIDED, [expr.min === 0 ? "passes" : "refuses"]: setsOf(expr.body).refuses };
      case "sequence":
        return inTurn(expr.items.map(setsOf));
      case "choice":
        return firstOf(expr.arms.map(setsOf));
      case "field":
        return setsOf(expr.body);
      case "call": {
        const rule = getRule(grammar, expr.rule);
        if (!isPlain(rule)) return UNDECIDED;
        if (!ofRules.has(rule)) {
          // A rule that reaches itself finds this entry.
          ofRules.set(rule, UNDECIDED);
          ofRules.set(rule, setsOf(rule.body));
        }
        return ofRules.get(rule) ?? UNDECIDED;
      }
      case "action":
      case "arm":
      case "include":
      case "token":
      case "extern":
      case "predicate":
      case "test":
      case "same":
      case "remember":
      case "commit":
      case "layout":
      case "skipping":
      case "group":
        return UNDECIDED;
    }
  }

  const bodyOf = (expr: Expr): Expr => {
    const rule = expr.kind === "call" ? getRule(grammar, expr.rule) : null;
    const body = rule && isPlain(rule) ? rule.body : expr;
    return body.kind === "pattern" ? body.expansion : body;
  };

  return (round) => {
    const whole = bodyOf(round);
    const arms: LookaheadSets[] = [];
    for (const arm of armsOf(whole).map(bodyOf)) {
      const inner = arm.kind === "repeat" && arm.min === 1 ? setsOf(arm.body) : UNDECIDED;
      const isRun =
        isSubset(complement(inner.takes), inner.refuses) && arms.every((it) => isSubset(inner.takes, it.refuses));
      arms.push(isRun ? inner : setsOf(arm));
    }
    return firstOf(arms);
  };
}

function inTurn(items: readonly LookaheadSets[]): LookaheadSets {
  let passes = ANY_CHAR;
  let takes: CharSet = [];
  const refuses: CharSet[] = [];
  for (const item of items) {
    refuses.push(intersect(passes, item.refuses));
    // What an earlier item takes leaves the later ones to a character that is not known.
    takes = intersect(passes, item.takes);
    passes = intersect(passes, item.passes);
  }
  return { takes, passes, refuses: union(refuses) };
}

function firstOf(arms: readonly LookaheadSets[]): LookaheadSets {
  let refuses = ANY_CHAR;
  const takes: CharSet[] = [];
  const passes: CharSet[] = [];
  for (const arm of arms) {
    takes.push(intersect(refuses, arm.takes));
    passes.push(intersect(refuses, arm.passes));
    refuses = intersect(refuses, arm.refuses);
  }
  return { takes: union(takes), passes: union(passes), refuses };
}
