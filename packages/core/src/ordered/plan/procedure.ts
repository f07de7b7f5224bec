import type { CharSet } from "../../model/char-set.ts";
import type { Rule } from "../../model/grammar.ts";
import type { PrecedenceTable } from "./precedence.ts";
import type { Mode, Step } from "./steps.ts";

/** One function of the parser. */
export interface Procedure {
  readonly rule: Rule;
  readonly mode: Mode;
  /** Null for an extern rule. */
  readonly body: Step | null;
  /** For a left loop: what is tried once `body` has failed. */
  readonly precedence: PrecedenceTable | null;
  readonly skipsOnEntry: boolean;
  /** What its callers have found its first unit to be, if they all test it. */
  readonly firstUnit: CharSet | null;
  /** What errors expect where it starts, which is past whitespace if `startsPastSkip`. */
  readonly labels: readonly string[] | null;
  readonly startsPastSkip: boolean;
  readonly remembers: "nothing" | "last" | "all";
  /** It also starts to remember all its results where it is retried too often. */
  readonly limitsRetries: boolean;
  readonly growsSeed: boolean;
  /** It is a loop, but answers with a seed while an entry point within its cycle grows one. */
  readonly leadsEntry: boolean;
  /** While one of these is growing at an offset, results there are provisional and are not remembered. */
  readonly dependsOnSeeds: readonly Rule[];
}
