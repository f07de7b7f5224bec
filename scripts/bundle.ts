import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { BuildOptions, Plugin } from "esbuild";

export const ROOT: string = fileURLToPath(new URL("..", import.meta.url));

/** `import text from "./file.ts?raw"` gives the file's text, as it does under vitest. */
const rawImports: Plugin = {
  name: "raw-imports",
  setup(build) {
    build.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.slice(0, -4)),
      suffix: "?raw",
    }));
    build.onLoad({ filter: /\.(ts|ebnf|tbnf|g4)$/ }, async ({ path, suffix }) =>
      suffix ? { contents: await readFile(path, "utf8"), loader: "text" } : null,
    );
  },
};

/** Bundles the workspace packages, which `tsconfig.json` locates, and leaves third-party ones to be installed. */
export function bundleOptions(...plugins: Plugin[]): BuildOptions {
  return {
    absWorkingDir: ROOT,
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20.19",
    packages: "external",
    logLevel: "warning",
    plugins: [rawImports, ...plugins],
  };
}
