import type { Settings } from "@tbnf/codegen";
import type { Analysis, Reporter } from "@tbnf/core";

/** What every generated module is written from. */
export interface ModuleContext {
  readonly analysis: Analysis;
  readonly settings: Settings;
  readonly report: Reporter;
  /** For a parser that is made in memory: the runtime's exports, which it takes rather than compile them again. */
  readonly loadedRuntime?: object;
}
