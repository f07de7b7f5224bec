import {
  ArmPoint,
  armsOf,
  charsOf,
  type Expr,
  getRule,
  intersect,
  overlaps,
  type Rule,
  type Transition,
} from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import { Effort } from "../effort.ts";
import { oneLine, quote, type Warning } from "../warning.ts";
import type { LintContext } from "./context.ts";

const MOST_TRANSITIONS = 300_000;

/** Calls that skip whitespace where a rule that does not would have stored it, as at the hole of a string. */
export function swallowedSpaces(context: LintContext): Warning[] {
  const { grammar } = context;
  const blanks = intersect(context.whitespaceChars, charsOf(" \t\n"));
  const effort = new Effort(MOST_TRANSITIONS);
  const skippers = new Map<Rule, Skipper | null>();
  const takesBlank = ({ expr }: Transition): boolean =>
    expr.kind !== "lookahead" && overlaps(context.firstChars(expr), blanks);

  /** The rule that skips before the part has matched anything. */
  function skipperAt({ expr, within }: Transition): Skipper | null {
    if (expr.kind !== "call" || within.some(({ kind }) => kind === "skipping")) return null;
    const callee = getRule(grammar, expr.rule);
    if (context.whitespaces.includes(callee) || callee.body.kind === "extern") return null;
    return remembered(skippers, callee, () => {
      skippers.set(callee, null);
      const { transitions } = ArmPoint.before(armsOf(callee.body));
      if (!callee.skipsWhitespace) return takerAmong(transitions)?.skipper ?? null;
      const first = transitions.find(({ within }) => within.every(({ kind }) => kind !== "skipping"));
      return first ? { rule: callee, lead: transitions.length === 1 ? first.expr : null } : null;
    });
  }

  /** The first of them to take a blank, if it does so by skipping. */
  function takerAmong(transitions: readonly Transition[]): { taker: Transition; skipper: Skipper } | null {
    if (!effort.spend(transitions.length)) return null;
    const taker = transitions.find((it) => skipperAt(it) || takesBlank(it));
    const skipper = taker && skipperAt(taker);
    return skipper ? { taker, skipper } : null;
  }

  function warningAt({ transitions }: ArmPoint, rule: Rule): Warning[] {
    const found = takerAmong(transitions);
    if (!found) return [];
    const { taker, skipper } = found;
    const rivals = transitions
      .slice(transitions.indexOf(taker) + 1)
      .flatMap((it) => (it.expr.kind === "lookahead" ? it.to.transitions : it))
      .filter((it) => !skipperAt(it));
    const repeats = taker.to.transitions.includes(taker);
    const text = [...rivals, ...(repeats ? [taker] : [])].find((it) => it.field !== null && takesBlank(it));
    if (!text) return [];
    const { tag } = skipper.rule;
    const lost = text === taker ? "its own text" : quote(text.expr);
    const message = `${tag} skips whitespace before it, so ${rule.tag} drops spaces that belong to ${lost}`;
    const guard = skipper.lead?.kind === "literal" ? `, or put &${oneLine(skipper.lead.span)} before this call` : "";
    const hint = `write @no_skip_ws before ${tag}${guard}`;
    return [{ code: "swallowed-space", span: taker.expr.span, message, hint }];
  }

  const rules = grammar.rules.filter(({ skipsWhitespace, yields }) => !skipsWhitespace && yields === "structure");
  return rules.flatMap((rule) =>
    [...ArmPoint.before(armsOf(rule.body)).onward()].flatMap((point) => warningAt(point, rule)),
  );
}

interface Skipper {
  readonly rule: Rule;
  /** What all its matches start with. */
  readonly lead: Expr | null;
}
