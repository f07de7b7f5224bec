import type { Reporter } from "../../diagnostics.ts";
import type { SourceFile } from "../../model/source.ts";
import { blockDocOf, lineDocOf } from "../doc-comments.ts";
import { parseWithRecovery } from "../syntax-errors.ts";
import { unclosedQuote } from "../unclosed-quotes.ts";
import * as Syntax from "./parser.generated.ts";

const DEFINITION_START = /^(?:(?:extern|type|case|ignore)[ \t]|[\w-]+(?:\([\w\s,-]*\))?\s*[:=])/gm;
/** Comments and sets of characters. */
const UNQUOTED = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|\[(?:\\.|[^\]\\\r\n])*\]/;

/** Null if the file has syntax errors. */
export function parseFile(file: SourceFile, report: Reporter): Syntax.File | null {
  return parseWithRecovery(file, report, Syntax.File.tryParse, (text, { offset, expected }) => {
    const variable = typeVariableHint(text.slice(offset), expected);
    const quote = variable ? null : unclosedQuote(text, offset, UNQUOTED);
    DEFINITION_START.lastIndex = (quote?.cause?.offset ?? offset) + 1;
    return {
      hint: variable ?? quote?.hint ?? hintAt(text.slice(offset), expected),
      cause: quote?.cause,
      resumeAt: text.startsWith("/*", offset) ? undefined : DEFINITION_START.exec(text)?.index,
    };
  });
}

/** Early versions of Typed BNF wrote type variables as ML does. */
function typeVariableHint(rest: string, expected: readonly string[]): string | undefined {
  const name = /^'(\p{ID_Continue}+)(?![\p{ID_Continue}'])/u.exec(rest)?.[1];
  const isInType = expected.includes("a type") || expected.includes("a name");
  return name && isInType ? `a type variable has no quote: write ${name} for each '${name}` : undefined;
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
  if (block !== undefined) return blockDocOf(block);
  // A remark on the line where the definition before ends belongs to that one.
  return lineDocOf(isFirst ? gap : gap.replace(/^[^\r\n]*/, ""), "///");
}
