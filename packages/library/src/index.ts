// The library's whole surface. Each name comes from its own file, so that only those files' types are published.

export type { Config } from "@tbnf/codegen/config";
export type { CompileOptions, CompileResult, LoadedParser, OutputFile } from "@tbnf/codegen/options";
export type { Diagnostic } from "@tbnf/core/diagnostics";
export { ParseError, type ParseOptions, type ParseResult, type Parser } from "@tbnf/runtime/public";
export { compile } from "./compile.ts";
export { GrammarError, type LoadOptions, load } from "./load.ts";
