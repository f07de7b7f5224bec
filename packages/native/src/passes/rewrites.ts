import { bind, declare, expression, primitive } from "../ir/build.ts";
import { type Expression, type Statement, Variable } from "../ir/ir.ts";
import { mapBodies, mapExpressions } from "../ir/traverse.ts";
import { INT } from "../ir/types.ts";

/** A loop over a vector as one that counts. Any other statement stays. */
export function withCountingLoop(loop: Statement): Statement[] {
  if (loop.kind !== "loop" || loop.head.kind !== "each") return [loop];
  const out: Statement[] = [];
  const { variable: item, items: source } = loop.head;
  const items = source.kind === "variable" ? source : bind("items", source, out);
  const [variable, to] = [new Variable("at", INT), primitive("length", INT, items)];
  const body = [declare(item, primitive("itemAt", item.type, items, variable)), ...loop.body];
  return [...out, { ...loop, head: { kind: "count", variable, from: expression(0), to }, body }];
}

type Change = (value: Expression) => Expression | undefined;

/** With what `change` gives for any expression, in lambdas too. Where it gives nothing, the parts are tried. */
export function substituted(value: Expression, change: Change): Expression {
  const changed = change(value);
  if (changed) return changed;
  return value.kind === "lambda"
    ? { ...value, body: substitutedWithin(value.body, change) }
    : { ...value, operands: value.operands.map((it) => substituted(it, change)) };
}

export function substitutedWithin(body: readonly Statement[], change: Change): Statement[] {
  return body.map((statement) =>
    mapBodies(
      mapExpressions(statement, (it) => substituted(it, change)),
      (inner) => substitutedWithin(inner, change),
    ),
  );
}
