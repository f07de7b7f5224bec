import {
  type ActionShape,
  type Analysis,
  ARM_POSITION,
  canRefuse,
  OWN_VALUE,
  type Rule,
  type Slot,
  subtermsOf,
  type TypedTerm,
  textOf,
} from "@tbnf/core";
import type { Schema } from "../schema/schema.ts";
import { POSITION } from "../schema/types.ts";
import { call, expression, widen } from "../tree/build.ts";
import { expressionsWithin, variablesIn, withValues } from "../tree/traverse.ts";
import { type Expression, Routine, type Snippet, Variable } from "../tree/tree.ts";
import { callSnippet, snippetOf } from "./snippets.ts";
import { TermLowering, type TermScope } from "./terms.ts";

export interface LoweredAction {
  /** Those that it reads. One that holds a token, of which only the text is read, holds that text instead. */
  readonly slots: readonly Slot[];
  /** If it is TypeScript. */
  readonly snippet?: Snippet;
  value(valueOfSlot: (slot: Slot) => Expression, position: Expression): Expression;
}

export function lowerAction(
  rule: Rule,
  { action, slots: all }: ActionShape,
  context: Pick<TermScope, "schema" | "externs" | "rename"> & { readonly analysis: Analysis },
): LoweredAction {
  const { schema } = context;
  const term = context.analysis.typing.termOf(action);
  if (term.kind === "code") return lowerCode(rule, action, term, all, schema);
  const texts = textSlotsOf(term, all);
  const inputs = new Map(
    all.map((own) => {
      const slot: Slot = texts.has(own.name) ? { ...own, members: [{ kind: "text" }] } : own;
      return [slot.name, { slot, variable: new Variable(variableNameOf(slot), schema.ofSlot(slot)) }];
    }),
  );
  const position = new Variable("position", POSITION);
  const variable = (name: string, member: string | null): Expression | null => {
    const input = inputs.get(name);
    return input && (member === null || texts.has(name)) ? expression(input.variable) : null;
  };
  const returns = schema.ofRule(rule.name);
  const routine = new Routine(`action ${rule.tag}`, returns);
  routine.comment = textOf(action.term.span);
  routine.body = new TermLowering({ ...context, variable, position }).body(term, returns);
  const expressions = expressionsWithin(routine.body);
  const read = new Set(variablesIn(expressions));
  routine.parameters = [...Array.from(inputs.values(), (it) => it.variable), position].filter((it) => read.has(it));
  const used = [...inputs.values()].filter((it) => read.has(it.variable));
  return {
    slots: used.map(({ slot }) => slot),
    value(valueOfSlot, armPosition) {
      const args = new Map(used.map(({ slot, variable }) => [variable, widen(valueOfSlot(slot), variable.type)]));
      if (read.has(position)) args.set(position, armPosition);
      // In a function of its own, an action's closures do not force the parser's variables onto the heap.
      const [first] = routine.body;
      const isPlain = first?.kind === "return" && expressions.every(({ kind }) => kind !== "lambda");
      return isPlain ? withValues(first.value, args) : call(routine, ...args.values());
    },
  };
}

function lowerCode(
  rule: Rule,
  action: ActionShape["action"],
  { code, inputs, type }: TypedTerm & { kind: "code" },
  all: readonly Slot[],
  schema: Schema,
): LoweredAction {
  const slots = all.filter((slot) => inputs.some(({ name }) => name === slot.name));
  const position = inputs.includes(ARM_POSITION) ? [{ name: "position", type: POSITION }] : [];
  const parameters = [...slots.map((slot) => ({ name: slot.name, type: schema.ofSlot(slot) })), ...position];
  const role = canRefuse(action) && !slots.some(({ name }) => name === "fail") ? "refusing" : "action";
  const snippet = snippetOf(`action ${rule.tag}`, code, parameters, schema.ofAction(type), role);
  return {
    slots,
    snippet,
    value: (valueOfSlot, armPosition) =>
      callSnippet(snippet, [...slots.map(valueOfSlot), ...position.map(() => armPosition)]),
  };
}

export function variableNameOf({ name }: Slot): string {
  return name === OWN_VALUE ? "value" : name;
}

/** Of the slots that hold one token, those of which the term reads nothing but the text. */
export function textSlotsOf(term: TypedTerm, slots: readonly Slot[]): Set<string> {
  const tokens = slots.filter(({ arity, members }) => arity === "one" && members.every(({ kind }) => kind === "token"));
  const texts = new Set(tokens.map(({ name }) => name));
  const parts = subtermsOf(term);
  for (const [index, part] of parts.entries()) {
    // A member comes right before its object.
    const before = parts[index - 1];
    if (part.kind === "slot" && !(before?.kind === "member" && before.name === "text")) texts.delete(part.name);
  }
  return texts;
}
