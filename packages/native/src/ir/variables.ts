import type { Statement, Variable } from "./ir.ts";
import { expressionsWithin, statementsWithin } from "./traverse.ts";

export function declaredIn(body: readonly Statement[]): Variable[] {
  return statementsWithin(body).flatMap((it) =>
    it.kind === "declare" ? [it.variable] : it.kind === "loop" && "variable" in it.head ? [it.head.variable] : [],
  );
}

/** What a lambda uses and does not declare, in the order of first use. */
export function freeVariablesOf(parameters: readonly Variable[], body: readonly Statement[]): Variable[] {
  const values = expressionsWithin(body);
  const lambdas = [{ parameters, body }, ...values.filter((it) => it.kind === "lambda")];
  const own = new Set(lambdas.flatMap((it) => [...it.parameters, ...declaredIn(it.body)]));
  const used = new Set(values.flatMap((it) => (it.kind === "variable" ? [it.variable] : [])));
  return [...used].filter((it) => !own.has(it));
}
