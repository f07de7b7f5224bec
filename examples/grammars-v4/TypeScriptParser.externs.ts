// For javascript/typescript.
import { IsStrictMode, nextIs, nextIsNoneOf } from "./ecmascript.js";
import type { LexerView, ParserView } from "./TypeScriptParser.js";

export {
  IsInTemplateString,
  IsRegexPossible,
  lexerBase as TypeScriptLexerBase,
  lineTerminatorAhead,
  nothing as DecreaseTemplateDepth,
  nothing as IncreaseTemplateDepth,
  nothing as ProcessCloseBrace,
  nothing as ProcessOpenBrace,
  nothing as ProcessStringLiteral,
  nothing as StartTemplateString,
  notLineTerminator,
} from "./ecmascript.js";

export const notIsStrictMode = (lexer: LexerView): boolean => !IsStrictMode(lexer);

export const notOpenBraceAndNotFunctionAndNotInterface = nextIsNoneOf("{", "function", "interface");
export const closeBrace = nextIs("}");
export const nGet = nextIs("get");
export const nSet = nextIs("set");
export const pOf = (parser: ParserView): boolean => parser.peek(-1)?.text === "of";
