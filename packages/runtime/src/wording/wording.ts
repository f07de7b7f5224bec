import type { Delimiter } from "./nesting.ts";
import type { LabelGroups } from "./summary.ts";

/** What the compiler has worked out about a grammar for the sake of its messages. */
export interface Wording {
  readonly delimiters: readonly Delimiter[];
  readonly groups: LabelGroups;
}
