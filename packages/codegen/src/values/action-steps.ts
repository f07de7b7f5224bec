import { type ActionShape, getShape, type Rule, type Slot, type TypedTerm } from "@tbnf/core";
import type { LoweringContext } from "../context.ts";
import { POSITION } from "../schema/types.ts";
import { expression } from "../tree/build.ts";
import { expressionsWithin, variablesIn } from "../tree/traverse.ts";
import { Routine, Variable } from "../tree/tree.ts";
import { textSlotsOf, variableNameOf } from "./actions.ts";
import { TermLowering } from "./terms.ts";

/** A slot of the arm, the text of the token in one, the value of an earlier step, or with null the arm's position. */
export type StepInput = { readonly slot: string; readonly isText: boolean } | number | null;

/** Part of an action, as a function. */
export interface ActionStep {
  readonly routine: Routine;
  /** One for each parameter. */
  readonly inputs: readonly StepInput[];
  /** It only puts its inputs into constructors, lists and tuples, and so does not care what they are. */
  readonly onlyBuilds: boolean;
}

/** For each arm of the rule, the steps of its action. The last gives its value. TypeScript has none. */
export function lowerActionSteps(rule: Rule, context: LoweringContext): ActionStep[][] {
  const shape = getShape(context.analysis, rule.name);
  return shape.kind === "actions" ? shape.arms.map((arm) => stepsOf(rule, arm, context)) : [];
}

/** Whatever looks at a value is a step of its own, so that what is built around it does not depend on its running. */
function stepsOf(rule: Rule, { action, slots }: ActionShape, context: LoweringContext): ActionStep[] {
  const { schema, externs, rename } = context;
  const whole = context.analysis.typing.termOf(action);
  if (whole.kind === "code") return [];
  const steps: ActionStep[] = [];
  const position = new Variable("position", POSITION);
  const results = new Map<string, [Variable, StepInput]>();

  function add(term: TypedTerm, onlyBuilds: boolean): number {
    const texts = textSlotsOf(term, slots);
    const named = new Map(results);
    for (const own of slots) {
      const isText = texts.has(own.name);
      const slot: Slot = isText ? { ...own, members: [{ kind: "text" }] } : own;
      named.set(own.name, [new Variable(variableNameOf(slot), schema.ofSlot(slot)), { slot: own.name, isText }]);
    }
    const variable = (name: string, member: string | null) => {
      const [input] = named.get(name) ?? [];
      return input && (member === null || texts.has(name)) ? expression(input) : null;
    };
    const routine = new Routine(`step ${rule.tag}`, schema.of(term.type));
    routine.body = new TermLowering({ schema, externs, rename, variable, position }).body(term, schema.of(term.type));
    const read = new Set(variablesIn(expressionsWithin(routine.body)));
    const inputs = [...named.values(), [position, null] as const].filter(([it]) => read.has(it));
    routine.parameters = inputs.map(([it]) => it);
    return steps.push({ routine, inputs: inputs.map(([, input]) => input), onlyBuilds }) - 1;
  }

  function builtOf(term: TypedTerm): TypedTerm {
    if (term.kind === "constant" || term.kind === "slot") return term;
    if (term.kind === "list" || term.kind === "tuple") return { ...term, items: term.items.map(builtOf) };
    if (term.kind === "apply" && term.callee.kind === "global" && term.callee.value.kind !== "extern")
      return { ...term, args: term.args.map(builtOf) };
    const step = add(term, false);
    const name = `step ${step}`;
    results.set(name, [new Variable("part", schema.of(term.type)), step]);
    return { kind: "slot", name, type: term.type };
  }

  const built = builtOf(whole);
  if (built.kind !== "slot" || steps.length === 0) add(built, true);
  return steps;
}
