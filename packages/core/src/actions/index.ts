import type { Reporter } from "../diagnostics.ts";
import { componentsOf } from "../graph.ts";
import type { Expr, ExprOf } from "../model/expr.ts";
import { type Grammar, getRule } from "../model/grammar.ts";
import type { ActionShape, Shape, Shapes, Slot } from "../shapes/shape.ts";
import { Constraints } from "./constraints.ts";
import { Declarations } from "./declarations.ts";
import { describeRuleType } from "./describe.ts";
import { TermChecker } from "./infer.ts";
import { RuleTypes } from "./rule-types.ts";
import { ARM_POSITION, type TypedTerm } from "./typed-terms.ts";
import type { DeclaredType, GlobalValue, Type } from "./types.ts";
import { isTagged } from "./unions.ts";

export { describeType } from "./describe.ts";
export * from "./typed-terms.ts";
export * from "./types.ts";
export { alternativesOf } from "./unions.ts";
export * from "./without-actions.ts";

export interface Typing {
  /** Declared types by name, in the order of the source. Each lists its cases or its fields. */
  readonly types: ReadonlyMap<string, DeclaredType>;
  /** Externs and constructors by name, in the order of the source. */
  readonly values: ReadonlyMap<string, GlobalValue>;
  /** Whether every value of the rule carries a `$type`. */
  isNode(rule: string): boolean;
  typeOfRule(rule: string): Type;
  typeOfSlot(slot: Slot): Type;
  /** The rule's type in the grammar's words, such as `list<Json>` or `{ name: Name, items: list<Item> }`. */
  describeRule(rule: string): string;
  termOf(action: ExprOf<"action">): TypedTerm;
}

/** Checks the declarations and actions of an expanded grammar, and infers the type of every rule. */
export function inferTypes(grammar: Grammar, shapes: Shapes, report: Reporter): Typing {
  const rules = new RuleTypes(grammar, shapes);
  const declarations = new Declarations(grammar.declarations, rules, report);
  rules.define((path) => declarations.externType(path));
  const constraints = new Constraints(report);
  const checker = new TermChecker(declarations, constraints, report);
  const terms = new Map<Expr, TypedTerm>();

  for (const group of componentsOf(shapes.keys(), (rule) => rulesIn(slotsOfShape(shapes.get(rule))))) {
    for (const { rule, action, slots } of baseCasesFirst(group, shapes)) {
      const scope = new Map<string, TypedTerm>();
      if (getRule(grammar, rule).hasPosition && !declarations.values.has("position"))
        scope.set("position", ARM_POSITION);
      for (const slot of slots) scope.set(slot.name, { kind: "slot", name: slot.name, type: rules.ofSlot(slot) });
      const wants = (type: string): string => `the rule ${rule} has type ${type}`;
      terms.set(action, checker.check(action.term, scope, { type: rules.ofRule(rule), wants }));
    }
    constraints.endRound();
  }
  constraints.finish();

  return {
    types: declarations.types,
    values: declarations.values,
    isNode: (rule) => isTagged(rules.ofRule(rule)),
    typeOfRule: (rule) => rules.ofRule(rule),
    typeOfSlot: (slot) => rules.ofSlot(slot),
    describeRule: (rule) => describeRuleType(rules.ofRule(rule)),
    termOf(action) {
      const term = terms.get(action);
      if (!term) throw new Error("the action is not one of this grammar's");
      return term;
    },
  };
}

/** In this order a rule's type comes from what it builds, and a fault shows where a value is used. */
function baseCasesFirst(group: readonly string[], shapes: Shapes): (ActionShape & { rule: string })[] {
  const members = new Set(group);
  const arms = group.toReversed().flatMap((rule) => {
    const shape = shapes.get(rule);
    return shape?.kind === "actions" ? shape.arms.map((arm) => ({ rule, ...arm })) : [];
  });
  const isRecursive = ({ slots }: ActionShape): boolean => rulesIn(slots).some((rule) => members.has(rule));
  return [...arms.filter((arm) => !isRecursive(arm)), ...arms.filter(isRecursive)];
}

function slotsOfShape(shape: Shape | undefined): readonly Slot[] {
  switch (shape?.kind) {
    case "node":
      return shape.node.slots;
    case "variants":
      return shape.nodes.flatMap(({ slots }) => slots);
    case "alias":
      return [shape.slot];
    case "actions":
      return shape.arms.flatMap(({ slots }) => slots);
    case "text":
    case "extern":
    case undefined:
      return [];
  }
}

function rulesIn(slots: readonly Slot[]): string[] {
  return slots.flatMap(({ members }) => members.flatMap((member) => (member.kind === "rule" ? [member.rule] : [])));
}
