import { type Destination, getRule, getShape, OWN_VALUE, type Rule, type StepOf, wrapperTagOf } from "@tbnf/core";
import type { Site } from "../runtime/tables.ts";
import type { CharGrammar } from "./char-grammar.ts";

export const TEXT: Site = { role: "text", kind: "$text" };

/** What a literal leaves in the tree, or without one, other characters. */
export function siteOfText(grammar: CharGrammar, owner: Rule, into: readonly Destination[], literal?: string): Site {
  if (literal === undefined) return inFields(grammar, owner, into, TEXT);
  const site = inFields(grammar, owner, into, { role: "literal", kind: JSON.stringify(literal) });
  return site.stores ? { ...site, constant: literal } : site;
}

export function siteOfCall(grammar: CharGrammar, owner: Rule, call: StepOf<"call">): Site {
  const rule = getRule(grammar.grammar, call.rule);
  const { kind } = getShape(grammar.analysis, rule.name);
  const role = kind === "alias" ? "alias" : kind === "text" || kind === "extern" ? "leaf" : "node";
  const site: Site = {
    role: rule === grammar.whitespace ? "trivia" : role,
    kind: rule.tag,
    rule: grammar.numberOf(rule),
  };
  return inFields(grammar, owner, call.into, site);
}

/** The site with its field in the tree, and where a check may see its value, the slots that keep that. */
function inFields({ analysis, valued }: CharGrammar, owner: Rule, into: readonly Destination[], site: Site): Site {
  const field = into.findLast(({ slot }) => slot.name !== OWN_VALUE)?.slot.name;
  const named = field === undefined ? site : { ...site, field };
  if (into.length === 0 || !valued.has(owner)) return named;
  return { ...named, stores: into.map(({ slot, member }) => [slot.name, wrapperTagOf(slot, member, analysis)]) };
}
