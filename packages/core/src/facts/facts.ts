import { remembered } from "@tbnf/runtime";
import { componentsOf, isCycle } from "../graph.ts";
import { memoize } from "../memoize.ts";
import type { Expr } from "../model/expr.ts";
import type { Grammar, Rule as GrammarRule } from "../model/grammar.ts";
import type { Lexer, LexerRule } from "../model/lexer.ts";
import type { Span } from "../model/source.ts";
import { type ChildOf, childrenOf } from "../model/traverse.ts";
import { type CallGraph, callGraphOf, type NamedExpr } from "./call-graph.ts";
import { type Assumptions, type Solution, solve } from "./properties.ts";

export interface LeftCall {
  readonly rule: string;
  readonly span: Span;
  /** It stands within a negative lookahead. */
  readonly negated: boolean;
}

/** What follows from the rules alone. Any expression over them may be asked about, not only those that they hold. */
export interface Facts<Rule extends NamedExpr = GrammarRule> extends CallGraph<Rule> {
  /** Whether it can match without consuming anything but whitespace. */
  isNullable(expr: Expr): boolean;
  /** The nullable rules, by name. Each can be empty by way of those with a lower number alone. */
  readonly emptyRanks: ReadonlyMap<string, number>;
  /** Whether it has a finite match. */
  isProductive(expr: Expr): boolean;
  /** The children that a match can start with, in order. */
  leadingChildrenOf<Parent extends Expr>(expr: Parent): readonly ChildOf<Parent>[];
  /** The children that a match can end with, in order. */
  trailingChildrenOf<Parent extends Expr>(expr: Parent): readonly ChildOf<Parent>[];
  /** The calls that it can make before it has consumed anything, in order. */
  leftCallsIn(expr: Expr): LeftCall[];
  leftCallees(rule: Rule): readonly Rule[];
  /** As `components`, but by left calls alone. */
  readonly leftComponents: readonly (readonly Rule[])[];
  /** For each left-recursive rule, its component. */
  readonly leftCycles: ReadonlyMap<Rule, readonly Rule[]>;
}

/** Of the rules over characters or tokens. Worked out once for each grammar and set of assumptions. */
export const factsOf: (grammar: Grammar, assumptions?: Assumptions) => Facts = cachedFacts();

/** As the token engine sees its rules. */
export function tokenFactsOf(grammar: Grammar): Facts {
  return factsOf(grammar, { dropsUnproductive: true });
}

const lexerFacts = cachedFacts<LexerRule>();

export function lexerFactsOf(lexer: Lexer): Facts<LexerRule> {
  return lexerFacts(lexer, { dropsUnproductive: true });
}

/** For rules that belong to no grammar, such as those of a rewriting. */
export function factsOfRules<Rule extends NamedExpr>(rules: readonly Rule[], assumptions: Assumptions): Facts<Rule> {
  return deriveFacts(callGraphOf(rules), assumptions);
}

/** Tells whether an expression over characters matches wherever it is tried. A left call fails in its first round. */
export function infallibilityOf(facts: Facts): (expr: Expr) => boolean {
  return solve("infallible", facts, {}, (rule) => rule.checks.length === 0 && !facts.leftCycles.has(rule)).holds;
}

function cachedFacts<Rule extends NamedExpr>(): (
  owner: { readonly rules: readonly Rule[] },
  assumptions?: Assumptions,
) => Facts<Rule> {
  const entryOf = memoize((rules: readonly Rule[]) => ({
    graph: callGraphOf(rules),
    variants: new Map<string, Facts<Rule>>(),
  }));
  return ({ rules }, assumptions = {}) => {
    const { graph, variants } = entryOf(rules);
    return remembered(variants, JSON.stringify(assumptions), () => deriveFacts(graph, assumptions));
  };
}

function deriveFacts<Rule extends NamedExpr>(graph: CallGraph<Rule>, assumptions: Assumptions): Facts<Rule> {
  const { rules: nullableRules, holds: isNullable } = solve("nullable", graph, assumptions);
  let productivity: Solution | undefined;

  function isProductive(expr: Expr): boolean {
    productivity ??= solve("productive", graph);
    return productivity.holds(expr);
  }

  function leadingChildrenOf<Parent extends Expr>(expr: Parent): readonly ChildOf<Parent>[] {
    const children = childrenOf(expr);
    const first = expr.kind === "sequence" ? children.findIndex((item) => !isNullable(item)) : -1;
    return first < 0 ? children : children.slice(0, first + 1);
  }

  function trailingChildrenOf<Parent extends Expr>(expr: Parent): readonly ChildOf<Parent>[] {
    const children = childrenOf(expr);
    const last = expr.kind === "sequence" ? children.findLastIndex((item) => !isNullable(item)) : -1;
    return last < 0 ? children : children.slice(last);
  }

  function addLeftCalls(expr: Expr, negated: boolean, calls: LeftCall[]): LeftCall[] {
    if (assumptions.dropsUnproductive && !isProductive(expr)) return calls;
    if (expr.kind === "call") calls.push({ rule: expr.rule, span: expr.span, negated });
    else {
      const isNegated = negated || (expr.kind === "lookahead" && expr.negated);
      for (const child of leadingChildrenOf(expr)) addLeftCalls(child, isNegated, calls);
    }
    return calls;
  }

  const leftCallsIn = (expr: Expr): LeftCall[] => addLeftCalls(expr, false, []);
  const known = new Map<Rule, readonly Rule[]>();
  const leftCallees = (rule: Rule): readonly Rule[] =>
    remembered(known, rule, () => [
      ...new Set(leftCallsIn(rule.body).flatMap((call) => graph.ruleNamed(call.rule) ?? [])),
    ]);
  const leftComponents = componentsOf(graph.rules, leftCallees);
  const cycles = leftComponents.filter((component) => isCycle(component, leftCallees));
  return {
    ...graph,
    isNullable,
    emptyRanks: new Map(Array.from(nullableRules, (name, rank) => [name, rank])),
    isProductive,
    leadingChildrenOf,
    trailingChildrenOf,
    leftCallsIn,
    leftCallees,
    leftComponents,
    leftCycles: new Map(cycles.flatMap((cycle) => cycle.map((rule) => [rule, cycle]))),
  };
}
