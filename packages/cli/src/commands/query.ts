import { analyzeGrammar, hasCode, withoutCode } from "@tbnf/core";
import { colorsFor, forEachInput, printable, readText } from "@tbnf/files";
import { Fault } from "@tbnf/files/faults";
import { LineIndex, ParseError } from "@tbnf/runtime";
import { editorOf, formatErrors } from "../open-editor.ts";
import { type OpenFlags, type OpenGrammar, openGrammar } from "../open-grammar.ts";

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
  const open = await editorOf(withoutItsCode(await openGrammar(grammarPath, flags)));
  const isFile = /^[^(["]*\.scm$/.test(pattern);
  const source = isFile ? readText(pattern, flags.encoding) : pattern;
  try {
    open("").query(source);
  } catch (error) {
    throw error instanceof ParseError ? new Fault(`${isFile ? pattern : "<pattern>"}:${error.format()}`) : error;
  }
  if (!source.includes("@"))
    console.error("warning: the pattern captures nothing; put @name after what should be printed");
  const { cyan, dim } = colorsFor(process.stdout);
  await forEachInput(paths, flags.encoding, (text, file) => {
    const document = open(text);
    const index = new LineIndex(document.text);
    const lines = document.query(source).flatMap(({ pattern, captures }, match) =>
      captures.map(({ name, node: { kind, start, end, text } }) => {
        const [line, column] = [index.lineOf(start), index.columnOf(start)];
        return flags.format === "json"
          ? JSON.stringify({ file, line, column, start, end, pattern, match, name, kind, text })
          : `${dim(`${file}:${line}:${column}:`)} ${cyan(`@${name}`)} ${printable(text.replace(/\s*[\r\n]\s*/g, " "))}`;
      }),
    );
    if (lines.length > 0) console.log(lines.join("\n"));
    if (document.errors.length > 0) throw new Fault(formatErrors(document, file));
    return undefined;
  });
}

/** A search is no reason to run a grammar's TypeScript, so its predicates hold. */
function withoutItsCode(grammar: OpenGrammar): OpenGrammar {
  const { whole, rule } = grammar;
  if (!hasCode(whole.written)) return grammar;
  const analysis = grammar.files.orStop((report) =>
    analyzeGrammar(withoutCode(whole.written), { entries: [rule] }, report),
  );
  return { ...grammar, analysis };
}
