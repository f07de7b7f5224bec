import type { Cell } from "./cells.ts";
import type { Frame } from "./frames.ts";
import type { Ending } from "./results.ts";
import type { Scope } from "./scopes.ts";

export interface CharFrame extends Frame {
  readonly parent: CharFrame | null;
  readonly mode: number;
  readonly outerCells: Cell | null;
  readonly outerChoice: Choice | null;
  readonly scope: Scope;
  /** What `@same` can ask for. */
  texts: string[] | null;
  /** For left recursion: the innermost frame that is growing a seed, and this frame's own seed. */
  readonly grower: CharFrame | null;
  seed: Ending | null;
  readonly isProvisional: boolean;
}

/** Where to go on after a failure. */
export interface Choice {
  readonly below: Choice | null;
  readonly address: number;
  readonly pos: number;
  readonly cells: Cell | null;
  /** Of a lookahead, the farthest position before it. Otherwise NOTHING. */
  readonly farthest: number;
  readonly isSilent: boolean;
  readonly scope: Scope;
}
