import { type EmbeddedActionsParser, Lexer, type TokenType } from "chevrotain";
import type { Parse } from "../suite.ts";

/** One lexer and one parser for all inputs, with no tracking of lines, as Chevrotain advises. */
export function chevrotainParse(tokens: TokenType[], parser: EmbeddedActionsParser, start: () => unknown): Parse {
  const lexer = new Lexer(tokens, { positionTracking: "onlyOffset", ensureOptimizations: true });
  return (text) => {
    const lexed = lexer.tokenize(text);
    parser.input = lexed.tokens;
    const value = start();
    const [error] = [...lexed.errors, ...parser.errors];
    parser.input = [];
    if (error) throw new SyntaxError(error.message);
    return value;
  };
}
