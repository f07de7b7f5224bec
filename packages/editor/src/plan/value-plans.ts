import {
  type ActionShape,
  type Analysis,
  type Destination,
  findSlot,
  getShape,
  type NodeShape,
  type Rule,
  type Slot,
  subtermsOf,
  wrapperTagOf,
} from "@tbnf/core";
import type { SlotPlan, Store, ValuePlan } from "../runtime/tables.ts";

export function slotPlansOf(slots: readonly Slot[]): SlotPlan[] {
  return slots.map(({ name, arity }) => [name, arity]);
}

export function planOfNode({ tag, slots }: NodeShape, { hasPosition }: Rule): ValuePlan {
  return { tag, slots: slotPlansOf(slots), ...(hasPosition && { hasPosition }) };
}

/** Of an action that is not TypeScript. One that only passes a slot on needs no function. */
export function planOfTerm(analysis: Analysis, rule: Rule, { action, slots }: ActionShape): ValuePlan {
  const passed = action.term.kind === "variable" ? findSlot(slots, action.term.name) : undefined;
  if (passed) return { slots: slotPlansOf([passed]) };
  const shape = getShape(analysis, rule.name);
  const arm = shape.kind === "actions" ? shape.arms.findIndex((it) => it.action === action) : 0;
  const read = subtermsOf(analysis.typing.termOf(action)).flatMap((it) => (it.kind === "slot" ? [it.name] : []));
  return { slots: slotPlansOf(slots.filter(({ name }) => read.includes(name))), action: [rule.name, arm] };
}

/** Those of the rules that have an action which needs a function and is not TypeScript. */
export function rulesWithTerms(analysis: Analysis, rules: readonly Rule[]): Rule[] {
  return rules.filter((rule) => {
    const shape = analysis.shapes.get(rule.name);
    const arms = shape?.kind === "actions" ? shape.arms : [];
    return arms.some((arm) => arm.action.term.kind !== "code" && planOfTerm(analysis, rule, arm).action);
  });
}

export function storesOf(analysis: Analysis, slots: readonly Slot[], into: readonly Destination[]): Store[] {
  return into.map(({ slot, member }) => [
    slot.name,
    wrapperTagOf(findSlot(slots, slot.name) ?? slot, member, analysis),
  ]);
}
