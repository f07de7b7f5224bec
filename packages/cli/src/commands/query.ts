import type { EditorDocument } from "@tbnf/editor";
import { colorsFor, forEachInput, printable, readText } from "@tbnf/files";
import { Fault } from "@tbnf/files/faults";
import { LineIndex, ParseError } from "@tbnf/runtime";
import { editorOf, formatErrors } from "../open-editor.ts";
import { type OpenFlags, openGrammar } from "../open-grammar.ts";

interface QueryFlags extends OpenFlags {
  format: "text" | "json";
}

/** Files with errors are searched too, and their errors are shown after their captures. */
export async function query(
  grammarPath: string,
  pattern: string,
  paths: readonly string[],
  flags: QueryFlags,
): Promise<void> {
  const grammar = await openGrammar(grammarPath, flags);
  const open = grammar && (await editorOf(grammar));
  if (!open) return;
  const isFile = /^[^(["]*\.scm$/.test(pattern);
  const source = isFile ? readText(pattern, flags.encoding) : pattern;
  try {
    open("").query(source);
  } catch (error) {
    throw error instanceof ParseError ? new Fault(`${isFile ? pattern : "<pattern>"}:${error.format()}`) : error;
  }
  if (!source.includes("@"))
    console.error("warning: the pattern captures nothing; put @name after what should be printed");
  await forEachInput(paths, flags.encoding, (text, file) => {
    const document = open(text);
    const lines = describeCaptures(document, source, file, flags.format);
    if (lines.length > 0) console.log(lines.join("\n"));
    if (document.errors.length > 0) throw new Fault(formatErrors(document, file));
    return undefined;
  });
}

function describeCaptures(
  document: EditorDocument,
  source: string,
  file: string,
  format: QueryFlags["format"],
): string[] {
  const { cyan, dim } = colorsFor(process.stdout);
  const lines = new LineIndex(document.text);
  return document.query(source).flatMap(({ pattern, captures }, match) =>
    captures.map(({ name, node: { kind, start, end, text } }) => {
      const [line, column] = [lines.lineOf(start), lines.columnOf(start)];
      if (format === "json")
        return JSON.stringify({ file, line, column, start, end, pattern, match, name, kind, text });
      return `${dim(`${file}:${line}:${column}:`)} ${cyan(`@${name}`)} ${printable(text.replace(/\s*[\r\n]\s*/g, " "))}`;
    }),
  );
}
