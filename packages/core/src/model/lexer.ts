import type { Expr } from "./grammar.ts";
import type { Span } from "./source.ts";

export interface Lexer {
  /** In order of priority: of two equally long matches, the earlier wins. */
  readonly rules: readonly LexerRule[];
}

export interface LexerRule {
  /** The kind of its tokens. A literal's is its JSON-quoted text. */
  readonly name: string;
  readonly span: Span;
  readonly nameSpan: Span;
  readonly doc: string | null;
  /** Over characters, and a `call` names another lexer rule. */
  readonly body: Expr;
  /** Makes no token; only other lexer rules use it. */
  readonly isFragment: boolean;
  /** Its tokens never reach the parser. */
  readonly isIgnored: boolean;
}
