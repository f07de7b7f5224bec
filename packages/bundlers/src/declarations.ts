import { existsSync, readFileSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { currentText, isGenerated, stateOfOutput, writeAtomically } from "@tbnf/files";
import { ts } from "ts-morph";

/**
 * TypeScript finds the types of `./calc.ebnf` in `calc.ebnf.d.ts` when it resolves as a bundler does, and in
 * `calc.d.ebnf.ts` however it resolves, but only under `allowArbitraryExtensions`.
 */
export async function writeDeclarations(grammarPath: string, text: string): Promise<void> {
  if (/[\\/]node_modules[\\/]/.test(grammarPath)) return;
  const [appended, infixed] = [`${grammarPath}.d.ts`, grammarPath.replace(/\.\w+$/, ".d$&.ts")];
  const [path, stale] = allowsArbitraryExtensions(dirname(grammarPath)) ? [infixed, appended] : [appended, infixed];
  const hint = "move it, or set the plugin's option declarations to false";
  if (stateOfOutput({ path, text }, hint) !== "current") await writeAtomically([{ path, text }]);
  if (isGenerated(currentText(stale) ?? "")) rmSync(stale);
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
