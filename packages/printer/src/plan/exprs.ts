import {
  type CharSet,
  type Expr,
  type ExprOf,
  type LexerExpr,
  type Member,
  memberOf,
  memoize,
  type Step,
  type TokenExpr,
} from "@tbnf/core";
import { exprBuilders, type Fixity, type RuntimeExpr } from "../runtime/exprs.ts";

const { call, chars, choice, commit, end, literal, lookahead, repeat, same, scope, sequence, skip, test, token } =
  exprBuilders;

/** One array for each set, as samplers keep what they work out about one. */
const rangesOf = memoize((set: CharSet) => set.flat());

/** What translating one arm of a rule needs to know. */
export interface ArmContext {
  readonly fixities: ReadonlyMap<Expr, Fixity>;
  /** Gets the source of each arm of a choice. */
  readonly origins: Map<RuntimeExpr, Expr>;
  numberOf(rule: string): number;
  sideOf(call: Expr): "left" | "right" | null;
  /** The body in a field of that name, or as it is if the value does not keep the field. */
  stored(name: string, member: Member, body: RuntimeExpr): RuntimeExpr;
}

/** What a grammar over characters has numbers for, besides its rules. */
export interface CharNumbers {
  /** The rule that stands for a pattern, whose steps are given. */
  ofPattern(source: ExprOf<"pattern">, body: Step): number;
  /** The rule for one of the grammar's whitespaces. */
  ofWhitespace(index: number): number;
  ofRemembered(field: string): number;
}

/** For a grammar over characters. Its plain steps have settled where it skips, where words end and how case folds. */
export function exprOfSteps(step: Step, arm: ArmContext, numbers: CharNumbers): RuntimeExpr {
  const within = (part: Step): RuntimeExpr => exprOfSteps(part, arm, numbers);
  switch (step.kind) {
    case "skip":
      return skip(sequence([]));
    case "chars": {
      const { source, sets, notBefore } = step;
      if (source.kind !== "literal") return chars(rangesOf(sets[0] ?? []));
      const folded = source.ignoreCase ? sets.map(rangesOf) : [];
      return literal(source.text, arm.fixities.get(source), source.ignoreCase, rangesOf(notBefore), folded);
    }
    case "end":
      return end();
    case "call":
    case "capture": {
      const matched = step.kind === "call" ? call(arm.numberOf(step.rule)) : within(step.body);
      return step.into.reduceRight((body, { slot, member }) => arm.stored(slot.name, member, body), matched);
    }
    // The matcher takes whatever skips and is not a call of a rule that skips for a token.
    case "onside":
    case "content":
      return within(step.body);
    case "sequence": {
      const [first, second, third] = step.steps;
      return first?.kind === "skip" && second && !third ? skip(within(second)) : sequence(step.steps.map(within));
    }
    case "choice":
      return choice(withOrigins(step.arms.map(within), step.source?.arms ?? [], arm.origins));
    case "optional":
      return repeat(within(step.body), 0, 1);
    case "repeat":
      return repeat(within(step.body), step.min);
    case "lookahead":
      return lookahead(within(step.body), step.negated, step.skipsFirst);
    case "atom":
      return call(numbers.ofPattern(step.source, step.body));
    case "count":
      return repeat(within(step.body), step.min, step.max);
    case "commit":
      return commit(within(step.body));
    case "layout":
      return scope(step.margin, within(step.body));
    case "skipping":
      return scope("skipping", within(step.body), numbers.ofWhitespace(step.whitespace));
    case "remember":
      return scope("remember", within(step.body), numbers.ofRemembered(step.field));
    case "same":
      return same(numbers.ofRemembered(step.field));
    case "test":
      return test();
    case "guard":
    case "unit":
    case "seed":
    case "probe":
    case "outcome":
      throw new Error(`unguarded plain steps have no ${step.kind}`);
  }
}

/** For the rules of a grammar over tokens, and of its lexer. The token engine matches them, so these only make text. */
export function exprOfContextFree(expr: TokenExpr | LexerExpr, arm: ArmContext): RuntimeExpr {
  const within = (part: TokenExpr | LexerExpr): RuntimeExpr => exprOfContextFree(part, arm);
  switch (expr.kind) {
    case "literal":
      return literal(expr.text, "plain", expr.ignoreCase);
    case "chars":
      return chars(rangesOf(expr.set));
    case "token":
      return token(expr.kinds, arm.fixities.get(expr), expr.negated);
    case "end":
      return end();
    case "predicate":
      return sequence([]);
    case "call":
      return call(arm.numberOf(expr.rule), arm.sideOf(expr));
    case "sequence":
      return sequence(expr.items.map(within));
    case "choice":
      return choice(withOrigins(expr.arms.map(within), expr.arms, arm.origins));
    case "optional":
      return repeat(within(expr.body), 0, 1);
    case "repeat":
      return repeat(within(expr.body), expr.min);
    case "field":
      return arm.stored(expr.name, memberOf(expr), within(expr.body));
    case "action":
    case "arm":
      return within(expr.body);
  }
}

export function withOrigins(
  arms: RuntimeExpr[],
  sources: readonly Expr[],
  origins: ArmContext["origins"],
): RuntimeExpr[] {
  for (const [at, source] of sources.entries()) if (arms[at]) origins.set(arms[at], source);
  return arms;
}
