import type { Diagnostic } from "@tbnf/core/diagnostics";
import type { Parser } from "@tbnf/runtime/public";
import type { Config } from "./config.ts";

/** The options of `compile`. They mirror the flags of `tbnf build`. */
export interface CompileOptions {
  /** The grammar's path. It picks the notation, names the output and anchors imports. Default: `grammar.ebnf`. */
  path?: string | undefined;
  notation?: "ebnf" | "tbnf" | "antlr" | undefined;
  /** The rule that `Grammar` parses. Default: the one that the notation picks. */
  start?: string | undefined;
  /** Default: `typescript`. */
  backend?: string | undefined;
  /** The format of the `javascript` back end, by default `esm`, or of `tree-sitter`, by default `commonjs`. */
  module?: "esm" | "commonjs" | undefined;
  /** The base name of the output files. Default: the grammar's. */
  language?: string | undefined;
  /** The package or namespace of a parser in another language. */
  package?: string | undefined;
  /** Modules to write beside the parser. */
  emit?: readonly string[] | undefined;
  /** How the generated modules end the names of the files that they import. Default: `js`. */
  importExtension?: "js" | "ts" | "none" | undefined;
  /** How the generated module imports the externs. Default: `./<name>.externs`, with the import extension. */
  externs?: string | undefined;
  /** False if that module does not exist. An editor module then does without what would import it. Default: true. */
  hasExterns?: boolean | undefined;
  /** The way from the output to the grammar's folder, for the imports of its TypeScript. Default: `.`. */
  grammarFolder?: string | undefined;
  /** Puts a position on every node. */
  positions?: boolean | undefined;
  trace?: boolean | undefined;
  memoize?: "marked" | "all" | undefined;
  runtime?: "inline" | "import" | undefined;
  adtEncoding?: "tagged-union" | "case-class" | undefined;
  /** Names the field of `case C : (int) -> T` `value0`, as Typed BNF does, and not `value`. */
  numberedFields?: boolean | undefined;
  /** What `tbnf.config.js` would export. */
  config?: Config | undefined;
  /** More folders in which an ANTLR grammar's imports and `tokenVocab` are looked for. */
  lib?: readonly string[] | undefined;
  /** Sets that option of an ANTLR grammar. */
  caseInsensitive?: boolean | undefined;
  /** Reads the grammars and modules that this one imports. For a missing file it may return nothing, or throw. */
  readFile?: ((path: string) => string | null | undefined) | undefined;
}

export interface OutputFile {
  /** Relative to the output folder. */
  path: string;
  text: string;
}

export interface CompileResult {
  /** Empty if there is an error. */
  files: OutputFile[];
  diagnostics: Diagnostic[];
}

/** A parser for the start rule, with a parser for each exported rule under its name and as `Grammar`. */
export type LoadedParser<Value = unknown> = Parser<Value> & {
  Grammar: Parser<Value>;
  rules: Record<string, Parser<unknown>>;
};

/** The options of one compilation, checked and with defaults filled in. */
export interface Settings {
  /** The grammar's path, as given. */
  readonly path: string;
  /** The base name of the output files. */
  readonly name: string;
  readonly module: "esm" | "commonjs";
  readonly emit: readonly string[];
  readonly importExtension: "js" | "ts" | "none";
  /** The specifier of the externs module. */
  readonly externs: string;
  /** The `externs` option itself, which a target in another language reads in its own way. */
  readonly givenExterns: string | null;
  readonly package: string | null;
  readonly hasExterns: boolean;
  readonly grammarFolder: string;
  readonly readFile: CompileOptions["readFile"];
  readonly runtime: "inline" | "import";
  readonly memoize: "marked" | "all";
  readonly trace: boolean;
  readonly adtEncoding: "tagged-union" | "case-class";
  readonly config: Config;
  /** Off only in tests, which compare optimised parsers with plain ones. */
  readonly optimize: boolean;
}

export function settingsOf(options: CompileOptions): Settings {
  const path = options.path ?? "grammar.ebnf";
  const name = options.language ?? path.replace(/.*[\\/]/s, "").replace(/(?<=.)\.[^.]*$/, "");
  const importExtension = options.importExtension ?? "js";
  return {
    path,
    name,
    module: options.module ?? (options.backend === "tree-sitter" ? "commonjs" : "esm"),
    emit: [...new Set(options.emit)],
    importExtension,
    externs: options.externs ?? relativeSpecifier(`./${name}.externs`, importExtension),
    givenExterns: options.externs ?? null,
    package: options.package ?? null,
    hasExterns: options.hasExterns ?? true,
    grammarFolder: options.grammarFolder ?? ".",
    readFile: options.readFile,
    runtime: options.runtime ?? "inline",
    memoize: options.memoize ?? "marked",
    trace: options.trace ?? false,
    adtEncoding: options.adtEncoding ?? "tagged-union",
    config: options.config ?? {},
    optimize: true,
  };
}

/** How to import a file, given without its extension. The hosts that want one read a URL, and the others a path. */
export function relativeSpecifier(stem: string, extension: Settings["importExtension"]): string {
  return extension === "none" ? stem : `${stem.replace(/[%#?]/g, encodeURIComponent)}.${extension}`;
}
