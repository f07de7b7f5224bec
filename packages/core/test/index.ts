export * from "./support/analysis.ts";
export * from "./support/interpreter.ts";
export * from "./support/random-actions.ts";
export * from "./support/random-forms.ts";
export * from "./support/random-grammars.ts";
export * from "./support/random-words.ts";
export * from "./tokens/oracles.ts";
export * from "./tokens/random-grammars.ts";
