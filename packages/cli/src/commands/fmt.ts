import { type Diagnostic, detectNotation, Reporter, type SourceFile } from "@tbnf/core";
import { grammarFilesAt, readInput, STDIN_NAME, showDiagnostics } from "@tbnf/files";
import { decode, encodeLike, encodingOfSource } from "@tbnf/files/encodings";
import { EXIT_FAULT, showFault, UsageFault } from "@tbnf/files/faults";
import { formatGrammar } from "@tbnf/workbench";
import { type Change, carryOut, type EditFlags } from "../revisions.ts";

interface FormatFlags extends EditFlags {
  check?: boolean;
}

export async function format(paths: readonly string[], flags: FormatFlags): Promise<void> {
  const printsText = paths.includes("-") && !flags.check && !flags.diff;
  if (printsText && (paths.length > 1 || flags.format === "json")) {
    throw new UsageFault("formatted standard input is printed, so it goes with neither files nor --format json");
  }
  const diagnostics: Diagnostic[] = [];
  const changes: Change[] = [];

  async function formatOne(given: string): Promise<void> {
    const [path, bytes] = [given === "-" ? STDIN_NAME : given, await readInput(given)];
    const encoding = encodingOfSource(bytes, flags.encoding);
    const file = { path, text: decode(bytes, encoding, path) };
    const report = new Reporter();
    const text = formatGrammar(file, flags.notation ?? detectNotation(file), report);
    diagnostics.push(...report.diagnostics);
    if (flags.format !== "json") showDiagnostics(report.diagnostics, () => file.text);
    if (text === null) return;
    if (printsText) process.stdout.write(encodeLike(bytes, encoding, text));
    else if (text !== file.text) changes.push(...(await revise(file, text, flags)));
  }

  for (const path of paths.flatMap((given) => grammarFilesAt(given, flags))) await formatOne(path).catch(showFault);
  if (flags.format === "json") console.log(JSON.stringify({ diagnostics, changes }));
  if (diagnostics.length > 0 || (flags.check && changes.length > 0)) process.exitCode = EXIT_FAULT;
}

async function revise({ path, text: before }: SourceFile, after: string, flags: FormatFlags): Promise<Change[]> {
  const changes = flags.check && !flags.diff ? [{ path }] : await carryOut([{ path, before, after }], flags);
  if (flags.format === "json") return changes;
  if (flags.check) console.error(`${path}: error: not formatted; run tbnf fmt`);
  else if (!flags.diff) console.log(`Formatted ${path}`);
  return changes;
}
