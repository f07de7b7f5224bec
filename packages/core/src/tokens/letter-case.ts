import type { Grammar } from "../model/grammar.ts";
import { findAll } from "../model/traverse.ts";
import { createSyntaxParser } from "./syntax-parser.ts";

/**
 * Whether a syntax error at the offset comes from a lexer that expects its input in upper case, as those for a
 * case-folding stream do: its words are all upper-case, and the text gets further once it is too.
 */
export function needsCaseInsensitive(
  grammar: Grammar,
  externs: Readonly<Record<string, unknown>>,
  { rule, text, offset }: { readonly rule: string; readonly text: string; readonly offset: number },
): boolean {
  const literals = findAll("literal", grammar.lexer?.rules ?? []);
  if (!grammar.lexer || literals.some((it) => it.ignoreCase || /\p{Ll}{3}/u.test(it.text))) return false;
  // Only ASCII, so that offsets stay.
  const upper = text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  if (upper === text) return false;
  const result = createSyntaxParser({ grammar }, { externs }).parse(rule, upper);
  return result.ok || result.error.offset > offset;
}
