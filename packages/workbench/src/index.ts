export * from "./format/index.ts";
export { describeGrammar, type GrammarInfo } from "./info/index.ts";
export { type Profile, Profiler } from "./info/profile.ts";
export { type CheckResult, checkGrammar, type Finding, fixGrammar } from "./lints/check.ts";
export { warnAboutMistakes, warnAboutPrinting } from "./lints/index.ts";
export type { Fix } from "./lints/warning.ts";
export { type Refactoring, type RefactorResult, refactorGrammar } from "./refactor/index.ts";
export type { TextEdit } from "./syntax/edits.ts";
export { occurrencesIn } from "./syntax/occurrences.ts";
