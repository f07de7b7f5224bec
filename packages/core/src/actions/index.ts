import type { Reporter } from "../diagnostics.ts";
import type { Grammar } from "../model/grammar.ts";
import type { Shapes } from "../shapes/shape.ts";

export interface Typing {
  /** Whether the values of a rule with actions carry a `$type`. */
  isNode(rule: string): boolean;
}

export function inferTypes(_grammar: Grammar, _shapes: Shapes, _report: Reporter): Typing {
  return { isNode: () => false };
}
