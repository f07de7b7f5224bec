import type { Analysis, Reporter } from "@tbnf/core";
import type { OutputFile, Settings } from "./options.ts";
import { writeJavaScript, writeTypeScript } from "./typescript/index.ts";

export type Backend = (analysis: Analysis, settings: Settings, report: Reporter) => OutputFile[];

export const BACKENDS: ReadonlyMap<string, Backend> = new Map([
  ["typescript", writeTypeScript],
  ["javascript", writeJavaScript],
]);
