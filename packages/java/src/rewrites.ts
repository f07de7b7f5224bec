import {
  bind,
  completes,
  declare,
  type Expression,
  type ExpressionOf,
  expression,
  type Field,
  INT,
  mapBodies,
  mapExpressions,
  primitive,
  type Statement,
  statementsWithin,
  subexpressionsOf,
  Variable,
} from "@tbnf/native";
import { remembered } from "@tbnf/runtime";
import { isInts } from "./types.ts";

/** Without what javac calls unreachable, which is an error. */
export function reachable(body: readonly Statement[]): Statement[] {
  const kept: Statement[] = [];
  for (const statement of body) {
    const own = mapBodies(statement, reachable);
    const test = own.kind === "loop" && own.head.kind === "while" ? own.head.test : null;
    if (own.kind !== "loop" || test?.kind !== "constant") kept.push(own);
    else if (test.value) kept.push({ ...own, head: { kind: "forever" } });
    if (!completes(kept)) break;
  }
  return kept;
}

/** A vector of integers is no `Iterable`, so a loop over one counts. */
export function withCountingLoop(loop: Statement): Statement[] {
  if (loop.kind !== "loop" || loop.head.kind !== "each" || !isInts(loop.head.items.type)) return [loop];
  const out: Statement[] = [];
  const items = loop.head.items.kind === "variable" ? loop.head.items : bind("items", loop.head.items, out);
  const [variable, to] = [new Variable("at", INT), primitive("length", INT, items)];
  const body = [declare(loop.head.variable, primitive("itemAt", INT, items, variable)), ...loop.body];
  return [...out, { ...loop, head: { kind: "count", variable, from: expression(0), to }, body }];
}

/** With what `change` gives for any expression, in lambdas too. Where it gives nothing, the parts are tried. */
export function substituted(value: Expression, change: (value: Expression) => Expression | undefined): Expression {
  const changed = change(value);
  if (changed) return changed;
  const within = (it: Expression): Expression => substituted(it, change);
  const body = (all: readonly Statement[]): Statement[] => all.map((it) => mapBodies(mapExpressions(it, within), body));
  return value.kind === "lambda"
    ? { ...value, body: body(value.body) }
    : { ...value, operands: value.operands.map(within) };
}

/** The statement, after a copy of each thing that its lambdas read and that can change, as Java requires. */
export function withCopies(statement: Statement): Statement[] {
  const out: Statement[] = [];
  const capture = (lambda: ExpressionOf<"lambda">): Expression => {
    const bodies = subexpressionsOf(lambda).flatMap((it) => (it.kind === "lambda" ? statementsWithin(it.body) : []));
    const own = new Set(bodies.flatMap((it) => (it.kind === "declare" ? [it.variable] : [])));
    const copies = new Map<Variable | Field, Expression>();
    return substituted(lambda, (it) => {
      const isLocal = it.kind === "variable" && it.variable.storage === "local" && !own.has(it.variable);
      const source = isLocal ? it.variable : it.kind === "member" ? it.field : null;
      return source?.isAssigned ? remembered(copies, source, () => bind(source.name, it, out)) : undefined;
    });
  };
  const own = mapExpressions(statement, (value) =>
    subexpressionsOf(value).some(({ kind }) => kind === "lambda")
      ? substituted(value, (it) => (it.kind === "lambda" ? capture(it) : undefined))
      : value,
  );
  return [...out, own];
}
