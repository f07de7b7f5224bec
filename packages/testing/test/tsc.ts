import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const compilers = {
  5: join(root, "packages/testing/node_modules/typescript-5/bin/tsc"),
  7: join(root, "node_modules/typescript/bin/tsc"),
};

/** Both compilers keep most of what they allocate, so collecting less often saves a fifth of their time. */
const NODE_FLAGS = ["--min-semi-space-size=64", "--max-semi-space-size=64", "--no-turbo-inlining"];

const compilerOptions = {
  target: "es2022",
  module: "nodenext",
  lib: ["es2022"],
  types: [],
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  allowImportingTsExtensions: true,
  noEmit: true,
  skipDefaultLibCheck: true,
  paths: { "tbnf/runtime": [join(root, "packages/library/src/runtime.ts")] },
};

const ES2020 = { target: "es2020", lib: ["es2020"], skipLibCheck: true };

/** The two ends of the settings under which every generated module must compile. */
export const LOOSEST = { ...ES2020, strict: false, noUncheckedIndexedAccess: false, exactOptionalPropertyTypes: false };
export const STRICTEST = {
  ...ES2020,
  noPropertyAccessFromIndexSignature: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noFallthroughCasesInSwitch: true,
  allowUnreachableCode: false,
  allowUnusedLabels: false,
};

/** What strict `tsc` says about `{ path, text }` files: nothing, if they are sound. One run is slow, so batch them. */
export function typeErrors(files, version = 7, options = {}) {
  // Within the repository, so that the files can import fast-check.
  mkdirSync(join(root, ".scratch"), { recursive: true });
  const folder = mkdtempSync(join(root, ".scratch/tsc-"));
  const config = {
    path: "tsconfig.json",
    text: JSON.stringify({ compilerOptions: { ...compilerOptions, ...options } }),
  };
  try {
    for (const { path, text } of [...files, config, { path: "package.json", text: '{ "type": "module" }' }]) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    const run = spawnSync(process.execPath, [...NODE_FLAGS, compilers[version], "--pretty", "false"], {
      cwd: folder,
      env: { ...process.env, GOGC: "400" },
      encoding: "utf8",
    });
    return run.status === 0 ? "" : run.stdout + run.stderr || `tsc ended with ${run.status}`;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A file beside `grammar.ts` that type-checks only if each of the lines `G.Rule == type` holds. */
export function typeAssertions(lines) {
  const text = `import type * as G from "./grammar.js";
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Assert<Holds extends true> = Holds;
export type Checks = [
${lines.replace(/^(.*) == (.*)$/gm, "Assert<Same<$1, $2>>,")}];`;
  return { path: "types.ts", text };
}
