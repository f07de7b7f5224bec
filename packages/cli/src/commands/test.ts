import { randomInt } from "node:crypto";
import { UsageFault } from "@tbnf/files/faults";
import { plannedGrammarOf } from "@tbnf/printer/module";
import { openGrammar, parsersOf, warnOfMissingActions } from "../open-grammar.ts";
import { judgeCoverage, showCoverage } from "../round-trip/coverage.ts";
import { exampleFilesFor, runExamples } from "../round-trip/run-examples.ts";
import { runProperty } from "../round-trip/run-property.ts";
import { explainingNoSentence, type SamplingFlags } from "../round-trip/sampling.ts";

interface TestFlags extends SamplingFlags {
  update?: boolean;
  minCoverage?: number;
}

export async function test(grammarPath: string, examples: readonly string[], flags: TestFlags): Promise<void> {
  if (flags.count === 0 && flags.minCoverage) {
    throw new UsageFault("--min-coverage counts the arms that random sentences reach, and -n 0 makes none");
  }
  const grammar = await openGrammar(grammarPath, flags);
  const built = await parsersOf(grammar, "all");
  const { analysis } = grammar;
  warnOfMissingActions(grammar);
  const paths = exampleFilesFor(grammarPath, examples);
  if (paths.length > 0) await runExamples(paths, built.parsers, analysis.grammar.start, flags);
  if (flags.count === 0) return;
  const planned = plannedGrammarOf({ analysis, settings: built.settings });
  const seed = flags.seed ?? randomInt(2 ** 31);
  const reached = explainingNoSentence(grammar, () => runProperty(grammar, planned, built, { ...flags, seed }));
  if (reached) judgeCoverage(grammar, showCoverage(grammar, planned, reached), flags.minCoverage);
}
