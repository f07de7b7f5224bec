export * from "./plan/blueprint.ts";
export * from "./plan/sample.ts";
export * from "./runtime/blueprint.ts";
export * from "./runtime/print/print-error.ts";
export * from "./runtime/print/printer.ts";
export * from "./runtime/sample/dice.ts";
export * from "./runtime/sample/sampler.ts";
