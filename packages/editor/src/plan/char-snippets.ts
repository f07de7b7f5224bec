import { ARM_POSITION, codeIn, type ExprOf, findSlot, OWN_VALUE, type Rule, type Slot } from "@tbnf/core";
import type { CodePlan } from "../runtime/tables.ts";
import type { CharGrammar } from "./char-grammar.ts";
import type { Owner } from "./char-sites.ts";

/** Where the parser module's `$code` has the function of a test or an action. */
export interface CodeName {
  readonly rule: string;
  readonly index: number;
}

/** The tests and actions that a document runs, by number. */
export class CharSnippets {
  readonly plans: CodePlan[] = [];
  /** Null for one that needs no function. */
  readonly names: (CodeName | null)[] = [];
  readonly #grammar: CharGrammar;
  readonly #numbers = new Map<string, number>();

  constructor(grammar: CharGrammar) {
    this.#grammar = grammar;
  }

  ofTest(rule: Rule, test: ExprOf<"test">, inputs: readonly Slot[]): number {
    return this.#add({ inputs: inputsOf(inputs), ...(test.negated && { isNegated: true }) }, nameOf(rule, test));
  }

  /** Null if only the generated parser can work out its value. */
  ofAction({ rule, slots }: Owner, action: ExprOf<"action">): number | null {
    const passed = action.term.kind === "variable" ? findSlot(slots, action.term.name) : undefined;
    if (passed) return this.#add({ inputs: inputsOf([passed]), passesOn: true }, null);
    const term = this.#grammar.analysis.typing.termOf(action);
    if (term.kind !== "code") return null;
    const inputs = inputsOf(slots.filter((slot) => term.inputs.some(({ name }) => name === slot.name)));
    return this.#add(
      { inputs, ...(term.inputs.includes(ARM_POSITION) && { readsPosition: true }) },
      nameOf(rule, action),
    );
  }

  /** What a level does with the node of its operator. */
  passingOn(): number {
    return this.#add({ inputs: [[OWN_VALUE, false]], passesOn: true }, null);
  }

  #add(plan: CodePlan, name: CodeName | null): number {
    const key = JSON.stringify([plan, name]);
    const number = this.#numbers.get(key) ?? this.plans.length;
    this.#numbers.set(key, number);
    this.plans[number] = plan;
    this.names[number] = name;
    return number;
  }
}

export function inputsOf(slots: readonly Slot[]): CodePlan["inputs"] {
  return slots.map(({ name, arity }) => [name, arity === "many"]);
}

/** Null for a test within `@recover`, which the parser does not have. */
function nameOf(rule: Rule, expr: ExprOf<"test"> | ExprOf<"action">): CodeName | null {
  const index = codeIn(rule).indexOf(expr);
  return index < 0 ? null : { rule: rule.name, index };
}
