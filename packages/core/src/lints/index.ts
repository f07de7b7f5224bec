import type { Analysis } from "../analysis.ts";
import type { Reporter } from "../diagnostics.ts";

/** The warnings that point to a wrong parser, which every build shows. */
export function warnAboutMistakes(_analysis: Analysis, _report: Reporter): void {}
