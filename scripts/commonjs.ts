import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Metafile, transformSync } from "esbuild";
import { ROOT } from "./workspace.ts";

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

/**
 * Copies the subpaths and their chunks to `commonjs/`, for hosts whose `require` cannot load an ES module, such as
 * Jest. File by file, so that the copies share their classes as the originals do.
 */
export function writeCommonJsCopies(subpaths: readonly string[], { outputs }: Metafile, dist: string): void {
  const reached = new Set(subpaths.map((subpath) => `dist/${subpath}.js`));
  for (const path of reached) {
    const imports = outputs[path]?.imports ?? [];
    for (const it of imports) if (!it.external) reached.add(it.path);
    const { code } = transformSync(readFileSync(join(ROOT, path), "utf8"), { format: "cjs", platform: "node" });
    const copy = join(dist, "commonjs", path.replace(/^dist\/(.*)\.js$/, "$1.cjs"));
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, code.replace(/(?<=^(?:var \S+ = )?require\("\.[^"]*\.)js(?="\);$)/gm, "cjs"));
  }
}
