import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build, type Metafile, type Plugin } from "esbuild";
import { bundleOptions } from "./bundle.ts";
import { ROOT } from "./workspace.ts";

// The MCP and LSP libraries would double the size of an install, and few users run those servers. So each server
// imports its library through its `vendor.ts`, and only what that file reaches is published, minified.

const VENDOR_ENTRY_POINTS: Record<string, string> = {
  "language-server": "packages/language-server/src/vendor.ts",
  mcp: "packages/mcp/src/vendor.ts",
};

/** Leaves each `vendor.ts` out of a bundle, for the manifest's `imports` to find. */
export const vendorImports: Plugin = {
  name: "vendor-imports",
  setup(build) {
    build.onResolve({ filter: /^\.\.?\/vendor\.ts$/ }, ({ importer }) => ({
      path: `#vendor/${/.*[\\/]([\w-]+)[\\/]src[\\/]/.exec(importer)?.[1]}`,
      external: true,
    }));
  },
};

/** For a bundle that takes its libraries in. `licencesIn` gives their notices. */
export const SELF_CONTAINED = {
  packages: "bundle",
  minify: true,
  legalComments: "none",
  metafile: true,
} as const satisfies BuildOptions;

/** The CommonJS in a bundle needs this to reach Node's own modules. */
const REQUIRE_BANNER =
  'import { createRequire as $createRequire } from "node:module"; const require = $createRequire(import.meta.url);';

export async function buildVendor(outdir: string): Promise<Metafile> {
  const options = { entryPoints: VENDOR_ENTRY_POINTS, outdir, banner: { js: REQUIRE_BANNER } };
  return (await build({ ...bundleOptions(), ...SELF_CONTAINED, ...options })).metafile;
}

/** The licence of every package that has code in the bundles. */
export function licencesIn(metafiles: readonly Metafile[]): string {
  const inputs = metafiles.flatMap(({ outputs }) => Object.values(outputs).flatMap((it) => Object.keys(it.inputs)));
  const folders = new Set(inputs.flatMap((path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const notices = Array.from(folders, (folder) => {
    const read = (file: string): string => readFileSync(join(ROOT, folder, file), "utf8");
    const { name, version, license } = JSON.parse(read("package.json"));
    const files = readdirSync(join(ROOT, folder)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    return [`==== ${name} ${version} (${license})`, ...files.map((file) => read(file).trim())].join("\n\n");
  });
  return `${[...new Set(notices)].sort().join("\n\n")}\n`;
}
