import { placeOf, type Reporter } from "../../diagnostics.ts";
import type { SourceFile } from "../../model/source.ts";
import { syntaxOf } from "../notation.ts";
import * as Syntax from "./parser.generated.ts";

const MOST_SYNTAX_ERRORS = 20;
const DEFINITION_START = /^(?:(?:extern|type|case|ignore)[ \t]|[\w-]+(?:\([\w\s,-]*\))?\s*[:=])/gm;

/** The definitions of a file, or null if it has syntax errors. After one, reading goes on at the next definition. */
export function parseItems(file: SourceFile, report: Reporter): Syntax.Item[] | null {
  let text = file.text;
  for (let errors = 0; errors < MOST_SYNTAX_ERRORS; errors++) {
    const result = Syntax.File.tryParse(text);
    if (result.ok) return errors === 0 ? result.value.items : null;
    const { offset, expected } = result.error;
    syntaxOf(result, file, report, unclosedQuoteHint(file, offset) ?? hintAt(text.slice(offset), expected));
    DEFINITION_START.lastIndex = offset + 1;
    const next = DEFINITION_START.exec(text)?.index;
    if (next === undefined || text.startsWith("/*", offset)) break;
    text = " ".repeat(next) + text.slice(next);
  }
  return null;
}

/** A literal may hold a line break, so a missing quote shows only later, and that literal is the likely place. */
function unclosedQuoteHint(file: SourceFile, offset: number): string | undefined {
  const words = file.text
    .slice(0, offset)
    .matchAll(/\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|\[.*?\]|(["'])(?:\\.|(?!\1).)*(\1)?/g);
  for (const { 1: opening, 2: closing, index: start } of words) {
    if (opening && !closing) return `is the quote at ${placeOf({ file, start, end: start })} closed?`;
  }
  return undefined;
}

function hintAt(rest: string, expected: readonly string[]): string | undefined {
  if (rest.startsWith("/*") || expected.includes('"*/"')) return "a comment is not closed with */";
  if (rest.startsWith("#")) return "a comment starts with // or /*";
  if (expected.includes('"{"')) {
    if (/^[*+?[(]/.test(rest)) return "productions have no operators; write a recursive or parametric rule";
    return "every production ends with an action, such as { $1 }";
  }
  if (expected.includes('";"') && expected.includes("a pattern")) return "a lexer rule ends with `;`";
  return rest.startsWith(";") ? "only a lexer rule ends with `;`" : undefined;
}

/** The `///` lines or the documentation block that end `gap`, the stretch between a definition and the one before it. */
export function docAbove(gap: string, isFirst: boolean): string | null {
  const block = /\/\*\*(?!\*)((?:(?!\*\/)[\s\S])*)\*\/[ \t]*(?:\r\n?|\n)?[ \t]*$/.exec(gap)?.[1];
  const lines = (block ?? gap).split(/\r\n?|\n/);
  if (block !== undefined) return joinLines(lines, /^\s*\*? ?/);
  // A remark on the line where the definition before ends belongs to that one.
  const above = lines.slice(isFirst ? 0 : 1, -1);
  return joinLines(above.slice(above.findLastIndex((line) => !/^\s*\/\/\/(?!\/)/.test(line)) + 1), /^\s*\/\/\/ ?/);
}

function joinLines(lines: readonly string[], marker: RegExp): string | null {
  return (
    lines
      .map((line) => line.replace(marker, "").trimEnd())
      .join("\n")
      .trim() || null
  );
}
