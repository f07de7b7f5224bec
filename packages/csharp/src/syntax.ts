import { Cases, type Code, commentLines, indent, quoted, words } from "@tbnf/native";
import { bound, type Printed, UNARY } from "@tbnf/native/nominal";

export const CASES: Cases = new Cases("unicode");

/** With those that are keywords only in some places. */
export const KEYWORDS: ReadonlySet<string> = new Set(
  words(`abstract and as async await base bool break byte case catch char checked class const continue decimal default
  delegate do double dynamic else enum event explicit extern false file finally fixed float for foreach global goto if
  implicit in int interface internal is lock long nameof namespace new not null object operator or out override params
  partial private protected public readonly record ref required return sbyte scoped sealed short sizeof stackalloc
  static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using var virtual void
  volatile when while with yield _ __arglist __makeref __reftype __refvalue`),
);

export const isIdentifier = (text: string): boolean =>
  /^[\p{L}_][\p{L}\p{Nd}_]*$/u.test(text) && !/[^\0-\uffff]/u.test(text);
export const escaped = (name: string): string => (KEYWORDS.has(name) ? `@${name}` : name);

function escapePoint(point: number): string {
  const hex = point.toString(16).toUpperCase();
  return point > 0xffff ? `\\U${hex.padStart(8, "0")}` : `\\u${hex.padStart(4, "0")}`;
}

export function quote(text: string): string {
  return quoted(text, escapePoint);
}

/** The text cannot end the comment, and each line starts with a space, so none makes it a doc comment. */
export function comment(text: string | null): Code {
  return text?.trim() ? commentLines(text.trim()).map((line) => `// ${line}`.trimEnd()) : [];
}

export function summary(text: string | null): Code {
  if (!text?.trim()) return [];
  const lines = commentLines(text.trim()).map((line) =>
    line.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;"),
  );
  const all = lines.length === 1 ? [`<summary>${lines[0]}</summary>`] : ["<summary>", ...lines, "</summary>"];
  return all.map((line) => `/// ${line}`.trimEnd());
}

export function braced(head: string, body: Code): string[] {
  return [head, "{", ...indent(body), "}"];
}

export const cast = (type: string, value: Printed): Printed => [`(${type})${bound(value)}`, UNARY];
