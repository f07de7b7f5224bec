import { detectNotation, needsCaseInsensitive, toSExpression } from "@tbnf/core";
import { colorsFor, forEachInput } from "@tbnf/files";
import { Fault } from "@tbnf/files/faults";
import { formatTraceEvent, type ParseOptions, type ParseResult, type TraceEvent } from "@tbnf/runtime";
import {
  type OpenFlags,
  type OpenGrammar,
  openGrammar,
  parsersOf,
  syntaxParserOf,
  warnOfMissingActions,
} from "../open-grammar.ts";
import { toJson, toTree, toValueSExpression } from "../terminal/trees.ts";

export interface ParseFlags extends OpenFlags {
  partial?: boolean;
  recover?: boolean;
  format?: "json" | "tree" | "sexp";
}

/** Parses a text and gives what to print. */
type Renderer = (text: string, options: ParseOptions) => ParseResult<string>;

export async function parse(grammarPath: string, paths: readonly string[], flags: ParseFlags): Promise<void> {
  const format = flags.format ?? (process.stdout.isTTY ? "tree" : "json");
  const grammar = await openGrammar(grammarPath, flags);
  const render = await rendererOf(grammar, format);
  const editor = flags.recover ? await import("../open-editor.ts") : null;
  const open = await editor?.editorOf(grammar);
  // A script that asks for trees gets nothing else.
  if (format === "tree") warnOfMissingActions(grammar);
  let hint = "";
  await forEachInput(paths, flags.encoding, (text, source) => {
    const result = render(text, { source, partial: flags.partial, trace: (event) => showTrace(event, text) });
    if (result.ok) console.log(format === "tree" && paths.length > 1 ? `${source}\n${result.value}` : result.value);
    if (!result.ok && !hint) hint = caseHintFor(grammar, text, result.error.offset);
    const allErrors = !result.ok && open && editor?.formatErrors(open(text), source);
    if (allErrors) throw new Fault(allErrors);
    return result;
  });
  if (hint) console.error(hint);
}

function caseHintFor({ files, analysis, externs, rule }: OpenGrammar, text: string, offset: number): string {
  const isAntlr = (files.notation ?? detectNotation(files.main)) === "antlr";
  return isAntlr && needsCaseInsensitive(analysis.grammar, externs, { rule, text, offset })
    ? "hint: the lexer knows its words only in upper case; --case-insensitive makes it read any case"
    : "";
}

async function rendererOf(grammar: OpenGrammar, format: "json" | "tree" | "sexp"): Promise<Renderer> {
  if (format === "sexp" && grammar.analysis.grammar.lexer) {
    const parser = syntaxParserOf(grammar);
    return (text, options) => mapValue(parser.parse(grammar.rule, text, options), toSExpression);
  }
  const { parser } = await parsersOf(grammar, "entry-points");
  const show = {
    json: toJson,
    sexp: toValueSExpression,
    tree: (value: unknown) => toTree(value, colorsFor(process.stdout)),
  }[format];
  return (text, options) => mapValue(parser.tryParse(text, options), show);
}

function mapValue<Value>(result: ParseResult<Value>, show: (value: Value) => string): ParseResult<string> {
  return result.ok ? { ...result, value: show(result.value) } : result;
}

function showTrace(event: TraceEvent, text: string): void {
  const { dim, green, red, cyan } = colorsFor(process.stderr);
  console.error({ enter: dim, recall: cyan, match: green, fail: red }[event.kind](formatTraceEvent(event, text)));
}
