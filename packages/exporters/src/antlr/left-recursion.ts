import { armsOf, cyclesOf, itemsOf, type Span } from "@tbnf/core";
import { type BareExpr, callOf, choiceOf, isLargerThan, optionalOf, sequenceOf } from "../shared/expressions.ts";
import type { NonEmptyRules } from "../shared/non-empty.ts";

/** Substituting rules into each other can grow them exponentially. */
const MAX_RULE_SIZE = 20_000;

/** What a rule matches, by the rule of the cycle that the match starts with, or null for none. */
type Equation = Map<string | null, BareExpr>;

export interface Rewrite {
  readonly cycle: readonly string[];
  /** False if the rules grew too large, and so were left alone. */
  readonly succeeded: boolean;
}

/** Turns into loops the left recursion that ANTLR refuses: all but that of a rule whose arms start with the rule. */
export function removeLeftRecursion(rules: NonEmptyRules): Rewrite[] {
  const leftCalls = (name: string): string[] => leadingCalls(rules.bodyOf(name), rules);
  const cycles = cyclesOf([...rules.bodies.keys()], leftCalls).filter((cycle) => !isDirect(cycle, rules));
  const rewrites = cycles.map((cycle) => ({ cycle, succeeded: solve(cycle, rules) }));
  // Rewriting asks for variants, which have the left recursion of the rules that they were made from.
  return rewrites.length > 0 && rewrites.every(({ succeeded }) => succeeded)
    ? [...rewrites, ...removeLeftRecursion(rules)]
    : rewrites;
}

function leadingCalls(expr: BareExpr, rules: NonEmptyRules): string[] {
  return rules.facts.leftCallsIn(expr).map(({ rule }) => rule);
}

function isDirect([name, second]: readonly string[], rules: NonEmptyRules): boolean {
  if (name === undefined || second !== undefined) return false;
  const arms = armsOf(rules.bodyOf(name));
  const tails = arms.map((arm) => {
    const [first, ...rest] = itemsOf(arm);
    return first?.kind === "call" && first.rule === name ? sequenceOf(rest, arm.span) : null;
  });
  const fits = (arm: BareExpr, index: number): boolean => {
    const tail = tails[index];
    if (!tail) return !leadingCalls(arm, rules).includes(name);
    const isHidden = rules.isNullable(callOf(name, arm.span)) && leadingCalls(tail, rules).includes(name);
    return !isHidden && !rules.isNullable(tail);
  };
  return tails.includes(null) && arms.every(fits);
}

/** Gaussian elimination, where `A = A tail | base` has the solution `A = base tail*`. */
function solve(cycle: readonly string[], rules: NonEmptyRules): boolean {
  // The unknowns are what the rules match apart from the empty text, so that nothing hides a leading call.
  const nonEmpties = new Map(cycle.map((name) => [name, rules.nonEmpty(callOf(name, rules.bodyOf(name).span))]));
  const unknowns = [...new Set([...nonEmpties.values()].flatMap((call) => (call?.kind === "call" ? [call.rule] : [])))];
  const solved = new Map<string, Equation>();
  for (const name of unknowns) {
    const body = rules.bodyOf(name);
    const equation: Equation = new Map();
    for (const { first, rest } of rules.beginningsOf(body)) {
      const head = first.kind === "call" && unknowns.includes(first.rule) ? first.rule : null;
      add(equation, head, head === null ? [first, ...rest] : rest, body.span);
    }
    for (const [earlier, solution] of solved) {
      const tail = equation.get(earlier);
      equation.delete(earlier);
      if (tail) for (const [head, rest] of solution) add(equation, head, [rest, tail], body.span);
      if (isLargerThan(MAX_RULE_SIZE, equation.values())) return false;
    }
    const tail = equation.get(name);
    const step = tail && rules.nonEmpty(tail);
    equation.delete(name);
    const loop: BareExpr[] = step ? [{ kind: "repeat", body: step, min: 0, greedy: true, span: body.span }] : [];
    for (const [head, rest] of equation) equation.set(head, sequenceOf([rest, ...loop], body.span));
    if (equation.size === 0 || isLargerThan(MAX_RULE_SIZE, equation.values())) return false;
    solved.set(name, equation);
  }
  for (const [name, nonEmpty] of nonEmpties) {
    const { span } = rules.bodyOf(name);
    if (!nonEmpty) rules.bodies.set(name, sequenceOf([], span));
    else if (!solved.has(name)) rules.bodies.set(name, optionalOf(nonEmpty));
  }
  for (const [name, equation] of solved) {
    const { span } = rules.bodyOf(name);
    const arms = Array.from(equation, ([head, rest]) =>
      head === null ? rest : sequenceOf([callOf(head, span), rest], span),
    );
    rules.bodies.set(name, choiceOf(arms, span) ?? sequenceOf([], span));
  }
  return true;
}

function add(equation: Equation, head: string | null, rest: readonly BareExpr[], span: Span): void {
  const [known, added] = [equation.get(head), sequenceOf(rest, span)];
  equation.set(head, (known && choiceOf([known, added], span)) ?? added);
}
