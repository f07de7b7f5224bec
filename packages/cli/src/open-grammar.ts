import { dirname } from "node:path";
import { type CompileOptions, type Settings, settingsOf } from "@tbnf/codegen";
import {
  type Analysis,
  analyzeGrammar,
  checkExternsExist,
  createSyntaxParser,
  didYouMean,
  externsOfActions,
  externsOfTokens,
  findRule,
  Reporter,
  withEveryRuleAsEntry,
  withoutActions,
} from "@tbnf/core";
import { findExterns, GrammarFiles, type GrammarFlags, importExterns, readConfig } from "@tbnf/files";
import { UsageFault } from "@tbnf/files/faults";
import type { Parser } from "@tbnf/runtime";
import { withProgress } from "./terminal/progress.ts";

/** The flags of the commands that run a grammar without writing its parser. */
export interface OpenFlags extends GrammarFlags, Pick<CompileOptions, "positions" | "trace" | "memoize"> {
  rule?: string | undefined;
  externs?: string | undefined;
}

export interface OpenGrammar {
  readonly files: GrammarFiles;
  readonly flags: OpenFlags;
  /** What runs: `whole`, unless its actions had to be left out. */
  readonly analysis: Analysis;
  readonly whole: Analysis;
  /** The rule to start from, which is an entry point. */
  readonly rule: string;
  readonly externs: Record<string, unknown>;
}

/** Null after showing the errors. Until the externs module is written, the grammar runs without its actions. */
export async function openGrammar(path: string, flags: OpenFlags): Promise<OpenGrammar | null> {
  const files = new GrammarFiles(path, flags);
  const options = { ...flags, entries: flags.rule === undefined ? [] : [flags.rule] };
  const whole = files.analyze(options);
  if (!whole) return null;
  const rule = flags.rule ?? whole.grammar.start;
  if (!findRule(whole.grammar, rule)) {
    const names = whole.grammar.rules.map(({ name }) => name);
    throw new UsageFault(`${path} has no rule ${rule}${didYouMean(rule, names)}`);
  }
  const externsPath = findExterns(path, flags.externs);
  const externs = externsPath === null ? {} : await importExterns(externsPath, flags.encoding);
  const lacksActions = externsPath === null && externsOfActions(whole.written).length > 0;
  const analysis = lacksActions ? analyzeGrammar(withoutActions(whole.written), options, new Reporter()) : whole;
  return { files, flags, analysis: analysis ?? whole, whole, rule, externs };
}

export function warnOfMissingActions({ files, analysis, whole }: OpenGrammar): void {
  if (analysis === whole) return;
  console.error(`${files.main.path}: warning: there is no externs module, so the grammar runs without its actions`);
}

export interface BuiltParsers {
  /** By entry point. */
  readonly parsers: Readonly<Record<string, Parser<unknown>>>;
  readonly settings: Settings;
}

/** The parser that `build` would write. Null after showing the errors. */
export async function valueParserOf(grammar: OpenGrammar): Promise<Parser<unknown> | null> {
  return (await buildInMemory(grammar, grammar.analysis))?.parsers[grammar.rule] ?? null;
}

/** A parser for every rule. Null after showing the errors. */
export function parsersOf(grammar: OpenGrammar): Promise<BuiltParsers | null> {
  return buildInMemory(grammar, withEveryRuleAsEntry(grammar.analysis));
}

async function buildInMemory({ files, flags, externs }: OpenGrammar, analysis: Analysis): Promise<BuiltParsers | null> {
  const { instantiate } = await import("@tbnf/typescript");
  const { path } = files.main;
  const settings = settingsOf({ ...flags, path, externs: undefined, config: await readConfig(dirname(path), flags) });
  const report = new Reporter();
  const loaded = withProgress(`Compiling ${path}…`, () => instantiate(analysis, settings, externs, report));
  files.show(report.diagnostics);
  return loaded && { parsers: { [analysis.grammar.start]: loaded, ...loaded.rules }, settings };
}

/** For a token grammar, a parser of syntax trees that needs no code generated. Null after showing the errors. */
export function syntaxParserOf(
  { files, analysis, externs }: OpenGrammar,
  options: Parameters<typeof createSyntaxParser>[1] = {},
): ReturnType<typeof createSyntaxParser> | null {
  const report = new Reporter();
  checkExternsExist(externsOfTokens(analysis.grammar), externs, report);
  files.show(report.diagnostics);
  return report.hasErrors ? null : createSyntaxParser(analysis, { ...options, externs });
}
