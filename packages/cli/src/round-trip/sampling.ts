import { dirname } from "node:path";
import type { Settings } from "@tbnf/codegen";
import { getRule, placeOf, Reporter, withEveryRuleAsEntry } from "@tbnf/core";
import { type Parser, SampleError } from "@tbnf/runtime";
import { Fault } from "../faults.ts";
import { readConfig } from "../files/config.ts";
import type { OpenFlags, OpenGrammar } from "../open-grammar.ts";
import { withProgress } from "../terminal/progress.ts";

export interface SamplingFlags extends OpenFlags {
  count: number;
  seed?: number;
  size?: number;
  depth?: number;
}

export interface BuiltParsers {
  readonly parsers: Readonly<Record<string, Parser<unknown>>>;
  readonly settings: Settings;
}

/** A parser for every rule. Null after showing the errors. */
export async function parsersOf({ files, analysis, externs }: OpenGrammar): Promise<BuiltParsers | null> {
  const { instantiate, settingsOf } = await import("@tbnf/codegen");
  const { path } = files.main;
  const settings = settingsOf({ path, config: await readConfig(dirname(path), undefined) });
  const opened = withEveryRuleAsEntry(analysis);
  const report = new Reporter();
  const loaded = withProgress(`Compiling ${path}…`, () => instantiate(opened, settings, externs, report));
  files.show(report.diagnostics);
  return loaded && { parsers: loaded.rules, settings };
}

export function explainingNoSentence<Result>({ analysis, rule }: OpenGrammar, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SampleError)) throw error;
    throw new Fault(`${placeOf(getRule(analysis.grammar, rule).nameSpan)}: error: ${error.message}`);
  }
}
