import type { PlanContext } from "@tbnf/core";
import { type ExprOf, memberOf, OWN_VALUE, type Rule, wrapperTagOf } from "@tbnf/core";
import type { Site } from "../runtime/tables.ts";

export type Field = ExprOf<"field">;

/** Says what a step leaves in the tree: its kind, its field, and for checks where its value is stored. */
export class CharSites {
  readonly #facts: PlanContext;
  readonly #valued: ReadonlySet<Rule>;

  constructor(facts: PlanContext, valued: ReadonlySet<Rule>) {
    this.#facts = facts;
    this.#valued = valued;
  }

  within(owner: Rule, site: Site, fields: readonly Field[], constant?: string): Site {
    const { analysis } = this.#facts;
    const field = fields.findLast(({ name }) => name !== OWN_VALUE)?.name;
    const named = field === undefined ? site : { ...site, field };
    const shape = analysis.shapes.get(owner.name);
    if (fields.length === 0 || !this.#valued.has(owner)) return named;
    const slots = shape?.kind === "node" ? shape.node.slots : shape?.kind === "alias" ? [shape.slot] : [];
    const stores = fields.flatMap((it) =>
      slots
        .filter(({ name }) => name === it.name)
        .map((slot) => [slot.name, wrapperTagOf(slot, memberOf(it), analysis)] as const),
    );
    return { ...named, stores, ...(constant === undefined ? {} : { constant }) };
  }

  ofCall(owner: Rule, rule: Rule, number: number, fields: readonly Field[]): Site {
    const shape = this.#facts.analysis.shapes.get(rule.name)?.kind;
    const role = shape === "alias" ? "alias" : shape === "text" || shape === "extern" ? "leaf" : "node";
    return this.within(
      owner,
      { role: rule === this.#facts.whitespace ? "trivia" : role, kind: rule.tag, rule: number },
      fields,
    );
  }
}
