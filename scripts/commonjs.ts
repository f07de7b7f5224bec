import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Metafile } from "esbuild";

/**
 * Gives each subpath an entry point for `require`. It hands on the ES module's exports, so each class exists once
 * however it is loaded, and names them one by one, for the tools that read exports without running the code.
 */
export function writeCommonJsEntries(subpaths: readonly string[], { outputs }: Metafile, dist: string): void {
  for (const subpath of subpaths) {
    const lines = [
      '"use strict";',
      `const library = require("./${subpath}.js");`,
      'Object.defineProperty(exports, "__esModule", { value: true });',
      ...(outputs[`dist/${subpath}.js`]?.exports ?? []).map((name) => `exports.${name} = library.${name};`),
    ];
    writeFileSync(join(dist, `${subpath}.cjs`), `${lines.join("\n")}\n`);
  }
}
