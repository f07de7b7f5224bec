// For javascript/javascript.
import { nextIs, nextIsNoneOf } from "./ecmascript.js";
import type { LexerView } from "./JavaScriptParser.js";

export {
  IsInTemplateString,
  IsRegexPossible,
  IsStrictMode,
  lexerBase as JavaScriptLexerBase,
  lineTerminatorAhead,
  nothing as ProcessCloseBrace,
  nothing as ProcessOpenBrace,
  nothing as ProcessStringLiteral,
  nothing as ProcessTemplateCloseBrace,
  nothing as ProcessTemplateOpenBrace,
  notLineTerminator,
} from "./ecmascript.js";

export const IsStartOfFile = (lexer: LexerView): boolean => lexer.start <= 1 && lexer.line === 1 && lexer.column === 1;

export const notOpenBraceAndNotFunction = nextIsNoneOf("{", "function");
export const closeBrace = nextIs("}");
export const nStatic = nextIs("static");
export const nGet = nextIs("get");
export const nSet = nextIs("set");
