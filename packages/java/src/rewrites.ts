import {
  bind,
  completes,
  type Expression,
  type ExpressionOf,
  type Field,
  freeVariablesOf,
  mapBodies,
  mapExpressions,
  type Statement,
  subexpressionsOf,
  substituted,
  type Variable,
  withCountingLoop,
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
export function withoutIntIterator(it: Statement): Statement[] {
  return it.kind === "loop" && it.head.kind === "each" && isInts(it.head.items.type) ? withCountingLoop(it) : [it];
}

/** The statement, after a copy of each thing that its lambdas read and that can change, as Java requires. */
export function withCopies(statement: Statement): Statement[] {
  const out: Statement[] = [];
  const capture = (lambda: ExpressionOf<"lambda">): Expression => {
    const free = freeVariablesOf(lambda.parameters, lambda.body);
    const copies = new Map<Variable | Field, Expression>();
    return substituted(lambda, (it) => {
      const isLocal = it.kind === "variable" && it.variable.storage === "local" && free.includes(it.variable);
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
