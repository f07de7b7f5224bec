import { type Expr, flatItemsOf, type Grammar, getRule } from "@tbnf/core";

const LONGEST_LEAD = 32;

/**
 * What an expression starts with: the characters of its literals in lower case, and its other items as they are.
 * Comparing leads rules out most of the pairs of a large choice at little cost.
 */
export type Lead = readonly (string | Expr)[];

export function leadOf(expr: Expr, grammar: Grammar): Lead {
  const lead: (string | Expr)[] = [];
  const pending = flatItemsOf(expr).reverse();
  let callsLeft = LONGEST_LEAD;
  for (let item = pending.pop(); item && lead.length < LONGEST_LEAD; item = pending.pop()) {
    if (item.kind === "literal") lead.push(...item.text.slice(0, LONGEST_LEAD).toLowerCase().replace(/\s/g, ""));
    else if (item.kind !== "call" || callsLeft-- <= 0) lead.push(item);
    else for (const part of flatItemsOf(getRule(grammar, item.rule).body).reverse()) pending.push(part);
  }
  return lead;
}

/** How far the two are alike, if they then go on with different characters. Otherwise -1. */
export function partingOf(a: Lead, b: Lead): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return typeof a[at] === "string" && typeof b[at] === "string" ? at : -1;
}
