import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Metafile, Plugin } from "esbuild";
import { ROOT } from "./workspace.ts";

// To import CommonJS, Node first searches its text for exports, which is slow for a package this large. So the built
// code imports a small file, which the manifest's `imports` finds, and that requires the package.

export const tsMorphImports: Plugin = {
  name: "ts-morph-imports",
  setup(build) {
    build.onResolve({ filter: /^ts-morph$/ }, () => ({ path: "#ts-morph", external: true }));
  },
};

/** It names the exports that the bundles import one by one, since Node would follow a re-export of the whole. */
export function writeTsMorphEntry({ outputs }: Metafile, dist: string): void {
  const lists = Object.keys(outputs).flatMap(
    (path) => readFileSync(join(ROOT, path), "utf8").match(/(?<=^import \{)[^}]*(?=\} from "#ts-morph")/gm) ?? [],
  );
  const names = new Set(lists.flatMap((list) => list.match(/(?<=(?:^|,)\s*)\w+/g) ?? []));
  const lines = [...names].sort().map((name) => `exports.${name} = library.${name};\n`);
  writeFileSync(join(dist, "ts-morph.cjs"), `"use strict";\nconst library = require("ts-morph");\n${lines.join("")}`);
}
