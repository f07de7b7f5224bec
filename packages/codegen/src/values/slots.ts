import type { Destination, NodeShape, Result, Rule, Slot } from "@tbnf/core";
import type { LoweringContext } from "../context.ts";
import { assign, build, convert, declare, expression, type Operand, operation, widen } from "../tree/build.ts";
import { isStable } from "../tree/traverse.ts";
import { type Expression, type Statement, Variable } from "../tree/tree.ts";
import { variableNameOf } from "./actions.ts";

/** The text and the position of what has been matched. */
export interface Matched {
  readonly text: Expression;
  readonly position: Expression;
}

/** Builds the value of one arm for either engine: it fills the arm's slots, and then gives the result. */
export class SlotValues {
  /** For the slots that must have a variable before the arm starts. */
  readonly declarations: Statement[] = [];
  readonly #context: LoweringContext;
  readonly #result: Result;
  readonly #values = new Map<string, Expression>();
  readonly #variables = new Map<string, Variable>();

  /** `stores` has the arm's stores in order, each with whether it runs whenever the arm matches. */
  constructor(
    context: LoweringContext,
    result: Result,
    slots: readonly Slot[],
    stores: readonly (readonly [slot: string, isCertain: boolean])[],
  ) {
    this.#context = context;
    this.#result = result;
    const startsCertain = new Map(stores.toReversed());
    for (const slot of slots.filter(({ name }) => !startsCertain.get(name))) {
      const type = context.schema.ofSlot(slot);
      this.declarations.push(
        this.#declare(
          slot,
          new Variable(variableNameOf(slot), type, "mutable"),
          slot.arity === "one" ? null : build(type),
        ),
      );
    }
  }

  /** The variable that the slot's stores assign, once it has one. */
  variableOf({ name }: Slot): Variable | undefined {
    return this.#variables.get(name);
  }

  store({ slot, member }: Destination, value: Operand, position: Expression): Statement[] {
    const { schema } = this.#context;
    const item = asItem(this.#context, { slot, member }, value, position);
    const variable = this.variableOf(slot);
    if (variable)
      return [assign(variable, slot.arity === "many" ? operation("appended", variable.type, variable, item) : item)];
    if (slot.arity === "many") {
      const type = schema.ofSlot(slot);
      return [this.#declare(slot, new Variable(variableNameOf(slot), type, "mutable"), build(type, [item]))];
    }
    // What does not depend on the offset can wait until the result is built, unless an action might build it twice.
    const isOnlyRead = item.kind === "variable" || (item.kind === "convert" && item.how === "matched");
    if (!isStable(item) || (this.#result.kind === "action" && !isOnlyRead))
      return [this.#declare(slot, new Variable(variableNameOf(slot), schema.ofItem(slot)), item)];
    this.#values.set(slot.name, item);
    return [];
  }

  /** What has been stored by now. The slot may be certain here, although the arm has it as optional. */
  soFar(slot: Slot): Expression {
    const [value, type] = [this.#values.get(slot.name), this.#context.schema.ofSlot(slot)];
    const isNarrowed = slot.arity === "one" && value?.type.kind === "optional";
    return isNarrowed ? convert("narrow", value, type) : this.#valueOf(slot);
  }

  /** The value of the arm at the type of its rule, or a result if its action can fail. */
  result(matched: Matched): Expression {
    const value = this.#ownValue(matched);
    return value.type.kind === "result" ? value : widen(value, this.#context.schema.ofRule(this.#result.rule.name));
  }

  #ownValue({ text, position }: Matched): Expression {
    const result = this.#result;
    const { rule } = result;
    switch (result.kind) {
      case "node":
        return this.#node(rule, result.node, position);
      case "alias":
        return this.#valueOf(result.slot);
      case "text": {
        const value = result.constant === null ? text : expression(result.constant);
        return rule.hasPosition ? build(this.#context.schema.ofNode(rule.name, rule.tag), [value, position]) : value;
      }
      case "action":
        return this.#context.actionOf(rule, result.action).value((slot) => this.#valueOf(slot), position);
    }
  }

  #node(rule: Rule, { tag, slots }: NodeShape, position: Expression): Expression {
    const fields = slots.map((slot) => this.#valueOf(slot));
    return build(this.#context.schema.ofNode(rule.name, tag), rule.hasPosition ? [...fields, position] : fields);
  }

  /** The slot may be absent from this arm, or certain in it although the rule has it as optional. */
  #valueOf(slot: Slot): Expression {
    const [empty, value] = [this.#context.emptyValueOf(slot), this.#values.get(slot.name)];
    return value ? widen(value, empty.type) : empty;
  }

  #declare(slot: Slot, variable: Variable, value: Expression | null): Statement {
    if (variable.storage === "mutable") this.#variables.set(slot.name, variable);
    this.#values.set(slot.name, expression(variable));
    return declare(variable, value);
  }
}

/** The value as the slot holds it: in a wrapper where its union needs one, with a position if every node has one. */
export function asItem(
  { schema }: LoweringContext,
  { slot, member }: Destination,
  value: Operand,
  position: Expression,
): Expression {
  const wrapper = schema.wrapperOf(slot, member);
  const own = member.kind === "rule" ? widen(value, schema.ofRule(member.rule)) : value;
  const fields = wrapper?.definition.fields.map(({ type }, index) => (index === 0 ? widen(own, type) : position));
  return widen(wrapper ? build(wrapper, fields) : own, schema.ofItem(slot));
}
