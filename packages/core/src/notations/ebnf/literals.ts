import type { Reporter } from "../../diagnostics.ts";
import { MAX_CODE_POINT } from "../../model/char-set.ts";
import type { SourceFile } from "../../model/source.ts";
import type * as Syntax from "./parser.generated.ts";

const SIMPLE_ESCAPES = new Map(
  Object.entries({ n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", v: "\v", 0: "\0", "\\": "\\", "'": "'", '"': '"' }),
);
const ESCAPE_OR_LINE_BREAK = /\\(x\p{AHex}{2}|u\p{AHex}{4}|u\{\p{AHex}{1,6}\}|U00\p{AHex}{6}|0\d|.)|\r\n?/gsu;
const ESCAPES_HINT = String.raw`the escapes are \n \r \t \b \f \v \0 \\ \' \" \xXX \uXXXX \u{X…} and \U00XXXXXX`;

/** What a literal spells. A line break written inside it is LF, however the file was saved. */
export function literalText(
  literal: Pick<Syntax.Literal, "text" | "position">,
  file: SourceFile,
  report: Reporter,
  moreEscapes: Record<string, string> = {},
): string {
  const textStart = literal.position.end - 1 - literal.text.length;
  return literal.text.replace(ESCAPE_OR_LINE_BREAK, (whole, body: string | undefined, offset: number) => {
    if (body === undefined) return "\n";
    const code = body.length > 2 ? Number.parseInt(body.replace(/[xuU{}]/g, ""), 16) : Number.NaN;
    const char = code <= MAX_CODE_POINT ? String.fromCodePoint(code) : (SIMPLE_ESCAPES.get(body) ?? moreEscapes[body]);
    const span = { file, start: textStart + offset, end: textStart + offset + whole.length };
    if (char === undefined) report.error("bad-escape", span, `${whole} is not a valid escape`, ESCAPES_HINT);
    return char ?? "?";
  });
}
