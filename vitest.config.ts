import module from "node:module";
import { dirname, resolve } from "node:path";
import { defineConfig } from "vitest/config";
import { SOURCES_SUFFIX, sourcesModule } from "./scripts/sources.ts";

if (!("enableCompileCache" in module)) {
  const preload = JSON.stringify(resolve(import.meta.dirname, "packages/testing/test/quick-start.cjs"));
  process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ""} --require ${preload}`;
}

/** Set by scripts/turbo.ts, under which two packages are tested at a time. */
const sharedModules = process.env.TBNF_MODULE_CACHE;

export default defineConfig({
  plugins: [
    {
      name: "sources-imports",
      enforce: "pre",
      resolveId(id, importer = "") {
        if (!id.endsWith(SOURCES_SUFFIX)) return null;
        return id.startsWith("\0") ? id : `\0${resolve(dirname(importer), id)}`;
      },
      load: (id) => (id.endsWith(SOURCES_SUFFIX) ? sourcesModule(id.slice(1, -SOURCES_SUFFIX.length)) : null),
    },
  ],
  test: {
    // Packages share what vitest makes of a source only if they have the same root.
    ...(sharedModules && {
      root: import.meta.dirname,
      dir: process.cwd(),
      experimental: { fsModuleCache: true, fsModuleCachePath: sharedModules },
    }),
    // From the root, or from the package in which vitest starts.
    include: ["**/*.test.ts"],
    exclude: ["**/node_modules/**", "**/.*/**"],
    // One for each core in all. The default leaves a core idle, and each extra one has to load and warm the compiler.
    maxWorkers: sharedModules ? "50%" : "100%",
    // The built package needs no transforming.
    server: { deps: { external: [/\/dist\/(chunks\/)?[\w-]+\.js$/] } },
    // Loading the compiler again for each file would take a third of the run.
    isolate: false,
    // Compiling makes much garbage, which dies young if it is given room.
    execArgv: ["--min-semi-space-size=32", "--max-semi-space-size=64"],
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
