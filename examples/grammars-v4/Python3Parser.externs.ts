// For python/python3.
import { withIndentation } from "./indentation.js";
import type { LexerBase, LexerView, ParserView } from "./Python3Parser.js";

export const Python3LexerBase: LexerBase = {
  rewrite: (tokens) =>
    withIndentation(tokens, {
      newline: "NEWLINE",
      indent: "INDENT",
      dedent: "DEDENT",
      invalid: "UNKNOWN_CHAR",
      opening: ["OPEN_PAREN", "OPEN_BRACK", "OPEN_BRACE"],
      closing: ["CLOSE_PAREN", "CLOSE_BRACK", "CLOSE_BRACE"],
    }),
};

export const atStartOfInput = (lexer: LexerView): boolean => lexer.line === 1 && lexer.column === 1;

// The rewrite sees line ends and brackets for itself.
const nothing = (): void => {};

export { nothing as closeBrace, nothing as onNewLine, nothing as openBrace };

const nextIsNoneOf =
  (...texts: string[]) =>
  (parser: ParserView): boolean =>
    !texts.includes(parser.peek(0)?.text ?? "");

/** In a pattern, a number before a sign is half of a complex one. */
export const CannotBePlusMinus = nextIsNoneOf("+", "-");
/** In a pattern, a name before one of these is part of a longer name, a class or a keyword. */
export const CannotBeDotLpEq = nextIsNoneOf(".", "(", "=");
