import { Cases, type Code, commentLines, indent, quoted } from "@tbnf/native";

export const CASES: Cases = new Cases("unicode");

const MOST_MEMBERS = 100;

function escapePoint(point: number): string {
  const hex = point.toString(16);
  return point > 0xffff ? `\\U${hex.padStart(8, "0")}` : `\\u${hex.padStart(4, "0")}`;
}

export function quote(text: string): string {
  return quoted(text, escapePoint);
}

/** The grammar's text never becomes a comment, since mypy and ruff take orders from some of those. */
export function docstring(text: string | null): Code {
  if (!text?.trim()) return [];
  const plain = commentLines(text.trim()).join("\n");
  const isRaw = plain.includes("\\") && !/"""|["\\]$/.test(plain);
  const body = isRaw ? plain : plain.replace(/\\|"(?=""|"?$)/g, "\\$&");
  return [`${isRaw ? "r" : ""}"""${body}${body.includes("\n") ? "\n" : ""}"""`];
}

export function suite(head: string, body: Code): string[] {
  return [`${head}:`, ...indent(body.length > 0 ? body : ["pass"])];
}

/** A long one is put in groups, since Python's compiler nests a call for each `|` in a row. */
export function unionOf(members: readonly string[]): string {
  const text = members.join(" | ");
  if (text.length <= 80 || members.length < 2) return text;
  const size = Math.ceil(members.length / MOST_MEMBERS);
  const count = Math.ceil(members.length / size);
  const groups = Array.from({ length: count }, (_, at) => unionOf(members.slice(at * size, (at + 1) * size)));
  const lines = groups.map((it, at) => (at > 0 ? "| " : "") + (size > 1 && !it.includes("\n") ? `(${it})` : it));
  return ["(", ...indent(lines), ")"].join("\n");
}
