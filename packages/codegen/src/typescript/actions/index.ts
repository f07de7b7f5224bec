import type { ExprOf } from "@tbnf/core";
import type { ModuleContext, Statement } from "../context.ts";

export interface ActionCode {
  /** The names that the declarations export, without `userName`'s mark. A rule's type gives way to them. */
  readonly typeNames: readonly string[];
  readonly valueNames: readonly string[];
  /** Declared types and their constructors. Asked for last. */
  declarations(): readonly Statement[];
  /** The TypeScript type inferred for a rule with actions. */
  typeOfRule(rule: string): string;
  /** The variables that the action reads. */
  usedVariables(action: ExprOf<"action">): ReadonlySet<string>;
  /** An expression for the action's value. `variable` gives the name of a local that holds a variable. */
  expression(action: ExprOf<"action">, variable: (name: string) => string): string;
}

/** `context.types` and `context.actions` are ready once this has returned, so only the methods may use them. */
export function createActionCode(_context: ModuleContext): ActionCode {
  return {
    typeNames: [],
    valueNames: [],
    declarations: () => [],
    typeOfRule: () => "never",
    usedVariables: () => new Set(),
    expression: () => "undefined",
  };
}
