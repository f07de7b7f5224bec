import { memoize } from "../../memoize.ts";
import { DEFAULT_MODE } from "../../model/lexer.ts";
import { type SourceFile, spanOf } from "../../model/source.ts";
import { blockDocOf } from "../doc-comments.ts";
import { type NotationHost, syntaxOf } from "../notation.ts";
import { unclosedQuote } from "../unclosed-quotes.ts";
import * as Syntax from "./parser.generated.ts";

/** One grammar file. */
interface Unit {
  readonly file: SourceFile;
  readonly syntax: Syntax.File;
}

export interface Definition {
  readonly file: SourceFile;
  readonly syntax: Syntax.Rule;
  readonly doc: string | null;
  readonly mode: string;
}

/** The files of a grammar, each list led by the file that imports the others. */
export interface Units {
  readonly parser: readonly Unit[];
  readonly lexer: readonly Unit[];
}

export function isTokenName(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

/** Reads the file, its imports and its lexer. Null after reporting that one cannot be read. */
export function readUnits(file: SourceFile, host: NotationHost): Units | null {
  const parser = withImports(file, file, host);
  const root = parser?.[0];
  if (!parser || !root) return null;
  const vocabulary = optionOf(root.syntax.items, "tokenVocab");
  const hasTokens = definitionsOf(parser).some(({ syntax }) => isTokenName(syntax.name.value));
  if (root.syntax.kind !== "parser" && (hasTokens || !vocabulary)) return { parser, lexer: parser };
  if (!vocabulary) {
    const message = `the parser grammar ${root.syntax.name.value} does not say which lexer it uses`;
    host.report.error(
      "missing-lexer",
      spanOf(file, root.syntax.name),
      message,
      "add options { tokenVocab = MyLexer; }",
    );
    return null;
  }
  const name = valueOfOption(vocabulary);
  // ANTLR calls the lexer of a combined grammar X "XLexer".
  const lexerFile =
    findGrammar(name, "lexer", [file], host) ?? findGrammar(name.replace(/Lexer$/, ""), "lexer", [file], host);
  if (!lexerFile || lexerFile === file) return reportMissing(name, file, vocabulary.value, host);
  const lexer = withImports(lexerFile, file, host);
  return lexer && { parser, lexer };
}

/**
 * Beside each of the files, and then in the folders of `lib`. A lexer's parts and a parser's may have the same names in
 * two folders, so a grammar of the wanted kind comes first.
 */
function findGrammar(
  name: string,
  kind: Syntax.File["kind"],
  neighbours: readonly SourceFile[],
  host: NotationHost,
): SourceFile | null {
  const folders = (host.options.lib ?? []).map((folder) => ({ path: folder.replace(/(?<=[^\\/])$/, "/") }));
  let first: SourceFile | null = null;
  for (const place of [...neighbours, ...folders]) {
    const file = host.open(`${name}.g4`, place);
    const result = file && parseFile(file);
    if (result && (!result.ok || kind === null || (result.value.kind ?? kind) === kind)) return file;
    first ??= file;
  }
  return first;
}

function withImports(root: SourceFile, main: SourceFile, host: NotationHost): Unit[] | null {
  const units: Unit[] = [];
  const seen = new Set<SourceFile>();
  const read = (file: SourceFile): boolean => {
    if (seen.has(file)) return true;
    seen.add(file);
    const result = parseFile(file);
    const syntax = result.ok ? result.value : reportSyntaxError(result.error, file, host);
    if (!syntax) return false;
    host.parsed({ file, notation: "antlr", root: syntax });
    units.push({ file, syntax });
    const names = syntax.items.flatMap((item) => (item.$type === "Import" ? item.grammars : []));
    const results = names.map(({ name }) => {
      const imported = findGrammar(name.value, syntax.kind, [file, root, main], host);
      return imported ? read(imported) : reportMissing(name.value, file, name, host);
    });
    return results.every(Boolean);
  };
  return read(root) ? units : null;
}

const parseFile = memoize(({ text }: SourceFile) => {
  const first = Syntax.File.tryParse(text);
  if (first.ok) return first;
  const second = Syntax.File.tryParse(text, { context: true });
  return second.ok ? second : first;
});

/** Comments and sets of characters. */
const UNQUOTED = /\/\/.*|\/\*.*?\*\/|\[(?:\\.|[^\]\\])*\]/;

