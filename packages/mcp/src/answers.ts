import {
  type Analysis,
  type AnalyzeOptions,
  analyze,
  type Diagnostic,
  didYouMean,
  namedRules,
  Reporter,
  type SourceFile,
} from "@tbnf/core";
import { compile } from "@tbnf/library";
import { sampleSentences } from "@tbnf/printer";
import { excerpt, isStackOverflow } from "@tbnf/runtime";
import { sandboxedParser } from "@tbnf/sandbox";
import { checkGrammar, describeGrammar } from "@tbnf/workbench";
import type { Answer, ArgumentsOf, Call } from "./tools.ts";

/** Clients drop the connection on a message of several megabytes. */
const LONGEST_ANSWER = 2_000_000;

const DEFAULT_PATHS = { ebnf: "grammar.ebnf", tbnf: "grammar.tbnf", antlr: "Grammar.g4" };

/** The grammar of a call and its imports. It reads nothing else. */
class Sources {
  readonly main: SourceFile;
  readonly options: AnalyzeOptions;
  readonly #texts: ReadonlyMap<string, string>;

  constructor(args: ArgumentsOf<"validate_grammar">) {
    const { grammar, notation, path, imports = {}, start, lib, caseInsensitive } = args;
    this.main = { path: path ?? DEFAULT_PATHS[notation ?? "ebnf"], text: grammar };
    this.options = { notation, start, lib, caseInsensitive, readFile: this.readFile };
    const texts = Object.entries({ ...imports, [this.main.path]: grammar });
    this.#texts = new Map(texts.map(([name, text]) => [withoutDot(name), text]));
  }

  readonly readFile = (path: string): string | undefined => this.#texts.get(withoutDot(path));

  describe(diagnostics: readonly Diagnostic[]): string {
    const texts = diagnostics.map(({ path, line, column, severity, code, message, hint, start, end }) => {
      const advice = code === "missing-import" ? "pass its text in `imports`" : hint;
      const shown = excerpt(this.readFile(path) ?? "", start, end);
      return `${path}:${line}:${column}: ${severity}[${code}]: ${message}\n${shown}${advice ? `\nhint: ${advice}` : ""}`;
    });
    return texts.join("\n\n");
  }

  /** Throws the errors. */
  analyze(rule?: string): Analysis {
    const report = new Reporter();
    const analysis = analyze(this.main, { ...this.options, entries: rule === undefined ? [] : [rule] }, report);
    if (!analysis) throw new Error(this.describe(report.diagnostics));
    const names = namedRules(analysis.grammar).map(({ name }) => name);
    if (rule === undefined || names.includes(rule)) return analysis;
    throw new Error(`the grammar has no rule ${rule}${didYouMean(rule, names)}`);
  }
}

function withoutDot(path: string): string {
  return path.replace(/^\.\//, "");
}

export function answer(call: Call): Answer {
  try {
    const texts = textsFor(call, new Sources(call.args));
    const length = texts.reduce((sum, text) => sum + text.length, 0);
    if (length <= LONGEST_ANSWER) return { texts, isError: false };
    throw new Error(`the answer has ${length} characters, which is too many to send; use the command line`);
  } catch (error) {
    const reason = error instanceof Error ? error.message.slice(0, LONGEST_ANSWER) : String(error);
    return { texts: [isStackOverflow(error) ? "the tree is too deep to print" : reason], isError: true };
  }
}

function textsFor({ tool, args }: Call, sources: Sources): string[] {
  switch (tool) {
    case "validate_grammar": {
      const { analysis, findings } = checkGrammar(sources.main, sources.options);
      const verdict = analysis ? "The grammar is valid." : "The grammar is not valid.";
      return [`${verdict}\n\n${sources.describe(findings)}`.trimEnd()];
    }
    case "describe_grammar":
      return [JSON.stringify(describeGrammar(sources.analyze()))];
    case "generate_parser":
      return generate(args, sources);
    case "parse_text":
      return parse(args, sources);
    case "sample_sentences": {
      const analysis = sources.analyze(args.rule);
      const { count, seed, rule = analysis.grammar.start } = args;
      return [JSON.stringify(sampleSentences(analysis, count, { seed, rule }))];
    }
  }
}

function generate(args: ArgumentsOf<"generate_parser">, sources: Sources): string[] {
  const { backend, module, emit, positions, runtime } = args;
  const { main } = sources;
  const options = { ...sources.options, path: main.path, backend, module, emit, positions, runtime };
  const { files, diagnostics } = compile(main.text, options);
  if (files.length === 0) throw new Error(sources.describe(diagnostics));
  const summary = `The files follow in this order: ${files.map(({ path }) => path).join(", ")}.`;
  return [`${summary}\n\n${sources.describe(diagnostics)}`.trimEnd(), ...files.map(({ text }) => text)];
}

function parse(args: ArgumentsOf<"parse_text">, sources: Sources): string[] {
  const analysis = sources.analyze(args.rule);
  const { text, partial, positions = false, rule = analysis.grammar.start } = args;
  const report = new Reporter();
  const sandboxed = sandboxedParser(analysis, { rule, positions }, report);
  if (!sandboxed) throw new Error(sources.describe(report.diagnostics));
  const result = sandboxed.parser.tryParse(text, { partial, source: "text" });
  if (!result.ok) throw new Error([result.error.format(), ...sandboxed.caveats].join("\n"));
  const extent = partial ? [`It ends at offset ${result.end} of ${text.length}.`] : [];
  return [JSON.stringify(result.value) ?? "null", ...extent, ...sandboxed.caveats];
}
