import type { Reporter } from "../../diagnostics.ts";
import type { SourceFile } from "../../model/source.ts";
import { literalText } from "../ebnf/literals.ts";
import type * as Syntax from "./parser.generated.ts";

const MORE_ESCAPES = { a: "\x07", b: "\b", f: "\f" };

/** What a literal spells. */
export function quotedText(
  literal: Pick<Syntax.Quoted, "text" | "position">,
  file: SourceFile,
  report: Reporter,
): string {
  return literalText(literal, file, report, MORE_ESCAPES);
}

/** The code point that `spelling`, at the offset `start` within a character class, stands for. */
export function classChar(spelling: string, start: number, file: SourceFile, report: Reporter): number {
  const isPlain = spelling.length === 1 || /^\\[^\p{L}\p{N}]$/u.test(spelling);
  const position = { start, end: start + spelling.length + 1 };
  const text = isPlain ? spelling.replace(/^\\(?=.)/s, "") : quotedText({ text: spelling, position }, file, report);
  return text.codePointAt(0) ?? 0;
}
