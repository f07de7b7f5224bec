/** The end of the name of a grammar file, in any notation. */
export const GRAMMAR_EXTENSION: RegExp = /\.(ebnf|tbnf|g4)$/i;
