export { BUILT_IN_TYPES } from "./actions/declarations.ts";
export * from "./actions/index.ts";
export { fieldsOf } from "./actions/unions.ts";
export * from "./analysis.ts";
export * from "./analyze.ts";
export { type Diagnostic, didYouMean, lineAndColumnOf, placeOf, plural, Reporter } from "./diagnostics.ts";
export * from "./entries.ts";
export * from "./expand/expand.ts";
export { expandOperators, isOperatorTable } from "./expand/operators.ts";
export * from "./expand/place-fields.ts";
export * from "./externs.ts";
export type { NamedExpr } from "./facts/call-graph.ts";
export * from "./facts/edge-sets.ts";
export { type Facts, factsOf, factsOfRules, infallibilityOf, lexerFactsOf, tokenFactsOf } from "./facts/facts.ts";
export { componentsOf, cyclesOf, leastFixedPoint, reachableFrom } from "./graph.ts";
export * from "./limits.ts";
export * from "./memoize.ts";
export {
  ANY_CHAR,
  type CharRange,
  type CharSet,
  charsOf,
  codePointsOf,
  complement,
  hasChar,
  intersect,
  isSubset,
  MAX_CODE_POINT,
  overlaps,
  sizeOf,
  subtract,
  union,
} from "./model/char-set.ts";
export {
  type Expr,
  type ExprOf,
  type ExternName,
  type Fixity,
  type HookName,
  type LexerExpr,
  LITERALS_FIELD,
  OWN_VALUE,
  type TokenExpr,
} from "./model/expr.ts";
export * from "./model/flatten.ts";
export {
  asTokenGrammar,
  entryRules,
  findRule,
  type Grammar,
  getRule,
  namedRules,
  type Rule,
  type TokenGrammar,
} from "./model/grammar.ts";
export {
  DEFAULT_CHANNEL,
  DEFAULT_MODE,
  END_KIND_NAME,
  type Lexer,
  type LexerCommand,
  type LexerRule,
  modesOf,
} from "./model/lexer.ts";
export { commandsOf, effectOf } from "./model/lexer-commands.ts";
export { segmentsOf } from "./model/paths.ts";
export { singleCharsOf } from "./model/single-chars.ts";
export * from "./model/source.ts";
export * from "./model/spell.ts";
export { type Code, namesIn } from "./model/terms.ts";
export {
  armsOf,
  type ChildOf,
  childrenOf,
  descendantsOf,
  findAll,
  isReference,
  itemsOf,
  mapChildren,
  referencesOf,
} from "./model/traverse.ts";
export { casesOf } from "./model/unicode.ts";
export { AntlrExterns, AntlrSyntax } from "./notations/antlr/index.ts";
export { isTokenName } from "./notations/antlr/units.ts";
export { EbnfSyntax } from "./notations/ebnf/index.ts";
export * from "./notations/extension.ts";
export { detectNotation, NOTATION_NAMES, type NotationName, readGrammar } from "./notations/read.ts";
export { TbnfSyntax } from "./notations/tbnf/index.ts";
export * from "./ordered/char-classes.ts";
export { CODE_POINTS, type Encoding, UTF8, UTF16 } from "./ordered/encoding.ts";
export { END_OF_INPUT, labelsOfRejection, labelsOfRule } from "./ordered/expectations.ts";
export { leaderOf } from "./ordered/inner-entries.ts";
export { type PlanContext, planContextOf } from "./ordered/plan/context.ts";
export { branchesOf, joinExpected, withQuietGuards } from "./ordered/plan/dispatch.ts";
export * from "./ordered/plan/first.ts";
export { type LeftLoop, leftLoopOf } from "./ordered/plan/left-loops.ts";
export { destinationsOf } from "./ordered/plan/lower.ts";
export { plainLoweringOf } from "./ordered/plan/plain-steps.ts";
export * from "./ordered/plan/plan.ts";
export type { PrecedenceTable } from "./ordered/plan/precedence.ts";
export type { Procedure } from "./ordered/plan/procedure.ts";
export * from "./ordered/plan/shared-prefixes.ts";
export {
  allStepsOf,
  type Destination,
  type Expected,
  type Mode,
  mainLineOf,
  type Result,
  type Step,
  type StepOf,
  sequence,
  splitGuard,
  stepArmsOf,
  stepsBeforeFailure,
} from "./ordered/plan/steps.ts";
export * from "./ordered/plan/trimmed-spans.ts";
export * from "./ordered/settled-skips.ts";
export { canRefuse } from "./ordered/stops.ts";
export { skippedBodyOf, WHITESPACE_RULE, whitespaceRuleOf, whitespaceRulesOf } from "./ordered/whitespace.ts";
export * from "./shapes/ambiguity.ts";
export * from "./shapes/automaton.ts";
export { testInputsOf } from "./shapes/earlier-fields.ts";
export * from "./shapes/infer.ts";
export * from "./shapes/reordering.ts";
export { type ActionShape, findSlot, type Member, type NodeShape, type Slot } from "./shapes/shape.ts";
export { getShape, isNodeRule, isUnion, wrapperTagOf } from "./shapes/unions.ts";
export * from "./syntax/document.ts";
export * from "./syntax/words.ts";
export { assumedExternsOf, bindHook, bindLexerBase, externsOfTokens } from "./tokens/hooks.ts";
export { needsCaseInsensitive } from "./tokens/letter-case.ts";
export { compileLexer } from "./tokens/lexer-dfa.ts";
export * from "./tokens/numbering.ts";
export { operatorOf } from "./tokens/operators.ts";
export { planTokenGrammar, type TokenPlan } from "./tokens/plan.ts";
export { type Prediction, type Predictions, predictionsOf } from "./tokens/predictions.ts";
export type { DecisionSource } from "./tokens/states.ts";
export { createSyntaxParser, toSExpression } from "./tokens/syntax-parser.ts";
export { isFreeText } from "./wording/quotes.ts";
export { wordingOfChars } from "./wording/wording.ts";
