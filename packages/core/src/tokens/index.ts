export * from "./checks.ts";
export { Numbering } from "./numbering.ts";
export * from "./operators.ts";
export * from "./plan.ts";
export * from "./recursion.ts";
export * from "./syntax-parser.ts";
