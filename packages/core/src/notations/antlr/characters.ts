import type { Reporter } from "../../diagnostics.ts";
import { type CharSet, complement, MAX_CODE_POINT, union } from "../../model/char-set.ts";
import type { SourceFile, Span } from "../../model/source.ts";
import type * as Syntax from "./parser.generated.ts";
import { antlrProperty } from "./properties.ts";

const CONTROLS: Readonly<Record<string, number>> = { n: 10, r: 13, t: 9, b: 8, f: 12 };
const LITERAL_PIECE = /\\u\{[\da-fA-F]+\}|\\u[\da-fA-F]{4}|\\?./gsu;
const SET_PIECE = new RegExp(String.raw`\\[pP]\{[^}]*\}|${LITERAL_PIECE.source}`, "gsu");

interface Piece {
  readonly text: string;
  readonly span: Span;
}

export function literalText(literal: Syntax.Literal, file: SourceFile, report: Reporter): string {
  const inside = literal.value.slice(1, -1);
  if (!inside.includes("\\")) return inside;
  const codes = piecesOf(literal, LITERAL_PIECE, file).map((piece) => codeOf(piece, report));
  return codes.map((code) => String.fromCodePoint(code)).join("");
}

export function charSetOf(syntax: Syntax.CharSet, file: SourceFile, report: Reporter): CharSet {
  const pieces = piecesOf(syntax, SET_PIECE, file);
  const isProperty = ({ text }: Piece): boolean => /^\\p\{/i.test(text);
  const sets: CharSet[] = [];
  for (let piece = pieces.shift(); piece; piece = pieces.shift()) {
    if (isProperty(piece)) {
      sets.push(propertyOf(piece, report));
      continue;
    }
    const first = codeOf(piece, report);
    const end = pieces[0]?.text === "-" && pieces[1] && !isProperty(pieces[1]) ? pieces.splice(0, 2)[1] : undefined;
    sets.push(
      rangeOf(first, end ? codeOf(end, report) : first, { ...piece.span, end: (end ?? piece).span.end }, report),
    );
  }
  if (sets.length === 0) report.error("empty-set", { file, ...syntax.position }, "an empty set matches nothing");
  return union(sets);
}

export function rangeOf(first: number, last: number, span: Span, report: Reporter): CharSet {
  if (first <= last) return [[first, last]];
  report.error("empty-range", span, "this range ends before it starts", "swap its ends");
  return [];
}

function piecesOf({ value, position }: Syntax.Literal | Syntax.CharSet, pattern: RegExp, file: SourceFile): Piece[] {
  return Array.from(value.slice(1, -1).matchAll(pattern), ({ 0: text, index }) => {
    const start = position.start + 1 + index;
    return { text, span: { file, start, end: start + text.length } };
  });
}

function codeOf({ text, span }: Piece, report: Reporter): number {
  if (!text.startsWith("\\")) return text.codePointAt(0) ?? 0;
  const escaped = text.slice(1);
  if (escaped.startsWith("u")) {
    const code = Number.parseInt(escaped.replace(/[u{}]/g, ""), 16);
    if (code <= MAX_CODE_POINT) return code;
    report.error("bad-escape", span, `${text} is not a code point`, "write \\uXXXX, or \\u{X…} up to 10FFFF");
    return 0;
  }
  if (/[\p{L}\d]/u.test(escaped) && CONTROLS[escaped] === undefined) {
    const hint = "the escapes are \\n \\r \\t \\b \\f \\uXXXX and \\u{X…}; a backslash is \\\\";
    report.error("bad-escape", span, `unknown escape ${text}`, hint);
  }
  return CONTROLS[escaped] ?? escaped.codePointAt(0) ?? 0;
}

function propertyOf({ text, span }: Piece, report: Reporter): CharSet {
  const name = text.slice(3, -1);
  const set = antlrProperty(name);
  if (set) return text[1] === "P" ? complement(set) : set;
  const hint = "categories, scripts, binary properties and grapheme breaks are known; write a block as a range";
  report.error("unknown-property", span, `unknown Unicode property ${name}`, hint);
  return [];
}
