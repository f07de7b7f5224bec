import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import type { BuildOptions, Plugin } from "esbuild";
import { ROOT, WORKSPACE_PATHS } from "./workspace.ts";

/** `import text from "./file.ts?raw"` gives the file's text, as it does under vitest. */
const rawImports: Plugin = {
  name: "raw-imports",
  setup(build) {
    build.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => {
      const specifier = path.slice(0, -"?raw".length);
      return { path: WORKSPACE_PATHS[specifier]?.[0] ?? resolve(resolveDir, specifier), suffix: "?raw" };
    });
    build.onLoad({ filter: /\.(ts|ebnf|tbnf|g4)$/ }, async ({ path, suffix }) =>
      suffix ? { contents: await readFile(path, "utf8"), loader: "text" } : null,
    );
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
    plugins: [rawImports, ...plugins],
  };
}
