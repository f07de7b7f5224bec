import { isSameType, type RecordDefinition } from "@tbnf/codegen";
import { assign, build, declare, evaluate, primitive, read, returning } from "../ir/build.ts";
import { type Expression, type ExpressionOf, type Statement, type StatementOf, Variable } from "../ir/ir.ts";
import { expressionsWithin, mapBodies, mapExpressions } from "../ir/traverse.ts";
import { isValueType, VOID } from "../ir/types.ts";
import { substituted } from "../passes/rewrites.ts";
import { shown } from "./shapes.ts";

/** Whether it builds something from no parts, such as an empty list or an absent optional. */
export const isEmpty = ({ kind, operands }: Expression): boolean => kind === "build" && operands.length === 0;

/**
 * A rule with hundreds of alternatives has a local for each, which takes LLVM minutes and the stack many kilobytes.
 * Where the node can start out empty, and that saves at least the `fewest` locals, it is made first and filled in place.
 */
export function gathered(
  statements: readonly Statement[],
  canStartEmpty: (record: RecordDefinition) => boolean,
  fewest: number,
): Statement[] {
  const body = statements.map((it) => mapBodies(it, (inner) => gathered(inner, canStartEmpty, fewest)));
  const last = body.at(-1);
  const result = last?.kind === "return" ? last.value : null;
  const built = result && builtBy(result);
  const record = built?.type.kind === "named" && built.type.definition;
  if (!result || !built || !record || record.kind !== "record" || !canStartEmpty(record)) return body;
  if (built.operands.length < fewest) return body;

  const canBeField = ({ variable, value }: StatementOf<"declare">): boolean =>
    (value !== null && isEmpty(value)) || !["list", "optional"].includes(shown(variable.type).kind);
  const declared = new Set(body.map((it) => it.kind === "declare" && canBeField(it) && it.variable));
  const reads = new Map<Variable, number>();
  for (const it of expressionsWithin(body)) {
    if (it.kind === "lambda") return body;
    if (it.kind === "variable") reads.set(it.variable, (reads.get(it.variable) ?? 0) + 1);
  }
  const node = new Variable("node", built.type);
  node.isAssigned = true;
  const places = record.fields.map(
    ({ name, type }): ExpressionOf<"field"> => ({ kind: "field", name, type, operands: [read(node)] }),
  );
  const slots = new Map<Variable, ExpressionOf<"field">>();
  const others = built.operands.flatMap((it, at) => {
    const place = places[at];
    if (!place || isEmpty(it)) return [];
    const isAlike = isValueType(it.type) && isValueType(place.type) && isSameType(it.type, place.type);
    const isSlot = it.kind === "variable" && isAlike && declared.has(it.variable) && !slots.has(it.variable);
    if (!isSlot || (it.type.kind !== "list" && reads.get(it.variable) !== 1)) return [assign(place, it)];
    slots.set(it.variable, place);
    return [];
  });
  if (slots.size < fewest) return body;

  const replaced = (value: Expression): Expression =>
    substituted(value, (it) => (it.kind === "variable" ? slots.get(it.variable) : undefined));
  const visit = (inner: readonly Statement[]): Statement[] =>
    inner.flatMap((it) => {
      const slot = it.kind === "declare" && slots.get(it.variable);
      if (slot) return it.value && !isEmpty(it.value) ? [assign(slot, replaced(it.value))] : [];
      const place = it.kind === "assign" && it.place.kind === "variable" && slots.get(it.place.variable);
      if (!place) return [mapBodies(mapExpressions(it, replaced), visit)];
      const value = replaced(it.value);
      const isAppend = value.kind === "primitive" && value.primitive === "appended" && value.operands[0] === place;
      return [isAppend ? evaluate(primitive("push", VOID, ...value.operands)) : assign(place, value)];
    });
  const blank = build(
    built.type,
    places.map(({ type }) => build(type)),
  );
  return [
    declare(node, blank),
    ...visit([...body.slice(0, -1), ...others]),
    returning(substituted(result, (it) => (it === built ? read(node) : undefined))),
  ];
}

function builtBy(value: Expression): Expression | null {
  const [inner] = value.operands;
  return value.kind === "build" ? value : value.kind === "convert" && inner ? builtBy(inner) : null;
}
