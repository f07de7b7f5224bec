import { dirname } from "node:path";
import { type CompileOptions, type Settings, settingsOf } from "@tbnf/codegen";
import {
  type Analysis,
  analyze,
  analyzeGrammar,
  assumedExternsOf,
  checkExternsExist,
  createSyntaxParser,
  didYouMean,
  externsOfActions,
  externsOfTokens,
  namedRules,
  Reporter,
  withEveryRuleAsEntry,
  withoutActions,
} from "@tbnf/core";
import { findExterns, GrammarFiles, type GrammarFlags, importExterns, importerFor, readConfig } from "@tbnf/files";
import { UsageFault } from "@tbnf/files/faults";
import type { Parser } from "@tbnf/runtime";
import { withProgress } from "./terminal/progress.ts";

/** The flags of the commands that run a grammar without writing its parser. */
export interface OpenFlags extends GrammarFlags, Pick<CompileOptions, "positions" | "trace" | "memoize"> {
  rule?: string | undefined;
  externs?: string | undefined;
  assumePredicates?: boolean | undefined;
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

/** Until the externs module is written, the grammar runs without its actions. */
export async function openGrammar(path: string, flags: OpenFlags): Promise<OpenGrammar> {
  const files = new GrammarFiles(path, flags);
  const options = { ...flags, entries: flags.rule === undefined ? [] : [flags.rule] };
  const whole = files.orStop((report) => analyze(files.main, { ...options, readFile: files.readFile }, report));
  const rule = flags.rule ?? whole.grammar.start;
  const names = namedRules(whole.grammar).map(({ name }) => name);
  if (!names.includes(rule)) {
    throw new UsageFault(`${path} has no rule ${rule}${didYouMean(rule, names)}`);
  }
  const assumed = flags.assumePredicates && whole.grammar.lexer ? assumedExternsOf(whole.grammar) : {};
  const needsNoModule = Object.keys(assumed).length > 0 && flags.externs === undefined;
  const externsPath = needsNoModule ? null : findExterns(path, flags.externs);
  const own = externsPath === null ? {} : await importExterns(externsPath, flags.encoding);
  const externs = Object.keys(assumed).length > 0 ? { ...assumedExternsOf(whole.grammar, own), ...own } : own;
  const lacksActions = externsPath === null && externsOfActions(whole.written).length > 0;
  const analysis = lacksActions ? analyzeGrammar(withoutActions(whole.written), options, new Reporter()) : whole;
  return { files, flags, analysis: analysis ?? whole, whole, rule, externs };
}

export function warnOfMissingActions({ files, analysis, whole }: OpenGrammar): void {
  if (analysis === whole) return;
  console.error(`${files.main.path}: warning: there is no externs module, so the grammar runs without its actions`);
}

export interface BuiltParsers {
  /** That of the rule to start from. */
  readonly parser: Parser<unknown>;
  /** By entry point. */
  readonly parsers: Readonly<Record<string, Parser<unknown>>>;
  readonly settings: Settings;
}

/** The parsers that `build` would write, or one for every rule. */
export async function parsersOf(grammar: OpenGrammar, rules: "entry-points" | "all"): Promise<BuiltParsers> {
  const { instantiate } = await import("@tbnf/typescript");
  const { files, flags, externs, rule } = grammar;
  const { path } = files.main;
  const analysis = rules === "all" ? withEveryRuleAsEntry(grammar.analysis) : grammar.analysis;
  const settings = settingsOf({ ...flags, path, externs: undefined, config: await readConfig(dirname(path), flags) });
  const importer = analysis.grammar.preludes?.length ? await importerFor(path) : undefined;
  const loaded = files.orStop((report) =>
    withProgress(`Compiling ${path}…`, () => instantiate(analysis, settings, externs, report, importer)),
  );
  const parsers = { [analysis.grammar.start]: loaded, ...loaded.rules };
  return { parser: parsers[rule] ?? loaded, parsers, settings };
}

/** For a token grammar, a parser of syntax trees that needs no code generated. */
export function syntaxParserOf(
  { files, analysis, externs }: OpenGrammar,
  options: Parameters<typeof createSyntaxParser>[1] = {},
): ReturnType<typeof createSyntaxParser> {
  files.orStop((report) => checkExternsExist(externsOfTokens(analysis.grammar), externs, report));
  return createSyntaxParser(analysis, { ...options, externs });
}
