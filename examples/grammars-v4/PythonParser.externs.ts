// For python/python3_14, whose lexer has a mode for each kind of f-string and t-string, and no command that enters one.
import { withIndentation } from "./indentation.js";
import type { LexerBase, LexerControl } from "./PythonParser.js";

const CODE = "DEFAULT_MODE";
const OPENING = ["LPAR", "LSQB", "LBRACE"];
const CLOSING = ["RPAR", "RSQB", "RBRACE"];

export const PythonLexerBase: LexerBase = {
  afterToken: followStrings,
  rewrite: (tokens) =>
    withIndentation(tokens, {
      newline: "NEWLINE",
      indent: "INDENT",
      dedent: "DEDENT",
      invalid: "ERRORTOKEN",
      opening: OPENING,
      closing: CLOSING,
    }),
};

/** Within a string each bracket pushes a mode, so the stack of modes is all the state that is needed. */
function followStrings(lexer: LexerControl): void {
  const { kind } = lexer;
  if (kind === "FSTRING_START" || kind === "TSTRING_START") lexer.pushMode(modeOfString(lexer.text));
  else if (lexer.modeDepth === 0) return;
  else if (OPENING.includes(kind)) lexer.pushMode(CODE);
  else if (CLOSING.includes(kind) || kind.endsWith("STRING_END")) lexer.popMode();
  else if (kind === "COLON" || kind === "COLONEQUAL") startFormat(lexer);
  // After a backslash or a quote, the rule for text takes the brace that opens a field too.
  else if (kind.endsWith("STRING_MIDDLE") && /[^{]\{$/.test(lexer.text)) lexer.seek(lexer.offset - 1);
}

/** Such as `DQ3R_FSTRING_MODE` for `rf"""`. */
function modeOfString(opener: string): string {
  const quotes = `${opener.endsWith('"') ? "DQ" : "SQ"}${/"""|'''/.test(opener) ? 3 : 1}`;
  return `${quotes}${/r/i.test(opener) ? "R" : "_"}_${/f/i.test(opener) ? "F" : "T"}STRING_MODE`;
}

/** Outside any bracket of a field, a colon starts the format, even in `:=`. */
function startFormat(lexer: LexerControl): void {
  const outer = lexer.peekMode(1);
  if (outer === null || outer === CODE) return;
  lexer.seek(lexer.start + 1);
  lexer.setKind("COLON");
  lexer.setMode(outer.replace(/STRING_.*/, "STRING_FORMAT_SPECIFICATION_MODE"));
}
