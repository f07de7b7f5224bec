import { analyze } from "../../src/analyze.ts";
import { Reporter } from "../../src/diagnostics.ts";

export function analysisOf(source, options = {}) {
  const report = new Reporter();
  const analysis = analyze({ path: options.path ?? "grammar.ebnf", text: source }, options, report);
  return { analysis, diagnostics: report.diagnostics };
}
