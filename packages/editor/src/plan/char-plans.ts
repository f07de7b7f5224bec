import { ARM_POSITION, canRefuse, codeIn, type ExprOf, OWN_VALUE, type Rule, type Slot } from "@tbnf/core";
import { remembered } from "@tbnf/runtime";
import type { ValuePlan } from "../runtime/tables.ts";
import type { CharGrammar } from "./char-grammar.ts";
import { planOfTerm, slotPlansOf } from "./value-plans.ts";

/** Where the parser module's `$code` has the function of a test or an action. */
export interface CodeName {
  readonly rule: string;
  readonly index: number;
  /** Whether a text is accepted can depend on it. */
  readonly decides: boolean;
}

/** The plans of a grammar's values and tests, by number. */
export class CharPlans {
  readonly plans: ValuePlan[] = [];
  /** Null for one that is not TypeScript. */
  readonly names: (CodeName | null)[] = [];
  readonly #grammar: CharGrammar;
  readonly #numbers = new Map<string, number>();

  constructor(grammar: CharGrammar) {
    this.#grammar = grammar;
  }

  ofTest(rule: Rule, test: ExprOf<"test">, inputs: readonly Slot[]): number {
    return this.add({ slots: slotPlansOf(inputs), ...(test.negated && { isNegated: true }) }, nameOf(rule, test, true));
  }

  ofAction(rule: Rule, action: ExprOf<"action">, slots: readonly Slot[]): number {
    const { analysis, valued } = this.#grammar;
    const term = analysis.typing.termOf(action);
    if (term.kind !== "code") return this.add(planOfTerm(analysis, rule, { action, slots }));
    const read = slots.filter((slot) => term.inputs.some(({ name }) => name === slot.name));
    return this.add(
      { slots: slotPlansOf(read), ...(term.inputs.includes(ARM_POSITION) && { hasPosition: true }) },
      nameOf(rule, action, valued.has(rule) || canRefuse(action)),
    );
  }

  /** What a level does with the node of its operator. */
  passingOn(): number {
    return this.add({ slots: [[OWN_VALUE, "one"]] });
  }

  add(plan: ValuePlan, name: CodeName | null = null): number {
    return remembered(this.#numbers, JSON.stringify([plan, name]), () => {
      this.names.push(name);
      return this.plans.push(name ? { ...plan, code: this.plans.length } : plan) - 1;
    });
  }
}

/** Null for a test within `@recover`, which the parser does not have. */
function nameOf(rule: Rule, expr: ExprOf<"test"> | ExprOf<"action">, decides: boolean): CodeName | null {
  const index = codeIn(rule).indexOf(expr);
  return index < 0 ? null : { rule: rule.name, index, decides };
}
