import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { type CompileOptions, type OutputFile, settingsOf } from "@tbnf/codegen";
import { didYouMean } from "@tbnf/core";
import {
  configPathFor,
  externsSpecifier,
  findScript,
  GrammarFiles,
  type GrammarFlags,
  isFolder,
  isPackage,
  packageTypeOf,
  pathKey,
  readConfig,
  runOnChange,
  stateOfOutput,
  wholeGrammarsAt,
  writeAtomically,
} from "@tbnf/files";
import { Fault, showFault, UsageFault } from "@tbnf/files/faults";
import { TARGETS } from "@tbnf/library/backends";
import { compile, faultsInOptions } from "@tbnf/library/compile";
import { withProgress } from "../terminal/progress.ts";
import { externsCommand } from "./externs-hint.ts";

const EXTERNS_IMPORT = /^(import (type )?\* as|const) externs\w* (from|= require)/m;

interface BuildFlags extends GrammarFlags, Omit<CompileOptions, "path" | "notation" | "config" | "readFile"> {
  outDir?: string;
  config?: string;
  watch?: boolean;
  check?: boolean;
}

export async function build(paths: readonly string[], flags: BuildFlags, commands: readonly string[]): Promise<void> {
  const [fault] = faultsInOptions({ ...flags, config: undefined });
  if (fault) throw new UsageFault(fault);
  if (flags.module && flags.backend !== "javascript" && flags.backend !== "tree-sitter") {
    throw new UsageFault("--module needs -be javascript or tree-sitter; for TypeScript, tsconfig.json decides");
  }
  const [first = ""] = paths;
  if (/^\w+$/.test(first) && !existsSync(first)) {
    const grammar = ["ebnf", "tbnf", "g4"].map((it) => `${first}.${it}`).find((it) => existsSync(it));
    const guess = grammar ? `; did you mean ${grammar}?` : didYouMean(first, commands);
    throw new UsageFault(`${first} is neither a command nor a file${guess || "; tbnf --help lists the commands"}`);
  }
  if (/\.[jt]s$/.test(flags.outDir ?? "") && !existsSync(flags.outDir ?? "")) {
    console.error(`warning: -o names a folder, so ${flags.outDir} becomes one; -lang names the file`);
  }
  if (flags.watch) await runOnChange(paths.filter(isFolder), () => buildAll(paths, flags));
  else await buildAll(paths, flags);
}

/** Goes on after a fault. Returns the files that it depends on. */
async function buildAll(paths: readonly string[], flags: BuildFlags): Promise<Set<string>> {
  const inputs = new Set(paths);
  /** The grammar of each output. */
  const owners = new Map<string, string>();

  async function buildOne(grammar: string, root: string): Promise<void> {
    const outDir = join(flags.outDir ?? root, relative(root, dirname(grammar)));
    inputs.add(grammar).add(configPathFor(outDir, flags.config));
    const source = new GrammarFiles(grammar, flags);
    const config = await readConfig(outDir, flags);
    const isScript = flags.externs !== undefined && !TARGETS.has(flags.backend ?? "");
    const externs = isScript ? externsSpecifier(flags.externs ?? "", outDir, flags.importExtension) : flags.externs;
    const options = {
      ...flags,
      path: grammar,
      config,
      externs,
      hasExterns: missingExterns(grammar, outDir, flags) === null,
      grammarFolder: relative(outDir, dirname(grammar)) || ".",
      readFile: source.readFile,
    };
    const { files, diagnostics } = withProgress(`Compiling ${grammar}…`, () => compile(source.main.text, options));
    for (const path of source.texts.keys()) inputs.add(path);
    source.show(diagnostics);

    const outputs = files.map(({ path, text }) => ({ path: join(outDir, path), text }));
    for (const { path } of outputs) {
      const owner = owners.get(pathKey(path)) ?? grammar;
      if (pathKey(owner) !== pathKey(grammar))
        throw new Fault(`${path}: error: both ${owner} and ${grammar} would write it`);
      owners.set(pathKey(path), grammar);
    }
    warnOfWhatCannotLoad(await deliver(outputs, grammar, flags), grammar, outDir, flags);
  }

  const jobs = paths.flatMap((path) => wholeGrammarsAt(path, flags).map((grammar) => ({ path, grammar })));
  for (const { path, grammar } of jobs) await buildOne(grammar, isFolder(path) ? path : dirname(path)).catch(showFault);
  return inputs;
}

/** The path of the externs module, if there is nothing at it. */
function missingExterns(grammar: string, outDir: string, flags: BuildFlags): string | null {
  const settings = settingsOf({
    path: grammar,
    language: flags.language,
    externs: flags.externs,
    package: flags.package,
  });
  const target = TARGETS.get(flags.backend ?? "");
  if (target) {
    const path = flags.externs ?? join(outDir, target.externsPath(settings));
    return existsSync(path) ? null : path;
  }
  const { name } = settings;
  const externs = flags.externs ?? join(outDir, `${name}.externs.${flags.backend === "javascript" ? "js" : "ts"}`);
  return findScript(externs) === null && !isPackage(externs) ? externs : null;
}

function warnOfWhatCannotLoad(
  written: readonly OutputFile[],
  grammar: string,
  outDir: string,
  flags: BuildFlags,
): void {
  const externs = missingExterns(grammar, outDir, flags);
  const target = TARGETS.get(flags.backend ?? "");
  const importer = written.find(({ text }) => (target?.externsImport ?? EXTERNS_IMPORT).test(text));
  if (importer && externs !== null) {
    const hint = `\`${externsCommand(grammar, outDir, flags)}\` prints a skeleton of it`;
    console.error(`${importer.path}: warning: it needs ${externs}, which does not exist yet\n  hint: ${hint}`);
  }
  const [script] = written;
  if (!script || flags.module) return;
  if (flags.backend === "tree-sitter" && packageTypeOf(outDir) === "esm") {
    console.error(
      `${script.path}: warning: it is CommonJS, but its package is of ES modules\n  hint: add --module esm`,
    );
  } else if (flags.backend === "javascript" && packageTypeOf(outDir) === "commonjs") {
    const hint = "add --module commonjs for Node, or --module esm for a browser or a bundler";
    console.error(`${script.path}: warning: it is an ES module, but its package is CommonJS\n  hint: ${hint}`);
  }
}

/** Writes the outputs that have changed and returns them, or with `--check` reports them. */
async function deliver(outputs: OutputFile[], grammar: string, flags: BuildFlags): Promise<OutputFile[]> {
  const hint =
    flags.backend === "tree-sitter"
      ? "if it is the placeholder from `tree-sitter init`, delete it; otherwise name another folder with -o"
      : "move it, or name the output with -o or -lang";
  const changed = outputs
    .map((output) => ({ ...output, state: stateOfOutput(output, hint) }))
    .filter(({ state }) => state !== "current");
  if (flags.check) {
    for (const { path, state } of changed) showFault(new Fault(`${path}: error: ${state}; build ${grammar} again`));
    return [];
  }
  await writeAtomically(changed);
  for (const { path } of changed) console.log(`Wrote ${path}`);
  return changed;
}
