import { ARM_POSITION, type GlobalValue, mapOperands, mentionsParameter, prune, type TypedTerm } from "@tbnf/core";
import type { ModuleContext } from "../context.ts";

/** The type parameters that a value has in TypeScript, which refuses one that is never mentioned. */
export function typeParametersOf(value: GlobalValue): string[] {
  const types = value.kind === "case" ? value.fields.map(({ type }) => type) : [value.type];
  return value.typeParameters.filter((name) => types.some((type) => mentionsParameter(type, name)));
}

export function isClass(value: GlobalValue, { settings }: ModuleContext): boolean {
  return value.kind !== "extern" && settings.adtEncoding === "case-class";
}

/** Whether `--positions` adds a last field, `position`, to what the constructor gives. */
export function takesPosition(value: GlobalValue, { analysis }: ModuleContext): boolean {
  return value.kind === "case" && analysis.positions && !value.fields.some(({ name }) => name === "position");
}

/** The term with positions passed to constructors, and a lambda around each that is no plain function of its fields. */
export function withConstructorsCalled(term: TypedTerm, context: ModuleContext): TypedTerm {
  const within = (part: TypedTerm): TypedTerm => withConstructorsCalled(part, context);
  if (term.kind === "apply" && term.callee.kind === "global") {
    const position = takesPosition(term.callee.value, context) ? [ARM_POSITION] : [];
    return { ...term, args: [...term.args.map(within), ...position] };
  }
  const type = prune(term.type);
  if (term.kind !== "global" || type.kind !== "function") return mapOperands(term, within);
  if (!isClass(term.value, context) && !takesPosition(term.value, context)) return term;
  const parameters = type.parameters.map(({ name, type }) => ({ name: name ?? "value", type }));
  const args = parameters.map((local): TypedTerm => ({ kind: "local", local, type: local.type }));
  return { kind: "lambda", parameters, body: within({ kind: "apply", callee: term, args, type: type.result }), type };
}
