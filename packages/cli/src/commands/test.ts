import { randomInt } from "node:crypto";
import { plannedGrammarOf } from "@tbnf/printer/module";
import { openGrammar, parsersOf, warnOfMissingActions } from "../open-grammar.ts";
import { exampleFilesFor, runExamples } from "../round-trip/run-examples.ts";
import { runProperty } from "../round-trip/run-property.ts";
import { explainingNoSentence, type SamplingFlags } from "../round-trip/sampling.ts";

interface TestFlags extends SamplingFlags {
  update?: boolean;
}

export async function test(grammarPath: string, examples: readonly string[], flags: TestFlags): Promise<void> {
  const grammar = await openGrammar(grammarPath, flags);
  const built = await parsersOf(grammar, "all");
  const { analysis } = grammar;
  warnOfMissingActions(grammar);
  const paths = exampleFilesFor(grammarPath, examples);
  if (paths.length > 0) await runExamples(paths, built.parsers, analysis.grammar.start, flags);
  if (flags.count === 0) return;
  const planned = plannedGrammarOf({ analysis, settings: built.settings });
  const seed = flags.seed ?? randomInt(2 ** 31);
  explainingNoSentence(grammar, () => runProperty(grammar, planned, built, { ...flags, seed }));
}
