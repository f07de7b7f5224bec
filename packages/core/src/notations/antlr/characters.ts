import type { Reporter } from "../../diagnostics.ts";
import { type CharSet, codePointsOf, complement, MAX_CODE_POINT, union } from "../../model/char-set.ts";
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

export function charSetOf(syntax: Syntax.CharSet, file: SourceFile, ignoreCase: boolean, report: Reporter): CharSet {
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
    const span = { ...piece.span, end: (end ?? piece).span.end };
    sets.push(rangeOf(first, end ? codeOf(end, report) : first, ignoreCase, span, report));
  }
  if (sets.length === 0) report.error("empty-set", { file, ...syntax.position }, "an empty set matches nothing");
  return union(sets);
}

export function rangeOf(first: number, last: number, ignoreCase: boolean, span: Span, report: Reporter): CharSet {
  if (first <= last) return ignoreCase ? inBothCases(first, last) : [[first, last]];
  report.error("empty-range", span, "this range ends before it starts", "swap its ends");
  return [];
}

/**
 * As in ANTLR, only the ends are looked at: a range has a twin if they are in one case, and as far apart in the other.
 * Folding each member would put `k` in every range that has the Kelvin sign, and take it out of the negation.
 */
function inBothCases(first: number, last: number): CharSet {
  const [lowerFirst, lowerLast] = [inCase(first, "toLowerCase"), inCase(last, "toLowerCase")];
  const [upperFirst, upperLast] = [inCase(first, "toUpperCase"), inCase(last, "toUpperCase")];
  const hasTwin = (lowerFirst === first) === (lowerLast === last) && lowerLast - lowerFirst === upperLast - upperFirst;
  const twins: CharSet = [
    [lowerFirst, lowerLast],
    [upperFirst, upperLast],
  ];
  return union([[[first, last]], hasTwin ? twins.filter(([from, to]) => from <= to) : []]);
}

function inCase(code: number, change: "toLowerCase" | "toUpperCase"): number {
  const [only = code, second] = codePointsOf(String.fromCodePoint(code)[change]());
  return second === undefined ? only : code;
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
