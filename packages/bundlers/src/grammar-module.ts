import { existsSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { Diagnostic } from "@tbnf/core";
import { configPathFor, findExterns, formatDiagnostic, GrammarFiles, pathKey, readConfig, readText } from "@tbnf/files";
import { type Encoding, findEncoding } from "@tbnf/files/encodings";
import { Fault } from "@tbnf/files/faults";
import { compile } from "@tbnf/library";
import picocolors from "picocolors";
import { updateDeclarations } from "./declarations.ts";
import type { PluginOptions } from "./options.ts";
import { modulesAmong } from "./outputs.ts";

const NO_COLORS = picocolors.createColors(false);

export interface Problem {
  readonly text: string;
  readonly place: Pick<Diagnostic, "path" | "line" | "column"> | null;
}

export interface GrammarModule {
  /** JavaScript, by the key of the companion, or `""` for the parser. Empty if there are errors. */
  readonly scripts: Map<string, string>;
  /** The files that it was made from, with their text. Null for an import that is missing. */
  readonly inputs: Map<string, string | null>;
  /** The files beside the grammar that mattered by being there. */
  readonly neighbours: readonly (string | null)[];
  readonly errors: Problem[];
  readonly warnings: Problem[];
}

/**
 * Compiles a grammar file for a bundler, and keeps the declarations beside it up to date. Rollup and esbuild load
 * every module for every rebuild, so `previous` is returned if nothing has changed.
 */
export async function compileGrammarModule(
  path: string,
  options: PluginOptions,
  previous: GrammarModule | undefined,
): Promise<GrammarModule> {
  const [externs, config] = [findExterns(path, undefined), configPathFor(dirname(path), undefined)];
  const neighbours = [externs, existsSync(config) ? config : null];
  const module: GrammarModule = {
    scripts: new Map(),
    inputs: new Map([[path, null]]),
    neighbours,
    errors: [],
    warnings: [],
  };
  try {
    const encoding = options.encoding === undefined ? undefined : findEncoding(options.encoding);
    if (encoding === null) throw new Fault(`error: unknown encoding ${options.encoding}`);
    if (previous?.errors.length === 0 && `${previous.neighbours}` === `${neighbours}` && isCurrent(previous, encoding))
      return previous;
    const source = new GrammarFiles(path, { encoding });
    if (neighbours.includes(config)) module.inputs.set(config, readText(config, encoding));
    const emit = typeof options.emit === "function" ? options.emit(path) : options.emit;
    const { files, diagnostics } = compile(source.main.text, {
      ...options,
      path,
      emit,
      start: typeof options.start === "function" ? options.start(path) : options.start,
      backend: "javascript",
      // By its real name, since not every bundler takes `.js` to mean `.ts`.
      externs: externs ? `./${basename(externs)}` : undefined,
      config: await readConfig(dirname(path), { encoding }),
      readFile: source.readFile,
    });
    for (const [input, text] of source.texts) module.inputs.set(input, text);
    module.errors.push(...source.faults.map(problemOf));
    for (const diagnostic of diagnostics) {
      const text = formatDiagnostic(diagnostic, source.texts.get(diagnostic.path) ?? "", NO_COLORS);
      (diagnostic.severity === "error" ? module.errors : module.warnings).push({ text, place: diagnostic });
    }
    for (const [key, text] of modulesAmong(files, path, "js")) module.scripts.set(key, text);
    if (files.length > 0 && options.declarations !== false) {
      await updateDeclarations(path, modulesAmong(files, path, "d.ts")).catch((error) =>
        module.warnings.push(problemOf(error)),
      );
    }
  } catch (error) {
    module.errors.push(problemOf(error));
  }
  return module;
}

export function dependsOn({ inputs }: GrammarModule, file: string): boolean {
  return Array.from(inputs.keys(), pathKey).includes(pathKey(file));
}

function isCurrent({ inputs }: GrammarModule, encoding: Encoding | undefined): boolean {
  try {
    return [...inputs].every(([path, text]) => (existsSync(path) ? readText(path, encoding) : null) === text);
  } catch {
    return false;
  }
}

function problemOf(error: unknown): Problem {
  if (!(error instanceof Fault)) throw error;
  return { text: error.message.replace(/--encoding (\S+)$/, 'the option encoding: "$1"'), place: null };
}
