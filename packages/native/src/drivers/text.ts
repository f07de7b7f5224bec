import { pastChar } from "@tbnf/runtime";

// These take the place of the runtime's functions of the same names, which know only UTF-16.

/** 8, 16 or 32. */
declare const UNIT_BITS: number;

export function widthOfPoint(point: number): number {
  if (UNIT_BITS === 32) return 1;
  if (UNIT_BITS === 16) return point > 0xffff ? 2 : 1;
  return point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
}

export function isWholeChar(unit: number): boolean {
  if (UNIT_BITS === 32) return true;
  return UNIT_BITS === 8 ? unit < 0x80 : unit < 0xd800 || unit > 0xdfff;
}

export function isWithinChar(text: string, offset: number): boolean {
  if (UNIT_BITS === 32) return false;
  if (offset <= 0 || offset >= text.length) return false;
  if (UNIT_BITS === 8) return text.charCodeAt(offset) >> 6 === 2;
  return text.charCodeAt(offset) >> 10 === 0x37 && text.charCodeAt(offset - 1) >> 10 === 0x36;
}

/** The text as a string of JSON. */
export function quoteJson(text: string): string {
  let quoted = '"';
  let from = 0;
  for (let at = 0; at < text.length; at = pastChar(text, at)) {
    const point = text.codePointAt(at) ?? 0;
    if (point >= 32 && point !== 34 && point !== 92 && point >> 11 !== 0x1b) continue;
    quoted += `${text.slice(from, at)}\\${escapeOf(point)}`;
    from = at + 1;
  }
  return `${quoted}${text.slice(from)}"`;
}

function escapeOf(point: number): string {
  if (point === 34 || point === 92) return point === 34 ? '"' : "\\";
  if (point >= 8 && point <= 13 && point !== 11) return "btn-fr".slice(point - 8, point - 7);
  return `u${(0x10000 + point).toString(16).slice(1)}`;
}
