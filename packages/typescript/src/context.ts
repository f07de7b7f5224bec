import type { Settings } from "@tbnf/codegen";
import type { Analysis, InlineType, Reporter } from "@tbnf/core";

/** What every generated module is written from. */
export interface ModuleContext {
  readonly analysis: Analysis;
  readonly settings: Settings;
  readonly report: Reporter;
  /** The type that TypeScript's checker gives to an action. A parser that is made in memory needs none. */
  readonly inferred?: (type: InlineType) => string | undefined;
  /** For a parser that is made in memory: the runtime's exports, which it takes rather than compile them again. */
  readonly loadedRuntime?: object;
}
