// The library's whole surface. Each name comes from its own file, so that only those files' types are published.
export { compile } from "@tbnf/codegen/compile";
export type { Config } from "@tbnf/codegen/config";
export { GrammarError, type LoadedParser, type LoadOptions, load } from "@tbnf/codegen/load";
export type { CompileOptions, CompileResult, OutputFile } from "@tbnf/codegen/options";
export type { Diagnostic } from "@tbnf/core/diagnostics";
export { ParseError, type ParseOptions, type ParseResult, type Parser } from "@tbnf/runtime";
