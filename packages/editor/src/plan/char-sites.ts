import {
  type Destination,
  type Expr,
  getRule,
  getShape,
  OWN_VALUE,
  type Rule,
  type Slot,
  type StepOf,
} from "@tbnf/core";
import type { Site } from "../runtime/tables.ts";
import type { CharGrammar } from "./char-grammar.ts";
import { storesOf } from "./value-plans.ts";

export const TEXT: Site = { role: "text", kind: "$text" };

/** The rule that some steps belong to, and the slots that they fill: those of its node, or of an arm with an action. */
export interface Owner {
  readonly rule: Rule;
  readonly slots: readonly Slot[];
  /** The number of the plan of that action. */
  readonly arm?: number;
}

export function ownerOf({ analysis }: CharGrammar, rule: Rule, arm?: Expr): Owner {
  const shape = analysis.shapes.get(rule.name);
  if (shape?.kind === "actions") return { rule, slots: shape.arms.find(({ action }) => action === arm)?.slots ?? [] };
  return { rule, slots: shape?.kind === "node" ? shape.node.slots : shape?.kind === "alias" ? [shape.slot] : [] };
}

/** What a literal leaves in the tree, or without one, other characters. */
export function siteOfText(grammar: CharGrammar, owner: Owner, into: readonly Destination[], literal?: string): Site {
  if (literal === undefined) return inFields(grammar, owner, into, TEXT);
  const site = inFields(grammar, owner, into, { role: "literal", kind: JSON.stringify(literal) });
  return site.stores ? { ...site, constant: literal } : site;
}

export function siteOfCall(grammar: CharGrammar, owner: Owner, call: StepOf<"call">): Site {
  const rule = getRule(grammar.grammar, call.rule);
  const { kind } = getShape(grammar.analysis, rule.name);
  const isTable =
    rule.part === "level" || grammar.callees(rule).some((it) => it.part === "level" && rule.part === null);
  const role = kind === "alias" || isTable ? "alias" : kind === "text" || kind === "extern" ? "leaf" : "node";
  const site: Site = {
    role: rule === grammar.whitespace ? "trivia" : role,
    kind: rule.tag,
    rule: grammar.numberOf(rule),
  };
  return inFields(grammar, owner, call.into, site);
}

/** The node of an operator that has no rule of its own. Its value is the level's. */
export function siteOfOperator(grammar: CharGrammar, level: Rule, name: string, arm: number): Site {
  return { role: "node", kind: name, rule: grammar.numberOf(level), stores: [[OWN_VALUE, null]], arm };
}

/** The site with its field in the tree, and the slots that keep its value. */
function inFields(grammar: CharGrammar, { slots, arm }: Owner, into: readonly Destination[], site: Site): Site {
  const field = into.findLast(({ slot }) => slot.name !== OWN_VALUE)?.slot.name;
  const named = field === undefined ? site : { ...site, field };
  if (into.length === 0) return named;
  return { ...named, stores: storesOf(grammar.analysis, slots, into), ...(arm !== undefined && { arm }) };
}
