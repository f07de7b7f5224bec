import type { CharSet } from "@tbnf/core";
import type { Class, Expression, ExpressionOf, Routine, Variable } from "@tbnf/native";
import type { Printed } from "@tbnf/native/nominal";
import type { Conversions } from "./conversions.ts";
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
  /** The function that gives an object of the engine the form in which the hooks see it. */
  handle(owner: Class): string;
}

/** The function that an expression is in. */
export interface LocalScope {
  readonly module: Module;
  /** The state of the pass, or a field of it. */
  state(field?: string): Printed;
  /** As it is held, so a list may be reversed. */
  local(variable: Variable): Printed;
  /** Whether it is a list that grows, and so has its last item first. */
  isReversed(variable: Variable): boolean;
  /** The name that a `match` has given to what the option holds. */
  contentOf(value: Expression): Printed | null;
  lambda(value: ExpressionOf<"lambda">): Printed;
}
