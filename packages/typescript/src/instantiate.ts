import type { LoadedParser, Settings } from "@tbnf/codegen";
import {
  type Analysis,
  externAt,
  externsOfTokens,
  hasCode,
  type Reporter,
  type Rule,
  reportMissingExtern,
  type Span,
} from "@tbnf/core";
import type { Parser } from "@tbnf/runtime";
import * as runtime from "@tbnf/runtime";
import type { ActionTable } from "./action-table.ts";
import type { ModuleContext } from "./context.ts";
import { checkInlineSyntax } from "./inline/syntax.ts";
import type { InlineCode } from "./inline/table.ts";
import { ParserModule } from "./parser-module.ts";
import { toRunnableScript } from "./transpile.ts";

/** Gives a module that the grammar's TypeScript imports. A relative specifier starts at the grammar's folder. */
export type Importer = (specifier: string) => unknown;

/** Null after reporting why there can be no parser. */
export function instantiate<Value>(
  analysis: Analysis,
  settings: Settings,
  externs: object,
  report: Reporter,
  importer?: Importer,
): LoadedParser<Value> | null {
  return instantiateWithCode<Value>(analysis, settings, externs, report, importer)?.parser ?? null;
}

/** The same, and the grammar's TypeScript and the actions of the `stepped` rules as an editor runs them. */
export function instantiateWithCode<Value>(
  analysis: Analysis,
  settings: Settings,
  externs: object,
  report: Reporter,
  importer: Importer = () => undefined,
  stepped: readonly Rule[] = [],
): { parser: LoadedParser<Value>; code: InlineCode | undefined; actions: ActionTable | undefined } | null {
  checkInlineSyntax(analysis.grammar, report);
  if (report.hasErrors) return null;
  const context: ModuleContext = {
    analysis,
    settings: { ...settings, runtime: "import" },
    report,
    loadedRuntime: runtime,
  };
  const { text, code, scope } = new ParserModule(context, false, hasCode(analysis.grammar), stepped);
  for (const { path } of code.externs.filter(({ path }) => externAt(path, externs) === undefined)) {
    const span = { file: { path: settings.path, text: "" }, start: 0, end: 0 };
    reportMissingExtern({ path, span: placeOfExtern(analysis, path) ?? span }, report);
  }
  if (report.hasErrors) return null;
  const resolve: Importer = (specifier) =>
    specifier === settings.externs ? externs : specifier === "tbnf/runtime" ? runtime : importer(specifier);
  const [prelude] = analysis.grammar.preludes ?? [];
  let exported: Record<string, Parser<Value> & InlineCode & ActionTable>;
  try {
    exported = evaluate(text, resolve, !prelude);
  } catch (error) {
    if (!prelude || !(error instanceof Error)) throw error;
    report.error(
      "typescript",
      prelude.span,
      `the grammar's TypeScript cannot be loaded: ${error.message.split("\n")[0]}`,
    );
    return null;
  }
  const rules = Object.fromEntries(
    Array.from(scope.names.parsers).flatMap(([rule, name]) => (exported[name] ? [[rule, exported[name]]] : [])),
  );
  const start = rules[analysis.grammar.start] ?? exported.Grammar_ ?? exported.Grammar;
  return start
    ? { parser: { ...rules, ...start, Grammar: start, rules }, code: exported.$code, actions: exported.$actions }
    : null;
}

/** The exports of a generated module. */
export function evaluate<Export>(
  typescript: string,
  resolve: Importer,
  marksTypeImports = false,
): Record<string, Export> {
  const exported: Record<string, Export> = Object.create(null);
  new Function("exports", "require", toRunnableScript(typescript, marksTypeImports))(exported, resolve);
  return exported;
}

function placeOfExtern({ grammar }: Analysis, path: readonly string[]): Span | undefined {
  const named = grammar.rules.flatMap(({ checks, body }) =>
    body.kind === "extern" ? [...checks, body.parser] : checks,
  );
  return (
    [...named, ...(grammar.lexer ? externsOfTokens(grammar) : [])].find((it) => `${it.path}` === `${path}`)?.span ??
    grammar.declarations.find(({ name }) => name === path[0])?.nameSpan
  );
}
