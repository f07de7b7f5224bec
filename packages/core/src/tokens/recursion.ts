import { remembered } from "@tbnf/runtime";
import { cyclesOf, leastFixedPoint } from "../graph.ts";
import type { Expr } from "../model/grammar.ts";
import { childrenOf, referencesOf } from "../model/traverse.ts";

/** What the rules of a context-free grammar can match at all, without a token, and first. */
export interface Recursion {
  /** Whether it has a finite match. */
  isProductive(expr: Expr): boolean;
  /** Whether it can match without a token. Predicates and the end of input count as empty. */
  isNullable(expr: Expr): boolean;
  /** The nullable rules. Each can be empty by way of those with a lower number alone. */
  readonly emptyRanks: ReadonlyMap<string, number>;
  /** The rules that it can call before it has matched a token, in order. */
  leftCallsOf(expr: Expr): string[];
  /** For each left-recursive rule, the rules of its cycle in the grammar's order. */
  readonly cycles: ReadonlyMap<string, readonly string[]>;
}

interface Production {
  readonly name: string;
  readonly body: Expr;
}

/** Works on lexer rules too, where a character takes the place of a token. */
export function analyzeRecursion({ rules }: { readonly rules: readonly Production[] }): Recursion {
  const bodies = new Map(rules.map(({ name, body }) => [name, body]));
  const names = [...bodies.keys()];
  const references = new Map([...bodies].map(([name, body]) => [name, referencesOf(body)]));

  function solve(unknownRule: boolean, leaf: (expr: Expr) => boolean): [Set<string>, (expr: Expr) => boolean] {
    const holds = (expr: Expr, known: ReadonlySet<string>, inner: (expr: Expr) => boolean): boolean => {
      if (expr.kind === "call") return known.has(expr.rule);
      if (expr.kind === "choice") return expr.arms.some(inner);
      if (expr.kind === "optional" || (expr.kind === "repeat" && expr.min === 0)) return true;
      return expr.kind === "sequence" || "body" in expr ? childrenOf(expr).every(inner) : leaf(expr);
    };
    const solution = leastFixedPoint(
      names,
      (name) => references.get(name) ?? [],
      (name, known) => {
        const test = (expr: Expr): boolean => holds(expr, known, test);
        const body = bodies.get(name);
        return body ? test(body) : unknownRule;
      },
    );
    const answers = new Map<Expr, boolean>();
    const test = (expr: Expr): boolean => remembered(answers, expr, () => holds(expr, solution, test));
    return [solution, test];
  }

  const [, isProductive] = solve(true, () => true);
  const [nullable, isNullable] = solve(
    false,
    (expr) => expr.kind === "end" || expr.kind === "predicate" || (expr.kind === "literal" && expr.text === ""),
  );

  function leftCallsOf(expr: Expr): string[] {
    if (!isProductive(expr)) return [];
    if (expr.kind === "call") return [expr.rule];
    const children = childrenOf(expr);
    const solid = expr.kind === "sequence" ? children.findIndex((item) => !isNullable(item)) : -1;
    return (solid < 0 ? children : children.slice(0, solid + 1)).flatMap(leftCallsOf);
  }

  const leftCalls = new Map([...bodies].map(([name, body]) => [name, new Set(leftCallsOf(body))]));
  const places = new Map(names.map((name, place) => [name, place]));
  const cycles = new Map<string, readonly string[]>();
  for (const cycle of cyclesOf(names, (name) => leftCalls.get(name) ?? [])) {
    cycle.sort((a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
    for (const name of cycle) cycles.set(name, cycle);
  }
  const emptyRanks = new Map([...nullable].map((name, rank) => [name, rank]));
  return { isProductive, isNullable, emptyRanks, leftCallsOf, cycles };
}
