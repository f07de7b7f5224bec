import type { Code, Slot } from "@tbnf/core";
import { namesIn } from "@tbnf/core";
import type { ValueType } from "../schema/types.ts";
import { apply, operation, supportType, VOID } from "../tree/build.ts";
import { type CodeType, type Expression, NO_OPERANDS, Snippet } from "../tree/tree.ts";

export interface SnippetInput {
  readonly name: Slot["name"];
  readonly type: CodeType;
}

const CONTEXT_INPUT: SnippetInput = { name: "context", type: supportType("Context") };

/** The function for some TypeScript of the grammar. It takes the inputs, and then the context if it reads that. */
export function snippetOf(
  name: string,
  code: Code,
  inputs: readonly SnippetInput[],
  returns: ValueType,
  role: Snippet["role"],
): Snippet {
  const readsContext = namesIn(code).has("context") && !inputs.some((input) => input.name === "context");
  return new Snippet(name, code, readsContext ? [...inputs, CONTEXT_INPUT] : inputs, returns, role);
}

export function callSnippet(snippet: Snippet, inputs: readonly Expression[]): Expression {
  const { parameters, returns, role } = snippet;
  const context = parameters.length > inputs.length ? [operation("context", CONTEXT_INPUT.type)] : [];
  const type: CodeType = role === "refusing" ? { kind: "result", value: returns } : returns;
  return apply({ kind: "snippet", snippet, type: VOID, operands: NO_OPERANDS }, type, [...inputs, ...context]);
}
