import type { LoadedParser } from "@tbnf/codegen/options";
import { type CompileOptions, settingsOf } from "@tbnf/codegen/options";
import { analyze, externAt, refusingOverflow } from "@tbnf/core";
import type { Diagnostic } from "@tbnf/core/diagnostics";
import { Reporter } from "@tbnf/core/diagnostics";
import { instantiate } from "@tbnf/typescript";
import { faultsInOptions } from "./compile.ts";

export interface LoadOptions
  extends Omit<
    CompileOptions,
    "backend" | "module" | "language" | "emit" | "importExtension" | "externs" | "grammarFolder" | "runtime"
  > {
  /** What the externs module would export. */
  externs?: object | undefined;
  /** Gives a module that the grammar's TypeScript imports. Default: Node's `require`, from the grammar's folder. */
  require?: ((specifier: string) => unknown) | undefined;
}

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
    refusingOverflow(file, report, () =>
      instantiate<Value>(
        analysis,
        settings,
        options.externs ?? {},
        report,
        options.require ?? nodeRequire(settings.path),
      ),
    );
  if (!parser) throw new GrammarError(report.diagnostics);
  return parser;
}

/** Found without an import, so that the library still loads in a browser. */
function nodeRequire(grammarPath: string): (specifier: string) => unknown {
  return (specifier) => {
    const builtIn = externAt(["process", "getBuiltinModule"], globalThis);
    if (typeof builtIn !== "function")
      throw new Error(`there is no way to import ${specifier}; pass the require option`);
    return builtIn("module").createRequire(builtIn("path").resolve(grammarPath))(specifier);
  };
}
