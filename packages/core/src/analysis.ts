import type { Typing } from "./actions/index.ts";
import type { Grammar } from "./model/grammar.ts";
import type { Shapes } from "./shapes/shape.ts";

/** A grammar without errors, and all that back ends need to know about it. */
export interface Analysis {
  /** As its author wrote it, with imports merged. */
  readonly written: Grammar;
  /** Without includes or parametric rules, and with fields moved onto what they store. */
  readonly grammar: Grammar;
  readonly shapes: Shapes;
  readonly typing: Typing;
  /** Every node has a position, the wrappers in unions too. */
  readonly positions: boolean;
}
