import { Cases, type Code, commentLines, listed, quoted, words } from "@tbnf/native";
import { bound, type Printed, UNARY } from "@tbnf/native/nominal";

// The source is ASCII, since javac reads it, and names the files of its classes, in the encoding of the locale.
export const CASES: Cases = new Cases("ascii");

export const KEYWORDS: readonly string[] = words(`
  abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while _`);

export const isIdentifier = (text: string): boolean => /^[a-z_]\w*$/i.test(text) && !KEYWORDS.includes(text);

/** A constant has at most 65,535 bytes, and a unit takes up to three. */
const LONGEST_CONSTANT = 20_000;

function escapeUnits(text: string): string {
  return text.replace(/[^\t -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`);
}

/** The pieces as one string, with a line for each. `string` is the name of that class. */
export function quote(pieces: readonly string[], string: string): string {
  const constants: { length: number; literals: string[] }[] = [];
  for (const piece of pieces.flatMap((it) => it.match(new RegExp(`[^]{1,${LONGEST_CONSTANT}}`, "g")) ?? [])) {
    const [last, literal] = [constants.at(-1), quoted(piece, (point) => escapeUnits(String.fromCodePoint(point)))];
    if (last && last.length + piece.length <= LONGEST_CONSTANT) {
      last.literals.push(literal);
      last.length += piece.length;
    } else constants.push({ length: piece.length, literals: [literal] });
  }
  // javac makes one constant of a sum of literals.
  const sums = constants.map(({ literals }) => literals.join("\n    + "));
  return sums.length > 1 ? listed(`${string}.join(`, ['""', ...sums], ")", "") : (sums[0] ?? '""');
}

/** javac reads `\u` as an escape even in a comment, unless the backslashes before the `u` are even. */
export function comment(text: string | null): Code {
  const safe = (line: string): string => escapeUnits(line.replace(/(?<!\\)(\\\\)*\\(?=u)/g, "$&\\"));
  return text?.trim() ? commentLines(text.trim()).map((line) => `// ${safe(line)}`.trimEnd()) : [];
}

export function javadoc(text: string | null): Code {
  if (!text?.trim()) return [];
  const named: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
  const lines = commentLines(text.trim()).map((line) =>
    line.replace(/[&<>@\\]|(?<=\*)\/|[^\t -~]/gu, (char) => named[char] ?? `&#${char.codePointAt(0)};`),
  );
  return lines.length === 1 ? [`/** ${lines[0]} */`] : ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

export const cast = (type: string, value: Printed): Printed => [`(${type}) ${bound(value)}`, UNARY];
