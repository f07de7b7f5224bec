// Builds dist/: the bundled packages and their declarations. It needs no pnpm, so that an install from git works.
import { execFileSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { bundleOptions, ROOT } from "./bundle.ts";
import { publishDeclarations } from "./declarations.ts";

const ENTRY_POINTS = {
  bin: "packages/cli/src/bin.ts",
  index: "packages/cli/src/index.ts",
  runtime: "packages/runtime/src/index.ts",
};

const dist = join(ROOT, "dist");
rmSync(dist, { recursive: true, force: true });
await build({
  ...bundleOptions(),
  entryPoints: ENTRY_POINTS,
  outdir: dist,
  splitting: true,
  chunkNames: "chunks/[name]-[hash]",
});
chmodSync(join(dist, "bin.js"), 0o755);

const emitted = join(dist, "all-types");
const flags = [
  "--noEmit",
  "false",
  "--declaration",
  "--emitDeclarationOnly",
  "--noCheck",
  "--rootDir",
  ".",
  "--outDir",
  emitted,
];
execFileSync(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), "-p", ".", ...flags], {
  cwd: ROOT,
  stdio: "inherit",
});
const libraries = Object.values(ENTRY_POINTS).filter((path) => path !== ENTRY_POINTS.bin);
publishDeclarations(libraries, emitted, join(dist, "types"));
rmSync(emitted, { recursive: true });
