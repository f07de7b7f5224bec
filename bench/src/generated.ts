import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { CompileOptions, OutputFile } from "@tbnf/codegen";
import type { compile } from "@tbnf/library";
import type { Parser } from "@tbnf/runtime";
import type { Contender } from "./suite.ts";

export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));

export function readProjectFile(path: string): string {
  return readFileSync(join(ROOT, path), "utf8");
}

/** Writes the files to a new folder from which the benchmark's dependencies can be imported. */
export function writeScratch(files: readonly OutputFile[]): string {
  mkdirSync(join(ROOT, "bench/.generated"), { recursive: true });
  const folder = mkdtempSync(join(ROOT, "bench/.generated/run-"));
  process.setMaxListeners(0).on("exit", () => rmSync(folder, { recursive: true, force: true }));
  for (const { path, text } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

export function importScratch<Module>(folder: string, path: string): Promise<Module> {
  return import(pathToFileURL(join(folder, path)).href);
}

/** The JavaScript that the built package writes for a grammar, with `parser` as its base name. */
export async function generate(
  grammar: string,
  options: CompileOptions = {},
  source = readProjectFile(grammar),
  checkout = ROOT,
): Promise<OutputFile[]> {
  const built: { compile: typeof compile } = await import(pathToFileURL(join(checkout, "dist/index.js")).href);
  const all = { path: grammar, language: "parser", backend: "javascript", readFile: readProjectFile, ...options };
  const { files, diagnostics } = built.compile(source, all);
  if (files.length === 0) throw new Error(`${grammar}: ${diagnostics[0]?.message}`);
  return files;
}

export async function generatedParser(
  grammar: string,
  options: CompileOptions = {},
  checkout = ROOT,
): Promise<Parser<unknown>> {
  const folder = writeScratch(await generate(grammar, options, readProjectFile(grammar), checkout));
  return (await importScratch<{ Grammar: Parser<unknown> }>(folder, "parser.js")).Grammar;
}

/** This checkout's parser, and that of the built checkout that `BASELINE` names, if it names one. */
export function tbnfContenders(grammar: string, options: CompileOptions = {}): Contender[] {
  const { BASELINE } = process.env;
  return Object.entries({ tbnf: ROOT, ...(BASELINE ? { baseline: resolve(BASELINE) } : {}) }).map(
    ([name, checkout]) => ({
      name,
      prepare: async () => (await generatedParser(grammar, options, checkout)).parse,
    }),
  );
}
