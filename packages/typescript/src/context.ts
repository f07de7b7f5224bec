import type { Settings } from "@tbnf/codegen";
import type { Analysis, Reporter } from "@tbnf/core";

/** What every generated module is written from. */
export interface ModuleContext {
  readonly analysis: Analysis;
  readonly settings: Settings;
  readonly report: Reporter;
}
