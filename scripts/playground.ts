import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build, type Metafile, type Plugin } from "esbuild";
import { bundleOptions } from "./bundle.ts";
import { SELF_CONTAINED } from "./vendor.ts";
import { ROOT } from "./workspace.ts";

const PAGE = "packages/playground/src/page";

/** `tbnf playground` makes `ts-morph.js` from the installed package. */
const sharedTsMorph: Plugin = {
  name: "shared-ts-morph",
  setup(build) {
    build.onResolve({ filter: /^ts-morph$/ }, ({ path }) => ({ path, namespace: "shared" }));
    build.onLoad({ filter: /./, namespace: "shared" }, () => ({
      contents: 'importScripts("ts-morph.js"); module.exports = globalThis.tsMorph;',
    }));
  },
};

export async function buildPlayground(outdir: string): Promise<Metafile[]> {
  const options = {
    ...bundleOptions(sharedTsMorph),
    ...SELF_CONTAINED,
    platform: "browser",
    // Not modules, which a browser refuses from a file: the page could not even say what is wrong.
    format: "iife",
    target: "es2023",
    outdir,
  } satisfies BuildOptions;
  const results = await Promise.all([
    build({ ...options, entryPoints: [`${PAGE}/main.ts`, `${PAGE}/style.css`] }),
    build({ ...options, entryPoints: [`${PAGE}/worker.ts`] }),
  ]);
  copyFileSync(join(ROOT, PAGE, "index.html"), join(outdir, "index.html"));
  return results.map(({ metafile }) => metafile);
}
