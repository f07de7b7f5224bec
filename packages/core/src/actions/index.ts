import { remembered } from "@tbnf/runtime";
import type { Reporter } from "../diagnostics.ts";
import { componentsOf } from "../graph.ts";
import type { Expr, ExprOf } from "../model/expr.ts";
import { type Grammar, getRule } from "../model/grammar.ts";
import { findAll } from "../model/traverse.ts";
import type { ActionShape, Shape, Shapes, Slot } from "../shapes/shape.ts";
import { Constraints } from "./constraints.ts";
import { Declarations } from "./declarations.ts";
import { describeRuleType } from "./describe.ts";
import { TermChecker } from "./infer.ts";
import { RuleTypes } from "./rule-types.ts";
import { ARM_POSITION, type TypedTerm } from "./typed-terms.ts";
import { type DeclaredType, freshVariable, type GlobalValue, type Type, unionOf } from "./types.ts";
import { isTagged } from "./unions.ts";

export { withNumberedField } from "./declarations.ts";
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

  const armTypes = settleGivenTypes(grammar, rules, declarations);
  // The levels of an operator table have one type, so they are checked with it.
  const sharers = new Map<string, string[]>();
  for (const { name, typeRule } of grammar.rules) if (typeRule) remembered(sharers, typeRule, () => []).push(name);
  const needs = (rule: string): string[] => [...rulesIn(slotsOfShape(shapes.get(rule))), ...(sharers.get(rule) ?? [])];

  for (const group of componentsOf(shapes.keys(), needs)) {
    for (const { rule, action, slots } of baseCasesFirst(group, shapes)) {
      const scope = new Map<string, TypedTerm>();
      if (getRule(grammar, rule).hasPosition && !declarations.values.has("position"))
        scope.set("position", ARM_POSITION);
      for (const slot of slots) scope.set(slot.name, { kind: "slot", name: slot.name, type: rules.ofSlot(slot) });
      const wants = (type: string): string => `the rule ${getRule(grammar, rule).typeRule ?? rule} has type ${type}`;
      const type = armTypes.get(action) ?? rules.ofRule(rule);
      terms.set(action, checker.check(action.term, scope, { type, wants }));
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

/**
 * Gives a rule the type that it declares, or if it has TypeScript among its actions, the union of its arms' types.
 * Returns those.
 */
function settleGivenTypes(grammar: Grammar, rules: RuleTypes, declarations: Declarations): Map<Expr, Type> {
  const armTypes = new Map<Expr, Type>();
  const arms = new Map<string, ExprOf<"action">[]>();
  for (const rule of grammar.rules)
    remembered(arms, rule.typeRule ?? rule.name, () => []).push(...findAll("action", [rule]));
  for (const { name, declaredType, span } of grammar.rules) {
    const [variable, actions] = [rules.ofRule(name), arms.get(name) ?? []];
    if (variable.kind !== "variable" || (!declaredType && actions.every(({ term }) => term.kind !== "code"))) continue;
    const others = freshVariable();
    for (const action of declaredType ? [] : actions) {
      const { term } = action;
      armTypes.set(action, term.kind === "code" ? { kind: "inline", code: term.code, isInferred: true } : others);
    }
    const [first = others, ...more] = new Set(actions.flatMap((action) => armTypes.get(action) ?? []));
    const type = declaredType
      ? declarations.resolve(declaredType)
      : more.length > 0
        ? unionOf([first, ...more])
        : first;
    variable.binding = { type, cause: declaredType?.span ?? span, round: -1 };
  }
  return armTypes;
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
