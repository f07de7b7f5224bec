import type { CharSet } from "@tbnf/core";
import type { Class, ExpressionOf, Routine, Variable } from "@tbnf/native";
import type { Printed } from "@tbnf/native/nominal";
import type { Conversions } from "./conversions.ts";
import type { Locals } from "./locals.ts";
import type { Toplevel } from "./toplevel.ts";
import type { TypePrinter } from "./types.ts";

/** The parser's module. Each method gives the name of a value, which is then part of it. */
export interface Module {
  readonly types: TypePrinter;
  readonly toplevel: Toplevel;
  readonly conversions: Conversions;
  routine(routine: Routine): string;
  constant(variable: Variable): string;
  set(set: CharSet): string;
  /** A string with a 1 for each byte that is in the set. */
  bytes(set: CharSet): string;
  /** The function that gives an object of the engine the form in which the hooks see it. */
  handle(owner: Class): string;
}

/** The function that an expression is in. */
export interface LocalScope {
  readonly module: Module;
  /** The state of the pass, or a field of it. */
  state(field?: string): Printed;
  readonly locals: Locals;
  lambda(value: ExpressionOf<"lambda">): Printed;
}
