import { type Diagnostic, detectNotation, Reporter, type SourceFile } from "@tbnf/core";
import { formatGrammar } from "@tbnf/core/format/index";
import { EXIT_FAULT, Fault, showFault, UsageFault } from "../faults.ts";
import { grammarFilesIn } from "../files/grammars.ts";
import { readStandardInput, readText, STDIN_NAME } from "../files/read.ts";
import { showDiagnostics } from "../terminal/diagnostics.ts";
import { type Change, carryOut, type EditFlags, expanding } from "./revisions.ts";

interface FormatFlags extends EditFlags {
  check?: boolean;
}

interface Outcome {
  readonly diagnostics: Diagnostic[];
  readonly changes: Change[];
}

export async function format(paths: readonly string[], flags: FormatFlags): Promise<void> {
  const printsText = paths.includes("-") && !flags.check && !flags.diff;
  if (printsText && (paths.length > 1 || flags.format === "json")) {
    throw new UsageFault("formatted standard input is printed, so it goes with neither files nor --format json");
  }
  const outcome: Outcome = { diagnostics: [], changes: [] };
  for (const path of paths.flatMap((given) => expanding(given, grammarsIn))) {
    try {
      const file =
        path === "-" ? { path: STDIN_NAME, text: await readStandardInput() } : { path, text: readText(path) };
      const text = formatted(file, flags, outcome);
      if (text !== null && printsText) process.stdout.write(text);
      else if (text !== null && text !== file.text) outcome.changes.push(...revise(file, text, flags));
    } catch (error) {
      showFault(error);
    }
  }
  if (flags.format === "json") console.log(JSON.stringify(outcome));
  if (outcome.diagnostics.length > 0 || (flags.check && outcome.changes.length > 0)) process.exitCode = EXIT_FAULT;
}

function grammarsIn(folder: string): string[] {
  const paths = grammarFilesIn(folder);
  if (paths.length === 0) throw new Fault(`${folder}: error: it holds no .ebnf, .tbnf or .g4 grammar`);
  return paths;
}

function formatted(file: SourceFile, flags: FormatFlags, outcome: Outcome): string | null {
  const report = new Reporter();
  const text = formatGrammar(file, flags.notation ?? detectNotation(file), report);
  outcome.diagnostics.push(...report.diagnostics);
  if (flags.format !== "json") showDiagnostics(report.diagnostics, () => file.text);
  return text;
}

function revise({ path, text: before }: SourceFile, after: string, flags: FormatFlags): Change[] {
  const changes = flags.check && !flags.diff ? [{ path }] : carryOut([{ path, before, after }], flags);
  if (flags.format === "json") return changes;
  if (flags.check) console.error(`${path}: error: not formatted; run tbnf fmt`);
  else if (!flags.diff) console.log(`Formatted ${path}`);
  return changes;
}
