import { existsSync, readFileSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { currentText, isGenerated, stateOfOutput, writeAtomically } from "@tbnf/files";
import { ts } from "ts-morph";
import { COMPANION_KEYS, companionPathOf } from "./ids.ts";

/** Writes the types of a grammar's modules, which are by key, and removes those of the companions that it lacks. */
export async function updateDeclarations(grammarPath: string, texts: ReadonlyMap<string, string>): Promise<void> {
  if (/[\\/]node_modules[\\/]/.test(grammarPath)) return;
  const isInfixed = allowsArbitraryExtensions(dirname(grammarPath));
  await writeDeclarations(grammarPath, texts.get(""), isInfixed);
  for (const key of COMPANION_KEYS) {
    const path = companionPathOf(grammarPath, key);
    // A grammar of that very name has types of its own.
    if (!existsSync(path)) await writeDeclarations(path, texts.get(key), isInfixed);
  }
}

/**
 * TypeScript finds the types of `./calc.ebnf` in `calc.ebnf.d.ts` when it resolves as a bundler does, and in
 * `calc.d.ebnf.ts` however it resolves, but only under `allowArbitraryExtensions`.
 */
async function writeDeclarations(grammarPath: string, text: string | undefined, isInfixed: boolean): Promise<void> {
  const [appended, infixed] = [`${grammarPath}.d.ts`, grammarPath.replace(/\.\w+$/, ".d$&.ts")];
  const [path, stale] = isInfixed ? [infixed, appended] : [appended, infixed];
  const hint = "move it, or set the plugin's option declarations to false";
  if (text !== undefined && stateOfOutput({ path, text }, hint) !== "current") await writeAtomically([{ path, text }]);
  for (const unwanted of text === undefined ? [path, stale] : [stale]) {
    if (isGenerated(currentText(unwanted) ?? "")) rmSync(unwanted);
  }
}

function allowsArbitraryExtensions(folder: string): boolean {
  const nearest = ts.findConfigFile(folder.replaceAll("\\", "/"), existsSync);
  const root = nearest === undefined ? undefined : readTsconfig(nearest);
  // Vite's templates keep the options in projects that the root only refers to.
  const referenced = (root?.projectReferences ?? []).map((it) => readTsconfig(ts.resolveProjectReferencePath(it)));
  return [root, ...referenced].some((config) => config?.options.allowArbitraryExtensions);
}

function readTsconfig(path: string): ts.ParsedCommandLine | undefined {
  return ts.getParsedCommandLineOfConfigFile(path, undefined, {
    useCaseSensitiveFileNames: true,
    getCurrentDirectory: () => dirname(path),
    fileExists: existsSync,
    readFile: (file) => (existsSync(file) ? readFileSync(file, "utf8") : undefined),
    readDirectory: () => [],
    onUnRecoverableConfigFileDiagnostic: () => {},
  });
}
