import {
  type Comment,
  type Document,
  type NotationName,
  type Reporter,
  readGrammar,
  refusingOverflow,
  type SourceFile,
  type Word,
  wordsByItem,
  wordsOf,
} from "@tbnf/core";
import { contentStart } from "@tbnf/runtime";
import { lineEndingOf } from "../syntax/edits.ts";
import { documentOf } from "../syntax/trees.ts";
import { layOut } from "./layout.ts";
import { lineStartsOf, STYLES } from "./styles.ts";

/**
 * The file in the standard layout, which differs from it in whitespace alone. It needs no other file, and may have
 * any fault but a syntax error. Null after reporting one.
 */
export function formatGrammar(file: SourceFile, notation: NotationName, report: Reporter): string | null {
  return refusingOverflow(file, report, () => {
    const document = documentOf(file, notation);
    if (!document) {
      readGrammar(file, notation, undefined, report);
      return null;
    }
    const text = print(document);
    const changed = text === file.text ? undefined : firstChange(document, text);
    if (!changed) return text;
    const span = { file, start: changed.start, end: changed.end };
    report.error("unformattable", span, "the standard spacing would change what this means", "add parentheses");
    return null;
  });
}

function print(document: Document): string {
  const { text } = document.file;
  const lineStarts = lineStartsOf(document);
  const lines: string[] = [];
  let previous: { last: Word | undefined; standsApart: boolean } | null = null;
  for (const words of wordsByItem(document)) {
    const [first] = words;
    const own = layOut(words, STYLES[document.notation], lineStarts);
    if (!first || own.length === 0) continue;
    const hasLongCode = document.notation === "ebnf" && words.some(isCodeOfSeveralLines);
    const standsApart =
      hasLongCode || takesSeveralLines(first, own) || (first.text !== "" && /^(File|Mode)$/.test(first.owner));
    // A blank line would part a doc comment at the end of a line from what it documents.
    const mayPart = !previous?.last?.beside.some((comment) => /^\/(\*\*|\/\/)/.test(comment.text));
    const wasParted = (first.above[0] ?? first).breaksBefore > 1;
    if (previous && (wasParted || (mayPart && (standsApart || previous.standsApart)))) lines.push("");
    for (const line of own) lines.push(line);
    previous = { last: words.at(-1), standsApart };
  }
  const ending = lineEndingOf(text);
  return text.slice(0, contentStart(text)) + lines.map((line) => line + ending).join("");
}

function isCodeOfSeveralLines({ symbol, text }: Word): boolean {
  return symbol === "Code" && /[\r\n]/.test(text);
}

/** The comments above it do not count. */
function takesSeveralLines(first: Word, lines: readonly string[]): boolean {
  const pieces = first.above.length > 0 ? [...first.above.slice(1), first] : [];
  const breaks = pieces.map((piece) => Math.max(Math.min(piece.breaksBefore, 2), Number(piece === first)));
  return lines.length - breaks.reduce((sum, count) => sum + count, 0) > 1;
}

/** The first word that the new text does not have in the same role and with the same comments. */
function firstChange(document: Document, text: string): Word | undefined {
  const again = documentOf({ ...document.file, text }, document.notation);
  const others = again ? wordsOf(again) : [];
  return wordsOf(document).find(({ text, owner, above, beside }, at) => {
    const other = others[at];
    const isSame = other?.text === text && other.owner === owner;
    return !isSame || textOfAll(above) !== textOfAll(other.above) || textOfAll(beside) !== textOfAll(other.beside);
  });
}

function textOfAll(comments: readonly Comment[]): string {
  return comments.map(({ text }) => text).join("\n");
}