function reportSyntaxError(error: Syntax.ParseError, file: SourceFile, { report }: NotationHost): null {
  const { offset, expected } = error;
  const lineStart = Math.max(file.text.lastIndexOf("\n", offset - 1), file.text.lastIndexOf("\r", offset - 1)) + 1;
  // Code may hold any quotes, but a literal ends with its line, where the parser then asks for its quote.
  const quote = expected.includes(`"'"`)
    ? unclosedQuote(file.text.slice(0, offset), offset, UNQUOTED, lineStart)
    : null;
  const fault = quote?.cause?.found === "'" ? { code: error.code, ...quote.cause } : error;
  return syntaxOf<null>(
    { ok: false, error: fault },
    file,
    report,
    fault === error ? hintAt(file.text, offset) : quote?.hint,
  );
}

function hintAt(text: string, offset: number): string | undefined {
  if (text[offset] === ":") return "does the rule before this one end with `;`?";
  if (text[offset] === '"') return "a literal goes in single quotes";
  return /\bgrammar\b/.test(text) ? undefined : "an ANTLR grammar starts with `grammar Name;`";
}

function reportMissing(name: string, file: SourceFile, node: Pick<Syntax.Name, "position">, host: NotationHost): null {
  const hint = host.missingFileHint("it must be beside this file, or in a folder that --lib names");
  host.report.error("missing-import", spanOf(file, node), `cannot read ${name}.g4`, hint);
  return null;
}

/** The rules of all the files. A rule hides those of its name in later files. */
export function definitionsOf(units: readonly Unit[]): Definition[] {
  const owners = new Map<string, SourceFile>();
  const definitions: Definition[] = [];
  for (const { file, syntax } of units) {
    let mode = DEFAULT_MODE;
    let previousEnd = syntax.name.position.end;
    for (const item of syntax.items) {
      const gap = file.text.slice(previousEnd, item.position.start);
      previousEnd = item.position.end;
      if (item.$type === "Mode") mode = item.name.value;
      if (item.$type !== "Rule" || (owners.get(item.name.value) ?? file) !== file) continue;
      owners.set(item.name.value, file);
      definitions.push({ file, syntax: item, doc: docCommentOf(gap), mode });
    }
  }
  return definitions;
}

function docCommentOf(gap: string): string | null {
  const start = gap.lastIndexOf("/**");
  const end = gap.indexOf("*/", start + 3);
  return start < 0 || end < 0 || gap.slice(end + 2).trim() ? null : blockDocOf(gap.slice(start + 3, end));
}

export function optionOf(items: readonly (Syntax.Item | Syntax.Clause)[], name: string): Syntax.Option | undefined {
  return items
    .flatMap((item) => (item.$type === "Options" ? item.options : []))
    .findLast((it) => it.name.value === name);
}

export function valueOfOption({ value }: Pick<Syntax.ElementOption, "value">): string {
  if (!value) return "";
  return value.$type === "Path" ? value.parts.map((part) => part.value).join(".") : value.value.slice(1, -1);
}

/** The names in the `tokens` or `channels` blocks of the files. */
export function declaredNames(units: readonly Unit[], kind: Syntax.NameList["kind"]): string[] {
  const lists = units.flatMap(({ syntax }) => syntax.items.filter((item) => item.$type === "NameList"));
  return [...new Set(lists.flatMap((list) => (list.kind === kind ? list.names.map((name) => name.value) : [])))];
}
