export type { PlannedGrammar } from "./plan/grammar.ts";
export { SentenceSeries, sampleSentences } from "./plan/sample.ts";
export { exprsWithin, type RuntimeExpr } from "./runtime/exprs.ts";
export { type RuleParser, ruleParserOf } from "./runtime/grammar.ts";
export { PrintError } from "./runtime/print/print-error.ts";
export { Printer } from "./runtime/print/printer.ts";
export { SampleError, type Sentence } from "./runtime/sample/sampler.ts";
