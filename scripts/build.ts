// Builds dist/: the bundled packages and their declarations. It needs no pnpm, so that an install from git works.
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { bundleOptions } from "./bundle.ts";
import { writeCommonJsCopies, writeCommonJsEntries } from "./commonjs.ts";
import { writeDeclarations } from "./declarations.ts";
import { storedIndexes } from "./indexes.ts";
import { buildPlayground } from "./playground.ts";
import { tsMorphImports, writeTsMorphEntry } from "./ts-morph.ts";
import { buildVendor, licencesIn, vendorImports } from "./vendor.ts";
import { ROOT } from "./workspace.ts";

/** The package's subpaths. */
const LIBRARIES = {
  index: "packages/library/src/index.ts",
  runtime: "packages/library/src/runtime.ts",
  vite: "packages/bundlers/src/vite.ts",
  rollup: "packages/bundlers/src/rollup.ts",
  esbuild: "packages/bundlers/src/esbuild.ts",
  webpack: "packages/bundlers/src/webpack.ts",
};

const PROGRAMS = {
  bin: "packages/cli/src/bin.ts",
  "webpack-loader": "packages/bundlers/src/webpack-loader.ts",
  "mcp-worker": "packages/mcp/src/worker.ts",
};

const dist = join(ROOT, "dist");
rmSync(dist, { recursive: true, force: true });
const { metafile } = await build({
  ...bundleOptions(vendorImports, tsMorphImports, storedIndexes),
  entryPoints: { ...LIBRARIES, ...PROGRAMS },
  outdir: dist,
  splitting: true,
  metafile: true,
  chunkNames: "chunks/[name]-[hash]",
});
chmodSync(join(dist, "bin.js"), 0o755);
writeFileSync(join(dist, "vendor/licences.txt"), licencesIn([await buildVendor(join(dist, "vendor"))]));
writeFileSync(join(dist, "playground/licences.txt"), licencesIn(await buildPlayground(join(dist, "playground"))));
writeCommonJsEntries(Object.keys(LIBRARIES), metafile, dist);
writeCommonJsCopies(["index", "runtime"], metafile, dist);
writeTsMorphEntry(metafile, dist);
writeDeclarations(LIBRARIES, dist);
