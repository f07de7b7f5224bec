import { type Analysis, analyze, type Diagnostic, Reporter, refusingOverflow, type Span } from "@tbnf/core";
import type { Parser } from "@tbnf/runtime";
import * as runtime from "@tbnf/runtime";
import { faultsInOptions } from "./compile.ts";
import { type CompileOptions, type Settings, settingsOf } from "./options.ts";
import { ParserContext, writeParserModule } from "./typescript/parser-module.ts";
import { toScript } from "./typescript/transpile.ts";

export interface LoadOptions extends Omit<CompileOptions, "backend" | "language" | "emit" | "externs" | "runtime"> {
  /** What the externs module would export. */
  externs?: object | undefined;
}

/** A parser for the start rule, with a parser for each exported rule under its name and as `Grammar`. */
export type LoadedParser<Value = unknown> = Parser<Value> & {
  Grammar: Parser<Value>;
  rules: Record<string, Parser<unknown>>;
};

/** A grammar that `load` cannot make a parser from. */
export class GrammarError extends Error {
  override name = "GrammarError";
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    super(errors.map(({ path, line, column, message }) => `${path}:${line}:${column}: ${message}`).join("\n"));
    this.diagnostics = diagnostics;
  }
}

/** Compiles a grammar to a parser in memory, or throws a GrammarError. */
export function load<Value = unknown>(source: string, options: LoadOptions = {}): LoadedParser<Value> {
  const compileOptions = { ...options, externs: undefined };
  const settings = settingsOf(compileOptions);
  const file = { path: settings.path, text: source };
  const report = new Reporter();
  for (const fault of faultsInOptions(compileOptions)) report.error("bad-option", { file, start: 0, end: 0 }, fault);
  const analysis = report.hasErrors ? null : analyze(file, options, report);
  const parser =
    analysis &&
    refusingOverflow(file, report, () => instantiate<Value>(analysis, settings, options.externs ?? {}, report));
  if (!parser) throw new GrammarError(report.diagnostics);
  return parser;
}

/** Null after reporting why there can be no parser. */
export function instantiate<Value>(
  analysis: Analysis,
  settings: Settings,
  externs: object,
  report: Reporter,
): LoadedParser<Value> | null {
  const context = new ParserContext(analysis, { ...settings, runtime: "import" }, report);
  const typescript = writeParserModule(context);
  for (const path of context.externs
    .bound()
    .map(({ path }) => path)
    .filter((it) => memberAt(externs, it) === undefined)) {
    const span = { file: { path: settings.path, text: "" }, start: 0, end: 0 };
    report.error(
      "missing-extern",
      placeOfExtern(analysis, path) ?? span,
      `the externs have no ${path.join(".")}`,
      "`tbnf externs` prints a skeleton",
    );
  }
  if (report.hasErrors) return null;
  const exported = evaluate<Parser<Value>>(typescript, (specifier) =>
    specifier === settings.externs ? externs : runtime,
  );
  const rules = Object.fromEntries(
    Array.from(context.entryNames).flatMap(([rule, name]) => (exported[name] ? [[rule, exported[name]]] : [])),
  );
  const start = rules[analysis.grammar.start] ?? exported.Grammar_ ?? exported.Grammar;
  return start ? { ...rules, ...start, Grammar: start, rules } : null;
}

/** The exports of a generated module. */
export function evaluate<Export>(typescript: string, resolve: (specifier: string) => unknown): Record<string, Export> {
  const exported: Record<string, Export> = Object.create(null);
  new Function("exports", "require", toScript(typescript, "commonjs"))(exported, resolve);
  return exported;
}

function memberAt(object: unknown, path: readonly string[]): unknown {
  return path.reduce(
    (owner, key) => (owner === undefined || owner === null ? undefined : Reflect.get(Object(owner), key)),
    object,
  );
}

function placeOfExtern({ grammar }: Analysis, path: readonly string[]): Span | undefined {
  const named = grammar.rules.flatMap(({ checks, body }) =>
    body.kind === "extern" ? [...checks, body.parser] : checks,
  );
  return (
    named.find((it) => `${it.path}` === `${path}`)?.span ??
    grammar.declarations.find(({ name }) => name === path[0])?.nameSpan
  );
}
