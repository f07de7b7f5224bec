// The documented names of `tbnf/runtime`: all that a module built with `--runtime import` takes from it.
export { ParseError } from "./errors.ts";
export { locate, type Position } from "./lines.ts";
export type { ExternResult } from "./ordered/user-functions.ts";
export type { ParseOptions, ParseResult, Parser } from "./parser.ts";
export type { Token } from "./tokens/token.ts";
export type { TraceEvent } from "./trace.ts";
