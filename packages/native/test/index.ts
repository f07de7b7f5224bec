export * from "./support/fuzzing.ts";
export * from "./support/suite.ts";
