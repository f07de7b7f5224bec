import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { type CompileOptions, compile, faultsInOptions } from "@tbnf/codegen";
import { didYouMean } from "@tbnf/core";
import { Fault, showFault, UsageFault } from "../faults.ts";
import { configPathFor, readConfig } from "../files/config.ts";
import { externsSpecifier } from "../files/externs.ts";
import { GrammarFiles, isFolder, isGenerated, wholeGrammarsIn } from "../files/grammars.ts";
import { runOnChange } from "../files/watch.ts";
import { currentText, writeAtomically } from "../files/write.ts";
import { withProgress } from "../terminal/progress.ts";

export interface BuildFlags extends Omit<CompileOptions, "path" | "config" | "readFile"> {
  outDir?: string;
  config?: string;
  watch?: boolean;
  check?: boolean;
}

interface Job {
  readonly grammar: string;
  readonly outDir: string;
}

/** What one run has read and written so far. */
interface Ledger {
  readonly inputs: Set<string>;
  /** The grammar of each output. */
  readonly outputs: Map<string, string>;
}

export async function build(paths: readonly string[], flags: BuildFlags, commands: readonly string[]): Promise<void> {
  const [fault] = faultsInOptions({ ...flags, config: undefined });
  if (fault) throw new UsageFault(fault);
  const [first = ""] = paths;
  if (/^\w+$/.test(first) && !existsSync(first))
    throw new UsageFault(`${first} is neither a command nor a file${didYouMean(first, commands)}`);
  if (flags.watch) await runOnChange(paths.filter(isFolder), () => buildAll(paths, flags));
  else await buildAll(paths, flags);
}

/** Goes on after a fault. Returns the files that it depends on. */
async function buildAll(paths: readonly string[], flags: BuildFlags): Promise<Set<string>> {
  const ledger: Ledger = { inputs: new Set(paths), outputs: new Map() };
  for (const path of paths) {
    try {
      for (const job of jobsFor(path, flags.outDir)) await buildOne(job, flags, ledger).catch(showFault);
    } catch (error) {
      showFault(error);
    }
  }
  return ledger.inputs;
}

function jobsFor(path: string, outDir: string | undefined): Job[] {
  if (!isFolder(path)) return [{ grammar: path, outDir: outDir ?? dirname(path) }];
  return wholeGrammarsIn(path).map((grammar) => ({
    grammar,
    outDir: join(outDir ?? path, relative(path, dirname(grammar))),
  }));
}

async function buildOne({ grammar, outDir }: Job, flags: BuildFlags, ledger: Ledger): Promise<void> {
  ledger.inputs.add(grammar).add(configPathFor(outDir, flags.config));
  const source = new GrammarFiles(grammar);
  const config = await readConfig(outDir, flags.config);
  const externs = flags.externs === undefined ? undefined : externsSpecifier(flags.externs, outDir);
  const options = { ...flags, path: grammar, config, externs, readFile: source.readFile };
  const { files, diagnostics } = withProgress(`Compiling ${grammar}…`, () => compile(source.main.text, options));
  for (const path of source.texts.keys()) ledger.inputs.add(path);
  source.show(diagnostics);

  const outputs = files.map(({ path, text }) => ({
    path: join(outDir, path),
    text,
    current: currentText(join(outDir, path)),
  }));
  for (const { path, current } of outputs) {
    const owner = ledger.outputs.get(resolve(path)) ?? grammar;
    if (resolve(owner) !== resolve(grammar))
      throw new Fault(`${path}: error: both ${owner} and ${grammar} would write it`);
    ledger.outputs.set(resolve(path), grammar);
    if (current !== null && !isGenerated(current)) {
      throw new Fault(
        `${path}: error: tbnf did not write this file, so it is left alone\n  hint: move it, or name the output with -o or -lang`,
      );
    }
  }
  // Git may have checked the file out with other line endings.
  const changed = outputs.filter(({ text, current }) => current?.replaceAll("\r\n", "\n") !== text);
  if (flags.check) {
    for (const { path, current } of changed)
      showFault(new Fault(`${path}: error: ${current === null ? "missing" : "stale"}; build ${grammar} again`));
    return;
  }
  writeAtomically(changed);
  for (const { path } of changed) console.log(`Wrote ${path}`);
}
