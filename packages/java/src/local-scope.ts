import type { CharSet } from "@tbnf/core";
import type { ExpressionOf, Routine, Variable } from "@tbnf/native";
import type { ExpressionScope, Printed } from "@tbnf/native/nominal";
import type { Conversions } from "./conversions.ts";
import type { TypePrinter } from "./types.ts";

/** How a method refers to what is outside its expressions. */
export interface LocalScope extends ExpressionScope {
  readonly types: TypePrinter;
  readonly conversions: Conversions;
  /** What comes before a static member of the pass. */
  readonly statics: string;
  /** The input. */
  readonly text: string;
  variable(variable: Variable): string;
  /** Of a routine that is no method of one of the engine's classes. */
  call(routine: Routine, args: readonly Printed[]): Printed;
  lambda(value: ExpressionOf<"lambda">): Printed;
  /** The name of a table for the set. */
  table(set: CharSet): string;
}
