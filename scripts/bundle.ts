import { readFile } from "node:fs/promises";
import { relative, resolve } from "node:path";
import type { BuildOptions, Plugin } from "esbuild";
import { SOURCES_SUFFIX, sourcesModule } from "./sources.ts";
import { ROOT, WORKSPACE_PATHS } from "./workspace.ts";

/** `import text from "./file.ts?raw"` gives the file's text, as it does under vitest. */
const rawImports: Plugin = {
  name: "raw-imports",
  setup(build) {
    build.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => {
      const specifier = path.slice(0, -"?raw".length);
      return { path: WORKSPACE_PATHS[specifier]?.[0] ?? resolve(resolveDir, specifier), suffix: "?raw" };
    });
    build.onLoad({ filter: /\.(ts|ebnf|tbnf|g4|py|rs|cs|go|java|[ch]|[ch]pp|mli?)$/ }, async ({ path, suffix }) =>
      suffix ? { contents: await readFile(path, "utf8"), loader: "text" } : null,
    );
  },
};

const sourcesImports: Plugin = {
  name: "sources-imports",
  setup(build) {
    build.onResolve({ filter: /\?sources$/ }, ({ path, resolveDir }) => ({
      // The bundle names it in a comment, which must be the same on every machine.
      path: relative(ROOT, resolve(resolveDir, path.replace(SOURCES_SUFFIX, ""))),
      namespace: "sources",
    }));
    build.onLoad({ filter: /./, namespace: "sources" }, ({ path }) => ({
      contents: sourcesModule(resolve(ROOT, path)),
    }));
  },
};

/** Bundles the workspace packages, and leaves third-party ones to be installed. */
export function bundleOptions(...plugins: Plugin[]): BuildOptions {
  return {
    absWorkingDir: ROOT,
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20.19",
    packages: "external",
    tsconfigRaw: { compilerOptions: { paths: WORKSPACE_PATHS, verbatimModuleSyntax: true } },
    logLevel: "warning",
    plugins: [rawImports, sourcesImports, ...plugins],
  };
}
