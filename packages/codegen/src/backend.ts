import type { Analysis, Reporter } from "@tbnf/core";
import type { OutputFile, Settings } from "./options.ts";

export type Backend = (analysis: Analysis, settings: Settings, report: Reporter) => OutputFile[];
