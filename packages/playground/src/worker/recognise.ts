import { AntlrSyntax, detectNotation, EbnfSyntax, type SourceFile, TbnfSyntax } from "@tbnf/core";

export interface Recognised {
  readonly extension: string;
  /** What an ANTLR grammar calls itself. */
  readonly name: string | null;
  readonly isLexer: boolean;
}

const READERS = [
  { notation: "ebnf", extension: "ebnf", parser: EbnfSyntax.File },
  { notation: "antlr", extension: "g4", parser: AntlrSyntax.File },
  { notation: "tbnf", extension: "tbnf", parser: TbnfSyntax.File },
] as const;

/** The notation whose reader gets farthest in the text. The file's own wins a tie. */
export function recognise(file: SourceFile): Recognised {
  const own = detectNotation(file);
  const attempts = READERS.map(({ notation, extension, parser }) => {
    const result = parser.tryParse(file.text);
    return {
      extension,
      reach: (result.ok ? file.text.length + 1 : result.error.offset) + (notation === own ? 0.5 : 0),
    };
  });
  const { extension } = attempts.reduce((best, it) => (it.reach > best.reach ? it : best));
  const antlr = extension === "g4" ? AntlrSyntax.File.tryParse(file.text) : null;
  const header = antlr?.ok ? antlr.value : null;
  return { extension, name: header?.name.value ?? null, isLexer: header?.kind === "lexer" };
}
