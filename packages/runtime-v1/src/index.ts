export * from "./editor/index.ts";
export { type Failure, isStackOverflow, ParseError } from "./errors.ts";
export * from "./lines.ts";
export * from "./ordered/index.ts";
export * from "./parser.ts";
export * from "./round-trip/index.ts";
export * from "./tokens/index.ts";
export * from "./trace.ts";
