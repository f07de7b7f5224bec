import { remembered } from "@tbnf/runtime";
import type { Facts } from "../facts/facts.ts";
import { reachableFrom } from "../graph.ts";
import type { Expr } from "../model/expr.ts";
import { flatArmsOf, flatItemsOf } from "../model/flatten.ts";
import type { Rule } from "../model/grammar.ts";
import { findAll } from "../model/traverse.ts";

/** What can start in more ways than this is a part of its own, and no operator. */
const MOST_SPELLINGS = 24;
/** More words than this are names. */
const MOST_WORDS = 8;
/** These end an operand, which is what a message must still tell. */
const SEPARATOR = /^"(?:[,;)\]}]|\\[nr])+"$|^end of input$/;
const SYMBOL = /^"[^\p{L}\p{N}]+"$/u;

/**
 * The labels of what extends an operand: what follows the first call of an arm, where that is left recursion, or a
 * like operand comes later, or it is a loop of suffixes.
 */
export function operatorLabelsOf(facts: Facts, labelsOf: (expr: Expr) => readonly string[]): string[] {
  const areAlike = (a: Expr, b: Expr): boolean => {
    const [ours, theirs] = [new Set(labelsOf(a)), labelsOf(b)];
    return 2 * theirs.filter((label) => ours.has(label)).length > Math.max(ours.size, theirs.length);
  };
  const reaches = new Map<Rule, Set<Rule>>();
  const startsWith = (name: string, operand: Rule): boolean => {
    const rule = facts.ruleNamed(name);
    return rule !== undefined && remembered(reaches, rule, () => reachableFrom([rule], facts.leftCallees)).has(operand);
  };
  /** The ways in which the items can start. */
  const waysOf = (items: readonly Expr[]): Expr[][] => {
    const [first, ...rest] = items;
    if (!first) return [];
    if (first.kind === "choice") return flatArmsOf(first).map((arm) => [...flatItemsOf(arm), ...rest]);
    if (first.kind !== "optional" && first.kind !== "repeat") return [[...items]];
    const within = flatArmsOf(first.body).map((arm) => [...flatItemsOf(arm), ...rest]);
    return facts.isNullable(first) ? [...within, ...waysOf(rest)] : within;
  };
  const operators = new Set<string>();
  for (const rule of facts.recursive) {
    for (const [operand, ...rest] of flatArmsOf(rule.body).map(flatItemsOf)) {
      const callee = operand?.kind === "call" ? facts.ruleNamed(operand.rule) : undefined;
      if (!operand || !callee || !facts.recursive.has(callee)) continue;
      const isLeftRecursive = facts.leftCycles.get(rule)?.includes(callee) ?? false;
      const isSuffixLoop = rest.length === 1 && rest[0]?.kind === "repeat";
      const ways = waysOf(rest);
      // What may be left out before an operator, such as a line break, is none.
      for (const items of ways.map((way) =>
        way.slice(
          Math.max(
            way.findIndex((it) => !facts.isNullable(it)),
            0,
          ),
        ),
      )) {
        const tail: Expr = { kind: "sequence", items, span: rule.span };
        const labels = labelsOf(tail);
        const symbols = labels.filter((label) => SYMBOL.test(label)).length;
        if (labels.length > MOST_SPELLINGS || labels.length - symbols > MOST_WORDS) continue;
        const isOperator =
          isLeftRecursive ||
          2 * symbols > labels.length + (isSuffixLoop ? 0 : 2) ||
          findAll("call", [{ body: tail }]).some((call) => areAlike(operand, call) || startsWith(call.rule, callee));
        if (isOperator) for (const label of labels) operators.add(label);
      }
    }
  }
  return [...operators].filter((label) => !SEPARATOR.test(label));
}
