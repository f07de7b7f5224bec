import type { Procedure, Rule } from "@tbnf/core";
import { BOOL, INT } from "../schema/types.ts";
import { assign, field, operation, returning, setField, supportType } from "../tree/build.ts";
import { type Expression, type Routine, type Statement, Variable } from "../tree/tree.ts";
import type { ParserParts } from "./parser-parts.ts";
import { CONTENT_FROM, CONTENT_TO, END } from "./state.ts";

export const failed = (result: Variable): Expression => operation("failed", BOOL, result);
export const offsetOf = (result: Variable, name: string): Expression => field(result, name, INT);

/** State that holds a `RuleResult` of the rule. */
export function resultVariable(purpose: string, { name }: Rule, parts: ParserParts): Variable {
  const type = supportType("RuleResult", parts.context.schema.ofRule(name));
  return parts.stateOf(new Variable(`${purpose} ${name}`, type, "state", operation("noResult", type)));
}

/** What a rule leaves besides its value. A `RuleResult` has fields of the same names. */
export function outputsOf({ rule, mode }: Procedure, parts: ParserParts): Variable[] {
  return parts.isTrimmed(rule, mode) ? [END, CONTENT_FROM, CONTENT_TO] : [END];
}

export function replay(result: Variable, outputs: readonly Variable[], inner: Routine): Statement[] {
  return [
    ...outputs.map((it) => assign(it, offsetOf(result, it.name))),
    returning(field(result, "value", inner.returns)),
  ];
}

export function keep(result: Variable, value: Variable, outputs: readonly Variable[]): Statement[] {
  return [setField(result, "value", value), ...outputs.map((it) => setField(result, it.name, it))];
}
